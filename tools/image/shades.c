// SPDX-License-Identifier: GPL-2.0-only
/* A picture in shades of grey, for a board whose pixels can be dimmed. */
#include <math.h>

#include "shades.h"
#include "threshold.h"

#define GAMMA 2.2

/* The grey that gives as much light as @colour does on a screen, by the weights of sRGB. */
static double grey_of(const double *colour)
{
	return pow(0.2126 * pow(colour[CHANNEL_RED], GAMMA) +
		   0.7152 * pow(colour[CHANNEL_GREEN], GAMMA) +
		   0.0722 * pow(colour[CHANNEL_BLUE], GAMMA), 1 / GAMMA);
}

static double shade_of(const struct shades *shades, const struct cell *cell)
{
	if (shades->measure == SHADE_BY_COVERAGE)
		return cell->alpha;
	if (shades->measure == SHADE_BY_DARKNESS)
		return cell->alpha * fmax(1 - grey_of(cell->colour), 0);
	return cell->alpha * grey_of(cell->colour);
}

/*
 * A drawing's lightest part is fully lit. A picture's gets the value of its strongest channel, so
 * that greys stay as they are and a blue heart is as bright as a white one.
 */
static double find_gain(const struct shades *shades, const struct sample *sample)
{
	double lightest = 0, wanted = shades->measure != SHADE_BY_LIGHTNESS;

	for (const struct grid *grid = sample->frames; grid->cells; grid++) {
		for (int i = 0; i < grid_size(grid); i++) {
			const struct cell *cell = &grid->cells[i];

			lightest = fmax(lightest, shade_of(shades, cell));
			for (int channel = 0; channel < CHANNELS; channel++)
				wanted = fmax(wanted, cell->alpha * cell->colour[channel]);
		}
	}
	return lightest ? wanted / lightest : 1;
}

struct shades shades_choose(const struct sample *sample)
{
	struct shades shades = { SHADE_BY_LIGHTNESS };

	if (is_drawing_in_one_colour(sample))
		shades.measure = SHADE_BY_COVERAGE;
	else if (is_dark_drawing(sample))
		shades.measure = SHADE_BY_DARKNESS;
	shades.gain = find_gain(&shades, sample);
	return shades;
}

void shades_apply(const struct shades *shades, const struct grid *grid, uint8_t *levels)
{
	for (int i = 0; i < grid_size(grid); i++)
		levels[i] = lround(FULL_LEVEL *
				   fmin(shades->gain * shade_of(shades, &grid->cells[i]), 1));
}
