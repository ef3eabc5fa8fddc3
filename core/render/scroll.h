/* SPDX-License-Identifier: GPL-2.0-only */
/* Where a scrolling line has got to. A step reads only what leaves the display. */
#ifndef LINEDISP_SCROLL_H
#define LINEDISP_SCROLL_H

#include <linux/types.h>

#include "../text/reader.h"
#include "pen.h"

/**
 * struct linedisp_track - what a line scrolls on
 * @start: the line
 * @grid: the cells
 * @pen: on a pixel board, where a step is a column; else NULL, and a step is a cell
 */
struct linedisp_track {
	const struct linedisp_reader *start;
	const struct linedisp_grid *grid;
	const struct linedisp_pen *pen;
};

/**
 * struct linedisp_scroll - the place of the display's left edge in a line
 * @at: the cell that is there; in the gap after the line it has no more
 * @offset: the steps of that cell, or of the gap, that have gone by
 * @step_ms: the time for each character; 0 stands still
 * @pitch: the steps for each character
 * @timed_at: when it last moved on, or LINEDISP_NEVER until it has been drawn
 * @owed: the time from before that which has made no step yet, times @pitch
 * @retimed: the speed has changed since then
 */
struct linedisp_scroll {
	struct linedisp_reader at;
	unsigned int offset;
	unsigned int step_ms;
	unsigned int pitch;
	u64 timed_at;
	u64 owed;
	bool retimed;
};

unsigned int linedisp_track_gap(const struct linedisp_track *track);

void linedisp_scroll_restart(struct linedisp_scroll *scroll);
void linedisp_scroll_seek(struct linedisp_scroll *scroll, const struct linedisp_track *track,
			  unsigned int index);
void linedisp_scroll_set_speed(struct linedisp_scroll *scroll, unsigned int step_ms,
			       unsigned int pitch);
bool linedisp_scroll_advance(struct linedisp_scroll *scroll, const struct linedisp_track *track,
			     u64 now);
u64 linedisp_scroll_due(struct linedisp_scroll *scroll, u64 now);

#endif
