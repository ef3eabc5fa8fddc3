/* SPDX-License-Identifier: GPL-2.0-only */
/* What a driver did that the datasheets don't allow. */
#ifndef SIM_VIOLATIONS_H
#define SIM_VIOLATIONS_H

#include <linux/compiler.h>
#include <linux/types.h>

struct seq_file;

enum violation {
	VIOLATION_UNKNOWN_SELECT,
	VIOLATION_FRAME_ID,
	VIOLATION_UNFINISHED_FRAME,
	VIOLATION_COMMAND,
	VIOLATION_ADDRESS,
	VIOLATION_COM_OPTION,
	VIOLATION_NOISE,
	VIOLATION_WR_HIGH,
	VIOLATION_WR_LOW,
	VIOLATION_DATA_SETUP,
	VIOLATION_DATA_HOLD,
	VIOLATION_CS_SETUP,
	VIOLATION_CS_HOLD,
	VIOLATION_CS_HIGH,
	VIOLATION_SHIFT_PULSE,
	VIOLATION_SHIFT_SETUP,
	VIOLATION_SHIFT_HOLD,
	VIOLATION_LATCH_PULSE,
	VIOLATION_LATCH_SETUP,
	VIOLATION_TWO_FIELDS,
	VIOLATION_GHOST,
	VIOLATION_CLK_PULSE,
	VIOLATION_CLK_RATE,
	VIOLATION_BIT_SETUP,
	VIOLATION_BIT_HOLD,
	VIOLATION_SELECT_SETUP,
	VIOLATION_SELECT_HOLD,
	VIOLATION_SELECT_HIGH,
	VIOLATION_SLOW_EDGE,
	VIOLATION_CONTENTION,
	VIOLATION_WRITE_MODE,
	VIOLATION_KEY_WAIT,
	VIOLATION_KEY_LENGTH,
	VIOLATION_TWO_SELECTED,
	VIOLATION_MISSING_STOP,
	VIOLATION_FIXED_ADDRESS,
	VIOLATION_DISPLAY_TEST,
	VIOLATION_SCAN_LIMIT,
	VIOLATION_KINDS
};

/* With the wires' lock held. @detail is kept for the first of each kind. */
void violations_flag(enum violation kind, unsigned int detail);
void violations_clear(void);

static inline void violations_require(u64 elapsed_ns, unsigned int least_ns, enum violation kind)
{
	if (unlikely(elapsed_ns < least_ns))
		violations_flag(kind, elapsed_ns);
}

int violations_show(struct seq_file *out);

#endif
