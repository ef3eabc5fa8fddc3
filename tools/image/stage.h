/* SPDX-License-Identifier: GPL-2.0-only */
/* The picture that an image file builds up, frame by frame. */
#ifndef TOOLS_IMAGE_STAGE_H
#define TOOLS_IMAGE_STAGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "../lib/util.h"

#define STAGE_MAX_PIXELS	32000000
#define STAGE_MAX_TOTAL_PIXELS	2000000000

struct rgba {
	uint8_t red, green, blue, alpha;
};

struct area {
	uint32_t left, top, width, height;
};

enum disposal { DISPOSE_KEEP, DISPOSE_CLEAR, DISPOSE_RESTORE };

/* Its user sets the first three, and calls stage_close() after a reader. */
struct stage {
	/* Is called with each whole frame, and returns whether to go on. */
	bool (*show)(struct stage *stage, int delay_ms);
	bool may_shrink;	/* it will be scaled to a display, so a reader may save work */
	bool is_skimming;	/* readers start each frame, but draw nothing */

	bool is_stopped;

	int width, height;
	bool is_grey;
	unsigned int plays;	/* how often the file wants to be shown; 0 is for ever */
	struct rgba *pixels;
	uint64_t total_pixels;	/* of the frames so far */

	struct area frame;	/* that is being drawn, less what is off the stage */
	enum disposal disposal;
	struct rgba *beneath;
};

extern const char *const stage_cut_off;

/* These return NULL, or what is wrong with the size. The stage starts transparent. */
const char *stage_check_size(uint64_t width, uint64_t height);
const char *stage_open(struct stage *stage, uint32_t width, uint32_t height);
/* Also starts a frame that fills it. */
const char *stage_open_still(struct stage *stage, uint32_t width, uint32_t height);
void stage_close(struct stage *stage);

/* Disposes of the frame before, and starts one. */
const char *stage_start_frame(struct stage *stage, struct area area, enum disposal disposal);
void stage_end_frame(struct stage *stage, int delay_ms);
/* Puts a pixel at that place in the frame, over what is there if @blend, or else instead of it. */
void stage_draw(struct stage *stage, uint32_t x, uint32_t y, struct rgba pixel, bool blend);

#endif
