/* SPDX-License-Identifier: GPL-2.0-only */
/* The way from the CPU to the pins, which decides when a write arrives. */
#ifndef SIM_LINK_H
#define SIM_LINK_H

#include <linux/types.h>

struct link_behaviour {
	unsigned int posted_ns;
	unsigned int hasten_ns;
	bool pi5;
	/* On the Pi 5: the kernel keeps writes so far apart, or 0. */
	unsigned int pace_ns;
};

extern struct link_behaviour link_behaviour;

/* With the wires' lock held. The first two return until when the CPU is stalled. */
u64 link_write(unsigned int line, bool level);
u64 link_read(void);
void link_deliver_posted(void);

/* Takes the lock. The copy is freed with kvfree(); @now, if given, gets its time. */
void *link_copy_board(u64 *now);

#endif
