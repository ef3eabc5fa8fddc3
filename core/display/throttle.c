// SPDX-License-Identifier: GPL-2.0-only
/* The limit on frames that no writer asked for: 100 a second, and a third of the wire's time. */
#include "display.h"

#define MOST_FRAMES_A_SECOND	100
#define WIRE_SHARES		3

/* A frame is always charged in full up to this. */
#define PLAUSIBLE_NS		(250 * NSEC_PER_MSEC)

/* Covers the list, and each entry's wire_free_at. */
static DEFINE_MUTEX(throttles_lock);
static LIST_HEAD(throttles);

void linedisp_throttle_add(struct linedisp_throttle *throttle, const void *wire,
			   ktime_t first_time)
{
	throttle->wire = wire;
	throttle->full_time = first_time;

	guard(mutex)(&throttles_lock);
	list_add(&throttle->node, &throttles);
}

void linedisp_throttle_remove(struct linedisp_throttle *throttle)
{
	guard(mutex)(&throttles_lock);
	list_del_init(&throttle->node);
}

/* The displays on a wire take turns: each waits until all of them are within the share. */
static ktime_t book_wire(struct linedisp_throttle *throttle, ktime_t start, ktime_t time)
{
	struct linedisp_throttle *other;

	guard(mutex)(&throttles_lock);
	list_for_each_entry(other, &throttles, node) {
		if (throttle->wire && other->wire == throttle->wire)
			start = max(start, other->wire_free_at);
	}
	throttle->wire_free_at = start + WIRE_SHARES * time;
	return throttle->wire_free_at;
}

/* The longest that a frame can take on a wire that works, as far as the last ones tell. */
static ktime_t plausible(const struct linedisp_throttle *throttle)
{
	return max_t(ktime_t, 2 * max(throttle->full_time, throttle->last_time), PLAUSIBLE_NS);
}

bool linedisp_throttle_is_stall(const struct linedisp_throttle *throttle, ktime_t time)
{
	return time > plausible(throttle);
}

/*
 * Sets the pause after a frame. Its whole time counts, so the CPU gets the same
 * third. Only a bus that hung is not charged in full, or motion would stay
 * frozen long after it had recovered.
 */
void linedisp_throttle_charge(struct linedisp_throttle *throttle, ktime_t start, ktime_t end,
			      bool full)
{
	ktime_t time = min(end - start, plausible(throttle));

	throttle->last_time = time;
	if (full)
		throttle->full_time = time;
	throttle->next_frame_at = max(book_wire(throttle, start, time),
				      ktime_add_ns(start, NSEC_PER_SEC / MOST_FRAMES_A_SECOND));
}
