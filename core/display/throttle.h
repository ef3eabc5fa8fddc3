/* SPDX-License-Identifier: GPL-2.0-only */
/* The limit on frames that no writer asked for: 100 a second, and a third of the wire's time. */
#ifndef LINEDISP_THROTTLE_H
#define LINEDISP_THROTTLE_H

#include <linux/ktime.h>
#include <linux/list.h>

/**
 * struct linedisp_pace - one display's share of its wire
 * @node: its place among all displays
 * @wire: the same for all displays on one bus; or NULL
 * @wire_rests_until: when the wire has made up for the frames sent so far
 * @rests_until: the earliest time for the next frame
 * @slowest: the longest time that a frame has been charged
 */
struct linedisp_pace {
	struct list_head node;
	const void *wire;
	ktime_t wire_rests_until;
	ktime_t rests_until;
	ktime_t slowest;
};

void linedisp_pace_add(struct linedisp_pace *pace, const void *wire, ktime_t first_frame);
void linedisp_pace_remove(struct linedisp_pace *pace);
void linedisp_pace_charge(struct linedisp_pace *pace, ktime_t start, ktime_t end);

#endif
