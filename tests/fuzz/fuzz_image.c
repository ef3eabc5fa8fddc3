// SPDX-License-Identifier: GPL-2.0-only
/* The command's readers of images, and its choice of what is lit. */
#include "fuzz.h"
#include "tools/image/image_file.h"
#include "tools/image/shades.h"
#include "tools/image/threshold.h"

/* More would only be slow. */
#define MOST_PIXELS 4096

static struct sample sample;

static bool check_frame(struct stage *stage, int delay_ms)
{
	struct cell cells[12];
	struct grid grid = { 4, 3, .cells = cells };

	assert(stage->width >= 1 && stage->height >= 1 && delay_ms >= 0);
	assert((int64_t)stage->width * stage->height <= STAGE_MAX_PIXELS);
	if (stage->width * stage->height > MOST_PIXELS)
		return false;

	grid_scale(&grid, stage, stage->width % 2);
	sample_add(&sample, stage, &grid);
	return true;
}

static void check_rule(bool bicolour, bool dithers)
{
	struct rule rule = { bicolour, .threshold = USUAL_THRESHOLD, .dithers = dithers };
	uint8_t leds[12];

	threshold_choose(&rule, &sample, false);
	for (const struct grid *grid = sample.frames; grid->cells; grid++) {
		rule_apply(&rule, grid, leds);
		for (int i = 0; i < grid_size(grid); i++) {
			assert(leds[i] <= (rule.bicolour && !grid->is_grey ? ORANGE : RED));
			assert(!leds[i] || grid->cells[i].alpha > 0);
		}
	}
}

static void check_shades(void)
{
	struct shades shades = shades_choose(&sample);
	uint8_t levels[12];

	for (const struct grid *grid = sample.frames; grid->cells; grid++) {
		shades_apply(&shades, grid, levels);
		for (int i = 0; i < grid_size(grid); i++)
			assert(!levels[i] || grid->cells[i].alpha > 0);
	}
}

void fuzz(struct input input)
{
	FILE *file = input.size ? fmemopen((void *)input.data, input.size, "r") : NULL;
	struct stage stage = { check_frame, .may_shrink = true };

	if (!file)
		return;
	if (!image_file_skim(file))
		image_file_play(file, &stage);
	assert(!stage.pixels);
	if (sample.count) {
		check_rule(input.size % 2, input.size % 7 == 0);
		check_shades();
	}
	sample_free(&sample);
	fclose(file);
}
