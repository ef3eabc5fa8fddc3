/* SPDX-License-Identifier: GPL-2.0-only */
/* A logic analyser on the board's lines. */
#ifndef SIM_TRACE_H
#define SIM_TRACE_H

#include <linux/types.h>

struct seq_file;

/* With the wires' lock held. */
void trace_start(void);
void trace_record(u64 now);

/* Ends the recording. */
int trace_show_vcd(struct seq_file *out);

#endif
