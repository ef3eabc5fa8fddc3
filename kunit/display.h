/* SPDX-License-Identifier: GPL-2.0-only */
/* A display without a device: an output, a layer, one writer and a clock. Fuzzers use it too. */
#ifndef LINEDISP_KUNIT_DISPLAY_H
#define LINEDISP_KUNIT_DISPLAY_H

#include <linux/types.h>

#include "../core/board.h"
#include "../core/output/render.h"

#define DISPLAY_MAX_PIXELS	(96 * 16)

/**
 * struct display - a display under test. It starts as zeros, and can be set up again.
 * @shape: its LEDs
 * @output: what makes its frames
 * @layer: what it was told to show
 * @writer: its one open file
 * @hurries: whose writes follow each other at once
 * @frame: what it shows, as of the last render
 * @next: when that changes
 * @pixels: the frame's pixels
 * @canvas: the output's
 */
struct display {
	struct linedisp_shape shape;
	struct linedisp_output output;
	struct linedisp_layer *layer;
	struct linedisp_writer *writer;
	bool hurries;
	struct linedisp_frame frame;
	u64 next;
	u8 pixels[DISPLAY_MAX_PIXELS];
	u8 canvas[DISPLAY_MAX_PIXELS];
};

/* One board of each kind of shape, and some rows of boards. */
struct display_kind {
	const char *board;
	unsigned int count;
};

#define DISPLAY_KINDS	19
extern const struct display_kind display_kinds[DISPLAY_KINDS];

/* Any driver's board of that name, or NULL. */
const struct linedisp_board *display_board(const char *name);

/* @board is the name of any board, or "mux" for a row of dimmable digits. */
void display_init(struct display *display, const char *board, unsigned int count);
void display_init_shape(struct display *display, struct linedisp_shape shape);
void display_free(struct display *display);
/* One that is built in, by its name. */
int display_set_font(struct display *display, const char *name);
int display_write(struct display *display, const void *bytes, size_t len);
int display_close(struct display *display);
void display_render(struct display *display, u64 now);
bool display_same_text(const struct display *a, const struct display *b);
/* As of their last render, and with the same time for the next. */
bool display_same_frame(const struct display *a, const struct display *b);
bool display_same(struct display *a, struct display *b);

#endif
