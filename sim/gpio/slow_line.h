/* SPDX-License-Identifier: GPL-2.0-only */
/* A line with a capacitor on it, as the chip at its end sees it. */
#ifndef SIM_SLOW_LINE_H
#define SIM_SLOW_LINE_H

#include <linux/minmax.h>
#include <linux/types.h>

/* While @level and @target differ, an edge is on its way. */
struct slow_line {
	unsigned int number;
	bool level;
	bool target;
	u64 arrives;
};

static inline bool slow_line_is_due(const struct slow_line *line, u64 now)
{
	return line->level != line->target && line->arrives <= now;
}

static inline void slow_line_head_for(struct slow_line *line, bool target, u64 arrives)
{
	line->arrives = target == line->target ? min(line->arrives, arrives) : arrives;
	line->target = target;
}

#endif
