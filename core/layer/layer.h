/* SPDX-License-Identifier: GPL-2.0-only */
/* A layer: one message or picture in a rectangle, with its font, alignment and scroll. */
#ifndef LINEDISP_LAYER_H
#define LINEDISP_LAYER_H

#include <linux/minmax.h>
#include <linux/types.h>

#include "../refusal.h"
#include "handover.h"

#define LINEDISP_DEFAULT_STEP_MS	500

enum linedisp_source {
	LINEDISP_SOURCE_TEXT,
	LINEDISP_SOURCE_CELLS,
	LINEDISP_SOURCE_IMAGE,
};

/* What one part of a display was told to show. */
struct linedisp_layer {
	struct linedisp_layer *next;	/* the zone after it; or NULL */
	struct linedisp_box box;	/* in pixels or in digits */
	bool fills;			/* @box is the whole output, whatever size that takes */
	const struct linedisp_grid *board_cells;	/* if they are separate; or NULL */

	/* Settings. After a change, call linedisp_layer_lay_out(). */
	unsigned int align;
	unsigned int color;
	struct linedisp_scroll_path scroll;
	struct linedisp_face face;

	/* Contents. For another source, @cells is room to work its cells out in. */
	enum linedisp_source source;
	struct linedisp_message message;
	struct linedisp_handover handover;
	unsigned int lines;		/* counts the texts that it has been given */
	struct linedisp_cell cells[LINEDISP_MAX_CELLS];
	unsigned int spelled;		/* how many of @cells a read gives as text */
	struct linedisp_canvas image;	/* it has memory from the first picture on */
};

/* A layer that @fills its display may be turned, so there a font has to fit the shorter side. */
static inline int linedisp_check_font(const struct linedisp_font *font, struct linedisp_box box,
				      bool fills, struct linedisp_refusal *refusal)
{
	int rows = fills ? min(box.width, box.height) : box.height;

	if (!font || font->height <= rows)
		return 0;

	return linedisp_refuse(refusal,
			       "too tall: it has %u rows, and the %s %d; use a smaller font",
			       font->height, fills ? "board" : "zone", rows);
}

/* A new layer is of no use until an output has placed it. */
struct linedisp_layer *linedisp_layer_alloc(void);
void linedisp_layer_free(struct linedisp_layer *layer);
void linedisp_layer_copy_settings(struct linedisp_layer *to, const struct linedisp_layer *from);
int linedisp_layer_reserve(struct linedisp_layer *layer);
void linedisp_layer_place(struct linedisp_layer *layer, struct linedisp_box box,
			  const struct linedisp_grid *cells, const struct linedisp_map *map);
void linedisp_layer_lay_out(struct linedisp_layer *layer);

int linedisp_layer_set_font(struct linedisp_layer *layer, const struct linedisp_font *font,
			    struct linedisp_refusal *refusal);
const char *linedisp_layer_font_name(const struct linedisp_layer *layer);

int linedisp_layer_apply(struct linedisp_layer *layer, struct linedisp_draft *draft);
void linedisp_layer_take_text(struct linedisp_layer *layer, struct linedisp_text *text);
void linedisp_layer_clear(struct linedisp_layer *layer);
void linedisp_layer_patch(struct linedisp_layer *layer, const struct linedisp_patch *patch);
u8 *linedisp_layer_new_image(struct linedisp_layer *layer, int width, int height);
size_t linedisp_layer_read(const struct linedisp_layer *layer, char *text, size_t size);

void linedisp_layer_hold(struct linedisp_layer *layer);
void linedisp_layer_uncover(struct linedisp_layer *layer);
void linedisp_layer_advance(struct linedisp_layer *layer, u64 now);
const struct linedisp_cell *linedisp_layer_cells(struct linedisp_layer *layer);
void linedisp_layer_draw(struct linedisp_layer *layer, struct linedisp_pen *pen);

/* How often it has been seen whole. What is not text stands still, and so has been. */
static inline unsigned int linedisp_layer_rounds(const struct linedisp_layer *layer)
{
	return layer->source == LINEDISP_SOURCE_TEXT ? layer->message.scroll.rounds : 1;
}

#endif
