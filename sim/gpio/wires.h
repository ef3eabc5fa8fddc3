/* SPDX-License-Identifier: GPL-2.0-only */
/* The header's wires: the GPIO chip and the SPI controller drive them, the board listens. */
#ifndef SIM_WIRES_H
#define SIM_WIRES_H

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#define WIRES_COUNT 54

struct board;

struct wires {
	/* Covers the rest of this, the board, the trace, the violations and the faults. */
	raw_spinlock_t lock;
	u64 levels;
	u64 driven;
	/* By the GPIO chip. */
	u64 pulled_up;
	u64 edges;
	u64 last_edge_ns;
	/* The value of @edges at which the board loses power for a moment. */
	u64 power_cycle_at;
	/* Replaced only with the mutex of the /proc files held too. */
	struct board *board;
};

extern struct wires wires;

/* A request to let @skip operations succeed and then fail @count, or all if that is negative. */
struct fault {
	int skip;
	int count;
};

static inline bool fault_strikes(struct fault *fault)
{
	if (likely(!fault->count))
		return false;
	if (fault->skip) {
		fault->skip--;
		return false;
	}
	if (fault->count > 0)
		fault->count--;
	return true;
}

/* This clock also works in a panic and during suspend. */
static inline u64 wires_now(void)
{
	return ktime_get_mono_fast_ns();
}

static inline bool wires_level(unsigned int line)
{
	return wires.levels & BIT_ULL(line);
}

static inline bool wires_is_driven(unsigned int line)
{
	return wires.driven & BIT_ULL(line);
}

/* With the lock held. */
u32 wires_noise(void);

#endif
