// SPDX-License-Identifier: GPL-2.0-only
#include <linux/prandom.h>

#include "wires.h"

struct wires wires = { .lock = __RAW_SPIN_LOCK_UNLOCKED(wires.lock) };

/* What a chip holds at power-on. The kernel's generator may sleep on a real-time kernel. */
u32 wires_noise(void)
{
	static struct rnd_state state;

	if (!state.s1)
		prandom_seed_state(&state, 1632);
	return prandom_u32_state(&state);
}
