/* SPDX-License-Identifier: GPL-2.0-only */
/* A layer: one message or picture in a rectangle, with its font, alignment and scroll. */
#ifndef LINEDISP_LAYER_H
#define LINEDISP_LAYER_H

#include <linux/types.h>

#include "../text/writer.h"
#include "canvas.h"
#include "message.h"

enum linedisp_source {
	LINEDISP_SOURCE_TEXT,
	LINEDISP_SOURCE_CELLS,
	LINEDISP_SOURCE_IMAGE,
};

/**
 * struct linedisp_layer - what one part of a display was told to show
 * @above: the next layer of its output, which is drawn over it
 * @fills: it has the whole output, whatever size that takes
 * @box: its rectangle, in pixels or in digits
 * @align: an enum linedisp_align. After a change, call linedisp_layer_lay_out().
 * @scroll: how text scrolls; likewise
 * @color: the default colour
 * @face: its font, sized for @box
 * @source: which of the next three it shows
 * @message: a line of text
 * @cells: what was set by place; for another source, room to work out its cells in
 * @image: a picture, which has memory from the first one on
 * @spelled: how many of @cells a read gives as text
 */
struct linedisp_layer {
	struct linedisp_layer *above;
	bool fills;
	struct linedisp_box box;

	unsigned int align;
	struct linedisp_scroll_settings scroll;
	unsigned int color;
	struct linedisp_face face;

	enum linedisp_source source;
	struct linedisp_message message;
	struct linedisp_cell cells[LINEDISP_MAX_CELLS];
	struct linedisp_canvas image;
	unsigned int spelled;
};

/* A new layer is of no use until it has been added to an output. */
struct linedisp_layer *linedisp_layer_alloc(void);
void linedisp_layer_free(struct linedisp_layer *layer);
void linedisp_layer_place(struct linedisp_layer *layer, struct linedisp_box box,
			  const struct linedisp_grid *digits);
void linedisp_layer_lay_out(struct linedisp_layer *layer);

unsigned int linedisp_layer_tallest_font(const struct linedisp_layer *layer);
int linedisp_layer_set_font(struct linedisp_layer *layer, const struct linedisp_font *font);
const char *linedisp_layer_font_name(const struct linedisp_layer *layer);

int linedisp_layer_apply(struct linedisp_layer *layer, struct linedisp_draft *draft);
void linedisp_layer_patch(struct linedisp_layer *layer, const struct linedisp_patch *patch);
u8 *linedisp_layer_new_image(struct linedisp_layer *layer, int width, int height);
size_t linedisp_layer_read(const struct linedisp_layer *layer, char *text, size_t size);

const struct linedisp_cell *linedisp_layer_cells(struct linedisp_layer *layer);
void linedisp_layer_draw(const struct linedisp_layer *layer, struct linedisp_pen *pen);

/* How often it has been seen whole. What is not text stands still, and so has been. */
static inline unsigned int linedisp_layer_rounds(const struct linedisp_layer *layer)
{
	return layer->source == LINEDISP_SOURCE_TEXT ? layer->message.scroll.rounds : 1;
}

#endif
