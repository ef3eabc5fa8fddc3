/* SPDX-License-Identifier: GPL-2.0-only */
/* Watches the LEDs where no test can: in suspend, at shutdown and after a panic. */
#ifndef SIM_HALT_H
#define SIM_HALT_H

#include <linux/pm.h>
#include <linux/types.h>

struct seq_file;

extern const struct dev_pm_ops halt_pm_ops;
extern bool halt_suspend_cuts_power;

int halt_register(void);
void halt_unregister(void);
void halt_show_state(struct seq_file *out);

/* With the wires' lock held. */
void halt_reset_counters(void);

#endif
