/* SPDX-License-Identifier: GPL-2.0-only */
/* The GPIO chip that drives the wires. */
#ifndef SIM_GPIO_CHIP_H
#define SIM_GPIO_CHIP_H

#include <linux/types.h>

#include "wires.h"

struct seq_file;

struct gpio_behaviour {
	struct fault fault;
	unsigned int write_ns;
	/* Lines that something else has made inputs, so that setting them does nothing. */
	u64 taken;
};

extern struct gpio_behaviour gpio_behaviour;

int gpio_chip_register(void);
void gpio_chip_unregister(void);
void gpio_chip_show_state(struct seq_file *out);

/* With the wires' lock held. */
void gpio_chip_reset_counters(void);

#endif
