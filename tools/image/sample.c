// SPDX-License-Identifier: GPL-2.0-only
/* Some frames that stand for a whole animation, in bounded memory. */
#include <stdlib.h>
#include <string.h>

#include "sample.h"

/* Lossy compression leaves this much noise in a plain area. */
#define NOISE 4

static bool is_near(uint8_t one, uint8_t other)
{
	return abs(one - other) <= NOISE;
}

static bool look_alike(struct rgba one, struct rgba other)
{
	if (!is_near(one.alpha, other.alpha))
		return false;
	return one.alpha <= NOISE || (is_near(one.red, other.red) &&
				      is_near(one.green, other.green) &&
				      is_near(one.blue, other.blue));
}

/* Scaling can blur fine detail away, so this looks at the pixels. */
static void find_detail(struct sample *sample, const struct stage *stage)
{
	if (!sample->count)
		sample->first_pixel = *stage->pixels;
	for (int i = 0; i < stage->width * stage->height && !sample->has_detail; i++)
		sample->has_detail = !look_alike(sample->first_pixel, stage->pixels[i]);
}

/* Reservoir sampling, with a hash for chance, so that a file always looks the same. */
static unsigned long place_for(unsigned long number)
{
	uint32_t hash = number * 2654435761U;

	return number < SAMPLE_MAX_FRAMES ? number : (uint64_t)hash * (number + 1) >> 32;
}

void sample_add(struct sample *sample, const struct stage *stage, const struct grid *grid)
{
	size_t size = sizeof(*grid->cells) * grid_size(grid);
	unsigned long place;
	struct cell *cells;

	find_detail(sample, stage);
	for (int i = 0; i < sample->count; i++)
		if (!memcmp(sample->frames[i].cells, grid->cells, size))
			return;

	place = place_for(sample->offered++);
	if (place >= SAMPLE_MAX_FRAMES)
		return;

	cells = sample->frames[place].cells ?: resize(NULL, size);
	sample->frames[place] = *grid;
	sample->frames[place].cells = memcpy(cells, grid->cells, size);
	if (sample->count < SAMPLE_MAX_FRAMES)
		sample->count++;
}

void sample_free(struct sample *sample)
{
	for (int i = 0; i < sample->count; i++)
		free(sample->frames[i].cells);
	*sample = (struct sample){ };
}
