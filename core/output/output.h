/* SPDX-License-Identifier: GPL-2.0-only */
/* The output: a display's layers, and the frame that they make together at any time. */
#ifndef LINEDISP_OUTPUT_H
#define LINEDISP_OUTPUT_H

#include <linux/types.h>

#include "../frame.h"
#include "../layer/layer.h"
#include "mounting.h"

/* What all the layers of a display share. */
struct linedisp_output {
	const struct linedisp_shape *shape;
	struct linedisp_mounting mounting;	/* after a change, call linedisp_output_mount() */
	struct linedisp_map map;
	struct linedisp_wave waves[LINEDISP_NUM_STYLES];
	struct linedisp_layer *bottom;		/* the first layer to be drawn, or NULL */

	struct linedisp_digit_map digit_map;	/* on a segment board */
	struct linedisp_canvas canvas;		/* on pixels, the last frame as it is seen */
	u64 moved_at;				/* the time that scrolling and styles have got to */
	bool styled;				/* the last frame has a style that changes */
	u64 style_epoch;			/* when the styles started */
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
