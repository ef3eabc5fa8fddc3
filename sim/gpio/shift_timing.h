/* SPDX-License-Identifier: GPL-2.0-only */
/* The times that a shift register asks of its clock and its serial input. */
#ifndef SIM_SHIFT_TIMING_H
#define SIM_SHIFT_TIMING_H

#include <linux/types.h>

#include "violations.h"

struct shift_timing {
	unsigned int pulse_ns, setup_ns, hold_ns;
	u64 clock_changed, input_changed, shifted;
};

static inline void shift_timing_input(struct shift_timing *timing, u64 now)
{
	violations_require(now - timing->shifted, timing->hold_ns, VIOLATION_SHIFT_HOLD);
	timing->input_changed = now;
}

static inline void shift_timing_clock(struct shift_timing *timing, bool level, u64 now)
{
	violations_require(now - timing->clock_changed, timing->pulse_ns, VIOLATION_SHIFT_PULSE);
	timing->clock_changed = now;
	if (!level)
		return;

	violations_require(now - timing->input_changed, timing->setup_ns, VIOLATION_SHIFT_SETUP);
	timing->shifted = now;
}

#endif
