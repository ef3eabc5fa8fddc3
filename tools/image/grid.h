/* SPDX-License-Identifier: GPL-2.0-only */
/* A frame that is scaled to a cell for each LED. */
#ifndef TOOLS_IMAGE_GRID_H
#define TOOLS_IMAGE_GRID_H

#include "stage.h"

enum channel { CHANNEL_RED, CHANNEL_GREEN, CHANNEL_BLUE, CHANNELS };

/* The mean of the pixels that an LED covers, from 0 to 1. What is transparent has no colour. */
struct cell {
	double colour[CHANNELS];
	double alpha;
};

struct grid {
	int width, height;
	bool is_grey;
	struct cell *cells;
};

static inline int grid_size(const struct grid *grid)
{
	return grid->width * grid->height;
}

/* Fills the cells of @grid, which has its size already. */
void grid_scale(struct grid *grid, const struct stage *stage, bool invert);
/* The largest difference in any channel. */
double cell_contrast(const struct cell *one, const struct cell *other);

static inline double lightness(const double *colour)
{
	return 0.299 * colour[CHANNEL_RED] + 0.587 * colour[CHANNEL_GREEN] +
	       0.114 * colour[CHANNEL_BLUE];
}

#endif
