/* SPDX-License-Identifier: GPL-2.0-only */
/* The output: a display's layers, and the frame that they make together at any time. */
#ifndef LINEDISP_OUTPUT_H
#define LINEDISP_OUTPUT_H

#include <linux/types.h>

#include "../frame.h"
#include "../layer/layer.h"
#include "digit_map.h"
#include "mounting.h"

/**
 * struct linedisp_output - what all the layers of a display share
 * @shape: its LEDs
 * @mounting: how they stand. After a change, call linedisp_output_mount().
 * @map: the segments of each character
 * @waves: the styles
 * @bottom: the first layer to be drawn, or NULL
 * @digit_map: on a segment board, which cell each LED shows
 * @canvas: on a pixel board, the last frame as the reader sees it
 * @moved_at: the time that scrolling and styles have got to
 * @styled: something in the last frame has a style that changes
 * @style_epoch: when the styles started
 */
struct linedisp_output {
	const struct linedisp_shape *shape;
	struct linedisp_mounting mounting;
	struct linedisp_map map;
	struct linedisp_wave waves[LINEDISP_NUM_STYLES];
	struct linedisp_layer *bottom;

	struct linedisp_digit_map digit_map;
	struct linedisp_canvas canvas;
	u64 moved_at;
	bool styled;
	u64 style_epoch;
};

/* @pixels is room for a picture of the shape's size, or NULL on a segment board. */
void linedisp_output_init(struct linedisp_output *output, const struct linedisp_shape *shape,
			  u8 *pixels);
int linedisp_output_add(struct linedisp_output *output, struct linedisp_layer *layer,
			const struct linedisp_box *box);
void linedisp_output_mount(struct linedisp_output *output);
int linedisp_output_rotate(struct linedisp_output *output, unsigned int degrees);

void linedisp_output_hold(struct linedisp_output *output);
void linedisp_output_advance(struct linedisp_output *output, u64 now);
u64 linedisp_output_render(struct linedisp_output *output, u64 now, struct linedisp_frame *frame);
void linedisp_output_segments(const struct linedisp_output *output, struct linedisp_layer *layer,
			      struct linedisp_lit_cell *lit);

#endif
