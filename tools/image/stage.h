/* SPDX-License-Identifier: GPL-2.0-only */
/* The picture that an image file builds up, frame by frame, and how it looks on LEDs. */
#ifndef TOOLS_IMAGE_STAGE_H
#define TOOLS_IMAGE_STAGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define STAGE_MAX_PIXELS 32000000

struct rgba {
	uint8_t red, green, blue, alpha;
};

struct area {
	uint32_t left, top, width, height;
};

enum disposal { DISPOSE_KEEP, DISPOSE_CLEAR, DISPOSE_RESTORE };

/* Its user sets @show, and calls stage_close() after a reader. */
struct stage {
	/* Is called with each whole frame, and returns whether to go on. */
	bool (*show)(struct stage *stage, int delay_ms);
	bool is_stopped;

	int width, height;
	bool is_grey;
	unsigned int plays;	/* how often the file wants to be shown; 0 is for ever */
	struct rgba *pixels;

	struct area frame;	/* that is being drawn, less what is off the stage */
	enum disposal disposal;
	struct rgba *beneath;
};

/* These two return NULL, or what is wrong with the size. The stage starts transparent. */
const char *stage_check_size(uint64_t width, uint64_t height);
const char *stage_open(struct stage *stage, uint32_t width, uint32_t height);
void stage_close(struct stage *stage);

/* Disposes of the frame before, and starts one. */
const char *stage_start_frame(struct stage *stage, struct area area, enum disposal disposal);
void stage_end_frame(struct stage *stage, int delay_ms);
/* The pixel at that place in the frame; NULL if that is off the stage. */
static inline struct rgba *stage_pixel(const struct stage *stage, uint32_t x, uint32_t y)
{
	const struct area *frame = &stage->frame;

	if (x >= frame->width || y >= frame->height)
		return NULL;
	return &stage->pixels[(frame->top + y) * stage->width + frame->left + x];
}

/*
 * Scales it to @width by @height, and gives each of those an enum colour. What is bright is lit, or
 * with @invert what is dark; what is transparent never is.
 */
void stage_to_leds(const struct stage *stage, int width, int height, bool invert, uint8_t *leds);

#endif
