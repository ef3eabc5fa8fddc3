// SPDX-License-Identifier: GPL-2.0-only
/* The limit on frames that no writer asked for: 100 a second, and a third of the wire's time. */
#include <linux/cleanup.h>
#include <linux/minmax.h>
#include <linux/mutex.h>

#include "throttle.h"

#define MOST_FRAMES_A_SECOND	100
#define WIRE_SHARES		3

/* A frame is always charged in full up to this. */
#define PLAUSIBLE_NS		(250 * NSEC_PER_MSEC)

/* Covers the list, and each entry's wire_rests_until. */
static DEFINE_MUTEX(paces_lock);
static LIST_HEAD(paces);

void linedisp_pace_add(struct linedisp_pace *pace, const void *wire, ktime_t first_frame)
{
	pace->wire = wire;
	pace->slowest = first_frame;

	guard(mutex)(&paces_lock);
	list_add(&pace->node, &paces);
}

void linedisp_pace_remove(struct linedisp_pace *pace)
{
	guard(mutex)(&paces_lock);
	list_del_init(&pace->node);
}

/* The displays on a wire take turns: each rests until the wire has made up for all of them. */
static ktime_t book_wire(struct linedisp_pace *pace, ktime_t start, ktime_t time)
{
	struct linedisp_pace *other;

	guard(mutex)(&paces_lock);
	list_for_each_entry(other, &paces, node) {
		if (pace->wire && other->wire == pace->wire)
			start = max(start, other->wire_rests_until);
	}
	pace->wire_rests_until = start + WIRE_SHARES * time;
	return pace->wire_rests_until;
}

/*
 * Sets the rest after a frame. Its whole time counts, so the CPU gets the same
 * third. Only a bus that hung is not charged in full, or motion would stay
 * frozen long after it had recovered.
 */
void linedisp_pace_charge(struct linedisp_pace *pace, ktime_t start, ktime_t end)
{
	ktime_t time = min(end - start, max_t(ktime_t, 2 * pace->slowest, PLAUSIBLE_NS));

	pace->slowest = max(pace->slowest, time);
	pace->rests_until = max(book_wire(pace, start, time),
				ktime_add_ns(start, NSEC_PER_SEC / MOST_FRAMES_A_SECOND));
}
