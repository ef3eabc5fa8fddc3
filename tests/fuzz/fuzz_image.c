// SPDX-License-Identifier: GPL-2.0-only
/* The command's readers of images. */
#include "fuzz.h"
#include "tools/image/image_file.h"

/* More would only be slow. */
#define MOST_PIXELS 4096

static bool check_frame(struct stage *stage, int delay_ms)
{
	uint8_t leds[6], negative[6];

	assert(stage->width >= 1 && stage->height >= 1 && delay_ms >= 0);
	assert((int64_t)stage->width * stage->height <= STAGE_MAX_PIXELS);
	if (stage->width * stage->height > MOST_PIXELS)
		return false;

	stage_to_leds(stage, 3, 2, false, leds);
	stage_to_leds(stage, 3, 2, true, negative);
	for (int i = 0; i < 6; i++) {
		assert(leds[i] <= 3 && negative[i] <= 3);
		assert(!stage->is_grey || !leds[i] || !negative[i]);
	}
	return true;
}

void fuzz(struct input input)
{
	FILE *file = input.size ? fmemopen((void *)input.data, input.size, "r") : NULL;
	struct stage stage = { check_frame };

	if (!file)
		return;
	image_file_play(file, &stage);
	assert(!stage.pixels);
	fclose(file);
}
