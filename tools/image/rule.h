/* SPDX-License-Identifier: GPL-2.0-only */
/* The rule that says which cells of a frame are lit, and in what colour. */
#ifndef TOOLS_IMAGE_RULE_H
#define TOOLS_IMAGE_RULE_H

#include "../draw/picture.h"
#include "grid.h"

#define USUAL_THRESHOLD 0.5

/* Divides the cells that would all get one @colour into lit and dark ones. */
struct split {
	bool covers[PICTURE_MAX_PIXELS];	/* the places where it applies */
	enum colour colour;
	int channel;				/* or CHANNELS for the lightness */
	double threshold;
	bool is_lit_above;
};

struct rule {
	bool bicolour;
	enum {
		LIT_IF_BRIGHT,		/* a channel times alpha is above the threshold */
		LIT_IF_COVERED,		/* alpha is, whatever the colour */
		LIT_IF_COVERED_BRIGHT,	/* alpha is, and a channel is above half */
	} test;
	double threshold;
	bool dithers;
	struct split split;
};

static inline double split_key(const struct cell *cell, int channel)
{
	return channel < CHANNELS ? cell->colour[channel] : lightness(cell->colour);
}

/* Leaves dithering out. */
enum colour rule_colour(const struct rule *rule, const struct grid *grid, int index);
/* Gives each of @leds an enum colour. Without two colours, what is lit is RED. */
void rule_apply(const struct rule *rule, const struct grid *grid, uint8_t *leds);

#endif
