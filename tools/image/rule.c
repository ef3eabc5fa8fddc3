// SPDX-License-Identifier: GPL-2.0-only
/* The rule that says which cells of a frame are lit, and in what colour. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "rule.h"

/* Below this a colour has no hue to speak of. */
#define BLACK		0.15
/* The share of its error that a dithered cell passes on. All of it would drown a small picture. */
#define DIFFUSED	0.8

/* Returns a bit for each of red, green and blue. */
static int channels_above(const struct cell *cell, double scale, double threshold)
{
	int bits = 0;

	/* The margin keeps what is exactly at the threshold dark, in spite of rounding. */
	for (int i = 0; i < CHANNELS; i++)
		bits |= (cell->colour[i] * scale > threshold + 1 / 1e13) << i;
	return bits;
}

/* The channels of a cell that is lit however dark it is. */
static int hue(const struct cell *cell)
{
	const double *colour = cell->colour;
	double most = fmax(colour[CHANNEL_RED], fmax(colour[CHANNEL_GREEN], colour[CHANNEL_BLUE]));

	if (most < BLACK)
		return ORANGE;
	return channels_above(cell, 1, most > USUAL_THRESHOLD ? USUAL_THRESHOLD : most / 2);
}

/* Grey takes the first colour. No board has blue, which alone lights both. */
static enum colour to_colour(const struct rule *rule, const struct grid *grid, int channels)
{
	if (!channels)
		return OFF;
	if (!rule->bicolour || grid->is_grey)
		return RED;
	return channels & ORANGE ?: ORANGE;
}

static int lit_channels(const struct rule *rule, const struct cell *cell)
{
	if (rule->test == LIT_IF_BRIGHT)
		return channels_above(cell, cell->alpha, rule->threshold);
	if (cell->alpha <= rule->threshold)
		return 0;
	return rule->test == LIT_IF_COVERED ? hue(cell) : channels_above(cell, 1, USUAL_THRESHOLD);
}

enum colour rule_colour(const struct rule *rule, const struct grid *grid, int index)
{
	const struct cell *cell = &grid->cells[index];
	enum colour colour = to_colour(rule, grid, lit_channels(rule, cell));
	const struct split *split = &rule->split;

	if (!split->covers[index] || colour != split->colour)
		return colour;
	if ((split_key(cell, split->channel) > split->threshold) != split->is_lit_above)
		return OFF;
	if (colour == OFF && cell->alpha > USUAL_THRESHOLD)
		return to_colour(rule, grid, hue(cell));
	return colour;
}

/* The share of LEDs of that @colour to light around such a cell. The threshold gives half. */
static double dither_level(const struct rule *rule, const struct grid *grid, int index,
			   enum colour colour)
{
	const struct cell *cell = &grid->cells[index];
	double level = cell->alpha, middle = rule->threshold;

	if (rule->test == LIT_IF_COVERED)
		level *= !!(to_colour(rule, grid, hue(cell)) & colour);
	else if (!rule->bicolour || grid->is_grey)
		level *= colour == RED ? lightness(cell->colour) : 0;
	else
		level *= cell->colour[colour == RED ? CHANNEL_RED : CHANNEL_GREEN];

	if (level <= middle)
		return level ? level / middle / 2 : 0;
	return 1 - (1 - level) / (1 - middle) / 2;
}

/* Floyd and Steinberg's error diffusion. The rows of errors have a margin at each end. */
static void dither(const struct rule *rule, const struct grid *grid, enum colour colour,
		   uint8_t *leds)
{
	size_t stride = grid->width + 2, size = sizeof(double) * stride * (grid->height + 1);
	double *errors = memset(resize(NULL, size), 0, size);

	for (int i = 0; i < grid_size(grid); i++) {
		double *here = errors + i / grid->width * stride + i % grid->width + 1;
		double level = dither_level(rule, grid, i, colour), error = level + *here;

		if (level && error > 0.5) {
			leds[i] |= colour;
			error -= 1;
		}
		error *= DIFFUSED;
		here[1] += error * 7 / 16;
		here[stride - 1] += error * 3 / 16;
		here[stride] += error * 5 / 16;
		here[stride + 1] += error / 16;
	}
	free(errors);
}

void rule_apply(const struct rule *rule, const struct grid *grid, uint8_t *leds)
{
	for (int i = 0; i < grid_size(grid); i++)
		leds[i] = rule->dithers ? OFF : rule_colour(rule, grid, i);
	if (rule->dithers) {
		dither(rule, grid, RED, leds);
		dither(rule, grid, GREEN, leds);
	}
}
