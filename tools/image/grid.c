// SPDX-License-Identifier: GPL-2.0-only
/* A frame that is scaled to a cell for each LED. */
#include <math.h>
#include <sys/param.h>

#include "grid.h"

struct sum {
	uint64_t red, green, blue, alpha;
};

/* An LED and a pixel have a length of @pixels and of @leds. Returns how much of that they share. */
static uint64_t overlap(uint64_t led, uint64_t pixel, uint64_t leds, uint64_t pixels)
{
	return MIN((led + 1) * pixels, (pixel + 1) * leds) - MAX(led * pixels, pixel * leds);
}

static void add_pixels(struct sum *total, const struct rgba *pixels, size_t count, uint64_t area)
{
	struct sum sum = { };

	for (const struct rgba *pixel = pixels; pixel < pixels + count; pixel++) {
		sum.red += pixel->alpha * pixel->red;
		sum.green += pixel->alpha * pixel->green;
		sum.blue += pixel->alpha * pixel->blue;
		sum.alpha += pixel->alpha;
	}
	total->red += area * sum.red;
	total->green += area * sum.green;
	total->blue += area * sum.blue;
	total->alpha += area * sum.alpha * 255;
}

/* Of each row, only the first and the last pixel can be partly outside the cell. */
static struct sum sum_cell(const struct grid *grid, const struct stage *stage, uint64_t column,
			   uint64_t row)
{
	uint64_t first = column * stage->width / grid->width, top = row * stage->height;
	uint64_t last = ((column + 1) * stage->width - 1) / grid->width;
	uint64_t left = overlap(column, first, grid->width, stage->width);
	uint64_t right = overlap(column, last, grid->width, stage->width);
	struct sum sum = { };

	for (uint64_t y = top / grid->height; y * grid->height < top + stage->height; y++) {
		uint64_t tall = overlap(row, y, grid->height, stage->height);
		const struct rgba *pixels = stage->pixels + y * stage->width;

		add_pixels(&sum, pixels + first, 1, tall * left);
		if (last == first)
			continue;
		add_pixels(&sum, pixels + first + 1, last - first - 1, tall * grid->width);
		add_pixels(&sum, pixels + last, 1, tall * right);
	}
	return sum;
}

static double mean(uint64_t channel, uint64_t alpha, bool invert)
{
	return alpha ? (double)(invert ? alpha - channel : channel) / alpha : 0;
}

void grid_scale(struct grid *grid, const struct stage *stage, bool invert)
{
	double opaque = 255.0 * 255 * stage->width * stage->height;

	grid->is_grey = stage->is_grey;
	for (int i = 0; i < grid_size(grid); i++) {
		struct sum sum = sum_cell(grid, stage, i % grid->width, i / grid->width);

		grid->cells[i] = (struct cell){
			.colour = { mean(sum.red, sum.alpha, invert),
				    mean(sum.green, sum.alpha, invert),
				    mean(sum.blue, sum.alpha, invert) },
			.alpha = sum.alpha / opaque,
		};
	}
}

double cell_contrast(const struct cell *one, const struct cell *other)
{
	double contrast = 0;

	for (int i = 0; i < CHANNELS; i++)
		contrast = fmax(contrast, fabs(one->colour[i] - other->colour[i]));
	return contrast;
}
