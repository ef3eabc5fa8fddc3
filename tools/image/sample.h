/* SPDX-License-Identifier: GPL-2.0-only */
/* Some frames that stand for a whole animation, in bounded memory. */
#ifndef TOOLS_IMAGE_SAMPLE_H
#define TOOLS_IMAGE_SAMPLE_H

#include "grid.h"

#define SAMPLE_MAX_FRAMES 16

/* It starts out zeroed. */
struct sample {
	/* No two are the same. The one after the last has no cells. */
	struct grid frames[SAMPLE_MAX_FRAMES + 1];
	int count;
	unsigned long offered;

	struct rgba first_pixel;
	bool has_detail;	/* the image is not of one plain colour */
};

/* @grid is the scaled @stage. */
void sample_add(struct sample *sample, const struct stage *stage, const struct grid *grid);
void sample_free(struct sample *sample);

#endif
