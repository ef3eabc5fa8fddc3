/* SPDX-License-Identifier: GPL-2.0-only */
/* The limit on frames that no writer asked for: 100 a second, and a third of the wire's time. */
#ifndef LINEDISP_THROTTLE_H
#define LINEDISP_THROTTLE_H

#include <linux/ktime.h>
#include <linux/list.h>

/**
 * struct linedisp_throttle - one display's share of its wire
 * @node: its place among all displays
 * @wire: the same for all displays on one bus; or NULL
 * @wire_free_at: when the frames sent so far are down to their share of the wire
 * @next_frame_at: the earliest time for the next frame
 * @slowest: the longest time that a frame has been charged
 */
struct linedisp_throttle {
	struct list_head node;
	const void *wire;
	ktime_t wire_free_at;
	ktime_t next_frame_at;
	ktime_t slowest;
};

void linedisp_throttle_add(struct linedisp_throttle *throttle, const void *wire,
			   ktime_t first_time);
void linedisp_throttle_remove(struct linedisp_throttle *throttle);
void linedisp_throttle_charge(struct linedisp_throttle *throttle, ktime_t start, ktime_t end);

#endif
