// SPDX-License-Identifier: GPL-2.0-only
#include <linux/minmax.h>
#include <linux/mm.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "board.h"
#include "drive.h"
#include "link.h"
#include "wires.h"

/* Posted writes arrive together: at a read, when the queue is full, or after their latency. */
#define POSTED_DEPTH 16

/* The Pi 5's PCIe link sleeps when idle. What piled up meanwhile toggles a pin at 20 MHz. */
#define PI5_IDLE_NS 1000
#define PI5_WAKE_NS 5000
#define PI5_BUNCHED_NS 25
#define PI5_READ_NS 1600

/* After such a pause, hastened writes are on time again. */
#define BURST_GAP_NS 10000

struct link_behaviour link_behaviour;

static struct {
	u64 first_ns;
	unsigned int count;
	struct {
		u8 line;
		bool level;
	} write[POSTED_DEPTH];
} posted;

static u64 last_access_ns, gained_ns;

void link_deliver_posted(void)
{
	unsigned int i;
	u64 arrival;

	if (!posted.count)
		return;

	arrival = min(wires_now(), posted.first_ns + link_behaviour.posted_ns);
	for (i = 0; i < posted.count; i++)
		wires_drive(posted.write[i].line, posted.write[i].level, arrival);
	posted.count = 0;
}

static void post_write(unsigned int line, bool level, u64 now)
{
	if (posted.count == POSTED_DEPTH || now - posted.first_ns >= link_behaviour.posted_ns)
		link_deliver_posted();
	if (!posted.count)
		posted.first_ns = now;
	posted.write[posted.count].line = line;
	posted.write[posted.count++].level = level;
}

static u64 pi5_arrival(u64 now, unsigned int gap_ns)
{
	if (now > last_access_ns + PI5_IDLE_NS)
		return now + PI5_WAKE_NS;
	return max(now, last_access_ns + gap_ns);
}

static u64 hastened_arrival(u64 now)
{
	gained_ns = now > last_access_ns + BURST_GAP_NS ? 0 : gained_ns + link_behaviour.hasten_ns;
	last_access_ns = now;
	return now - gained_ns;
}

u64 link_write(unsigned int line, bool level)
{
	u64 now = wires_now();

	if (link_behaviour.pi5) {
		last_access_ns = pi5_arrival(now, link_behaviour.pace_ns ?: PI5_BUNCHED_NS);
		wires_drive(line, level, last_access_ns);
		return link_behaviour.pace_ns && last_access_ns > now ? last_access_ns : 0;
	}

	if (link_behaviour.posted_ns)
		post_write(line, level, now);
	else
		wires_drive(line, level, link_behaviour.hasten_ns ? hastened_arrival(now) : now);
	return 0;
}

u64 link_read(void)
{
	link_deliver_posted();
	if (!link_behaviour.pi5) {
		wires_catch_up(wires_now());
		return 0;
	}

	last_access_ns = pi5_arrival(wires_now(), 0);
	wires_catch_up(last_access_ns);
	last_access_ns += PI5_READ_NS;
	return last_access_ns;
}

void *link_copy_board(u64 *now)
{
	void *copy = kvmalloc(wires.board->size, GFP_KERNEL);
	unsigned long flags;

	if (!copy)
		return NULL;

	raw_spin_lock_irqsave(&wires.lock, flags);
	link_deliver_posted();
	wires_catch_up(wires_now());
	memcpy(copy, wires.board, wires.board->size);
	if (now)
		*now = max(wires_now(), wires.last_edge_ns);
	raw_spin_unlock_irqrestore(&wires.lock, flags);
	return copy;
}
