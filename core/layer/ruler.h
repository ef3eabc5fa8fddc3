/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding the cell at any step of a scrolling line, at a cost that its length doesn't change. */
#ifndef LINEDISP_RULER_H
#define LINEDISP_RULER_H

#include <linux/types.h>

#include "../text/line.h"
#include "../text/reader.h"
#include "pen.h"

/* A line can only be read forwards, so a step back reads again from the last of these. */
#define LINEDISP_BYTES_PER_TICK	32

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

struct linedisp_tick {
	struct linedisp_bookmark cell;
	int step;
};

/**
 * struct linedisp_ruler - a measured line
 * @length: its steps
 * @at: the cell that was last found; past the line's end it has no more
 * @at_step: where that cell starts
 * @count: how many of @ticks are in use
 * @ticks: where some cells start, in order
 */
struct linedisp_ruler {
	int length;
	struct linedisp_reader at;
	int at_step;
	unsigned int count;
	struct linedisp_tick ticks[LINEDISP_MAX_LINE / LINEDISP_BYTES_PER_TICK + 1];
};

int linedisp_ruler_measure(struct linedisp_ruler *ruler, const struct linedisp_track *track,
			   unsigned int index);
void linedisp_ruler_find(struct linedisp_ruler *ruler, const struct linedisp_track *track,
			 int step);

#endif
