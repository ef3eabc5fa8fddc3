// SPDX-License-Identifier: GPL-2.0-only
/* The picture that an image file builds up, frame by frame, and how it looks on LEDs. */
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "../draw/picture.h"
#include "stage.h"

/* Browsers take so short a delay for none given, and files count on that. */
#define NO_DELAY_MS	10
#define USUAL_DELAY_MS	100

static const char no_memory[] = "there is not enough memory for an image of this size";

const char *stage_check_size(uint64_t width, uint64_t height)
{
	if (!width || !height)
		return "the image has no pixels";
	if (width * height > STAGE_MAX_PIXELS)
		return "the image has over 32 megapixels; scale it down first";
	return NULL;
}

const char *stage_open(struct stage *stage, uint32_t width, uint32_t height)
{
	const char *error = stage_check_size(width, height);

	if (error)
		return error;

	*stage = (struct stage){ stage->show, .width = width, .height = height, .plays = 1 };
	stage->pixels = calloc(width * height, sizeof(*stage->pixels));
	return stage->pixels ? NULL : no_memory;
}

void stage_close(struct stage *stage)
{
	free(stage->pixels);
	free(stage->beneath);
	stage->pixels = NULL;
	stage->beneath = NULL;
}

static void dispose(struct stage *stage)
{
	size_t row = stage->frame.width * sizeof(struct rgba);

	for (uint32_t y = 0; y < stage->frame.height && row; y++) {
		if (stage->disposal == DISPOSE_CLEAR)
			memset(stage_pixel(stage, 0, y), 0, row);
		else if (stage->disposal == DISPOSE_RESTORE)
			memcpy(stage_pixel(stage, 0, y), stage->beneath + y * stage->frame.width,
			       row);
	}
	free(stage->beneath);
	stage->beneath = NULL;
}

static uint32_t clipped(uint32_t start, uint32_t length, uint32_t room)
{
	return start < room ? MIN(length, room - start) : 0;
}

const char *stage_start_frame(struct stage *stage, struct area area, enum disposal disposal)
{
	const char *error = stage_check_size(area.width, area.height);
	size_t row;

	if (error)
		return error;

	dispose(stage);
	area.width = clipped(area.left, area.width, stage->width);
	area.height = clipped(area.top, area.height, stage->height);
	row = area.width * sizeof(struct rgba);
	stage->frame = area;
	stage->disposal = disposal;
	if (disposal != DISPOSE_RESTORE || !row || !area.height)
		return NULL;

	stage->beneath = malloc(row * area.height);
	if (!stage->beneath)
		return no_memory;
	for (uint32_t y = 0; y < area.height; y++)
		memcpy(stage->beneath + y * area.width, stage_pixel(stage, 0, y), row);
	return NULL;
}

void stage_end_frame(struct stage *stage, int delay_ms)
{
	stage->is_stopped = !stage->show(stage, delay_ms > NO_DELAY_MS ? delay_ms : USUAL_DELAY_MS);
}

/* An LED and a pixel have a length of @pixels and of @leds. Returns how much of that they share. */
static uint64_t overlap(uint64_t led, uint64_t pixel, uint64_t leds, uint64_t pixels)
{
	return MIN((led + 1) * pixels, (pixel + 1) * leds) - MAX(led * pixels, pixel * leds);
}

/* Returns a bit for each of red, green and blue whose mean over the LED's area is above half. */
static int bright_channels(const struct stage *stage, int column, int row, int width, int height,
			   uint8_t flip)
{
	uint64_t left = (uint64_t)column * stage->width, top = (uint64_t)row * stage->height;
	uint64_t red = 0, green = 0, blue = 0, all = 255ULL * 255 * stage->width * stage->height;
	uint64_t first = left / width;

	for (uint64_t y = top / height; y * height < top + stage->height; y++) {
		uint64_t tall = overlap(row, y, height, stage->height);

		for (uint64_t x = first; x * width < left + stage->width; x++) {
			struct rgba pixel = stage->pixels[y * stage->width + x];
			uint64_t wide = overlap(column, x, width, stage->width);
			uint64_t weight = tall * wide * pixel.alpha;

			red += weight * (pixel.red ^ flip);
			green += weight * (pixel.green ^ flip);
			blue += weight * (pixel.blue ^ flip);
		}
	}
	return (2 * red > all) | (2 * green > all) << 1 | (2 * blue > all) << 2;
}

void stage_to_leds(const struct stage *stage, int width, int height, bool invert, uint8_t *leds)
{
	for (int i = 0; i < width * height; i++) {
		int bright = bright_channels(stage, i % width, i / width, width, height,
					     invert ? 0xff : 0);

		/* Grey takes the first colour. No board has blue, which alone lights both. */
		if (!bright || stage->is_grey)
			leds[i] = bright ? RED : OFF;
		else
			leds[i] = bright & ORANGE ?: ORANGE;
	}
}
