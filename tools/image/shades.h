/* SPDX-License-Identifier: GPL-2.0-only */
/* A picture in shades of grey, for a board whose pixels can be dimmed. */
#ifndef TOOLS_IMAGE_SHADES_H
#define TOOLS_IMAGE_SHADES_H

#include "sample.h"

struct shades {
	enum {
		SHADE_BY_LIGHTNESS,
		SHADE_BY_DARKNESS,	/* for a dark drawing on a transparent ground */
		SHADE_BY_COVERAGE,	/* for a drawing in one colour */
	} measure;
	double gain;
};

/* All frames get the same shades. */
struct shades shades_choose(const struct sample *sample);
/* Gives each of @levels a lightness from 0 to 255. */
void shades_apply(const struct shades *shades, const struct grid *grid, uint8_t *levels);

#endif
