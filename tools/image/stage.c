// SPDX-License-Identifier: GPL-2.0-only
/* The picture that an image file builds up, frame by frame. */
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "stage.h"

/* Browsers take so short a delay for none given, and files count on that. */
#define NO_DELAY_MS	10
#define USUAL_DELAY_MS	100

const char *const stage_cut_off = "the image is cut off";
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

	*stage = (struct stage){ stage->show, stage->may_shrink, stage->is_skimming,
				 .width = width, .height = height, .plays = 1 };
	stage->pixels = calloc(width * height, sizeof(*stage->pixels));
	return stage->pixels ? NULL : no_memory;
}

const char *stage_open_still(struct stage *stage, uint32_t width, uint32_t height)
{
	const char *error = stage_open(stage, width, height);

	stage->frame = (struct area){ .width = width, .height = height };
	return error;
}

void stage_close(struct stage *stage)
{
	free(stage->pixels);
	free(stage->beneath);
	stage->pixels = NULL;
	stage->beneath = NULL;
}

static struct rgba *stage_pixel(const struct stage *stage, uint32_t x, uint32_t y)
{
	return &stage->pixels[(stage->frame.top + y) * stage->width + stage->frame.left + x];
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

	/* However little a frame changes, all of the stage is scaled again. */
	stage->total_pixels += MAX((int)(area.width * area.height), stage->width * stage->height);
	if (stage->total_pixels > STAGE_MAX_TOTAL_PIXELS)
		return "its frames have over 2000 megapixels in all; scale it down or shorten it";
	if (stage->is_skimming)
		return NULL;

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
	if (delay_ms <= NO_DELAY_MS)
		delay_ms = USUAL_DELAY_MS;
	stage->is_stopped = !stage->is_skimming && !stage->show(stage, delay_ms);
}

static struct rgba blended(struct rgba top, struct rgba bottom)
{
	unsigned int above = top.alpha * 255, below = bottom.alpha * (255 - top.alpha);
	unsigned int both = above + below;

	return (struct rgba){ (top.red * above + bottom.red * below) / both,
			      (top.green * above + bottom.green * below) / both,
			      (top.blue * above + bottom.blue * below) / both, both / 255 };
}

void stage_draw(struct stage *stage, uint32_t x, uint32_t y, struct rgba pixel, bool blend)
{
	struct rgba *place;

	if (x >= stage->frame.width || y >= stage->frame.height || (blend && !pixel.alpha))
		return;

	place = stage_pixel(stage, x, y);
	*place = blend && pixel.alpha < 255 ? blended(pixel, *place) : pixel;
}
