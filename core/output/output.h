/* SPDX-License-Identifier: GPL-2.0-only */
/* The output: a display's layers, and which of them are shown. */
#ifndef LINEDISP_OUTPUT_H
#define LINEDISP_OUTPUT_H

#include <linux/types.h>

#include "../frame.h"
#include "../layer/layer.h"
#include "alerts.h"
#include "mounting.h"

/* It shows the first alert; or else the zones or the whole layer, whichever was written last. */
struct linedisp_output {
	const struct linedisp_shape *shape;
	struct linedisp_mounting mounting;	/* after a change, call linedisp_output_mount() */
	struct linedisp_map map;
	struct linedisp_wave waves[LINEDISP_NUM_STYLES];

	struct linedisp_layer *whole;
	struct linedisp_layer *zones;		/* the first of them, or NULL */
	bool zones_written;			/* since @whole last was */
	struct linedisp_alerts alerts;
	struct linedisp_layer *shown;		/* one of those three */

	struct linedisp_digit_map digit_map;	/* if it has separate cells */
	struct linedisp_canvas canvas;		/* on pixels, the last frame as it is seen */
	u64 moved_at;				/* the time that scrolling and styles have got to */
	bool styled;				/* the last frame has a style that changes */
	u64 style_epoch;			/* when the styles started */
};

/* @pixels is room for a picture of the shape's size, or NULL on a segment board. */
void linedisp_output_init(struct linedisp_output *output, const struct linedisp_shape *shape,
			  u8 *pixels, struct linedisp_layer *whole);
void linedisp_output_mount(struct linedisp_output *output);
int linedisp_output_rotate(struct linedisp_output *output, unsigned int degrees);
void linedisp_output_lay_out(struct linedisp_output *output, struct linedisp_layer *layer);
int linedisp_output_set_font(struct linedisp_output *output, struct linedisp_layer *layer,
			     const struct linedisp_font *font, struct linedisp_refusal *refusal);

void linedisp_output_place_zone(struct linedisp_output *output, struct linedisp_layer *layer,
				struct linedisp_box box);
void linedisp_output_set_zones(struct linedisp_output *output, struct linedisp_layer *first);
void linedisp_output_raise(struct linedisp_output *output, struct linedisp_layer *layer);
int linedisp_output_apply(struct linedisp_output *output, struct linedisp_layer *layer,
			  struct linedisp_draft *draft);
void linedisp_output_end_alerts(struct linedisp_output *output);

void linedisp_output_stop(struct linedisp_output *output);
void linedisp_output_hold(struct linedisp_output *output);
void linedisp_output_advance(struct linedisp_output *output, u64 now);

/* For the whole layer or a zone's. */
static inline bool linedisp_is_covered(const struct linedisp_output *output,
				       const struct linedisp_layer *layer)
{
	return output->shown != (layer->fills ? output->whole : output->zones);
}

#endif
