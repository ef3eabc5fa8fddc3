/* SPDX-License-Identifier: GPL-2.0-only */
/* A layer's line of text, and how it takes up the layer: whole, cut off, or scrolling. */
#ifndef LINEDISP_LAYER_MESSAGE_H
#define LINEDISP_LAYER_MESSAGE_H

#include <linux/types.h>

#include "../text/text.h"
#include "layout.h"
#include "scroll.h"

enum linedisp_form {
	LINEDISP_WHOLE,
	LINEDISP_CUT,
	LINEDISP_SCROLLING,
};

/* A line of text in a layer. If it scrolls, @layout starts with the cell at the left edge. */
struct linedisp_message {
	struct linedisp_text text;
	enum linedisp_form form;
	struct linedisp_layout layout;
	int offset;	/* the columns from the line's start to that cell */
	struct linedisp_scroll scroll;

	/* What @layout has in place of a number that would be cut. */
	struct linedisp_glyph dashes[LINEDISP_MAX_CELLS];
};

int linedisp_message_set(struct linedisp_message *message, const struct linedisp_text *text);
void linedisp_message_clear(struct linedisp_message *message);
void linedisp_message_lay_out(struct linedisp_message *message, const struct linedisp_face *face,
			      enum linedisp_align align,
			      const struct linedisp_scroll_path *settings);
void linedisp_message_advance(struct linedisp_message *message, u64 now);
void linedisp_message_draw(const struct linedisp_message *message,
			   const struct linedisp_face *face, const struct linedisp_pen *pen);
void linedisp_message_to_cells(const struct linedisp_message *message,
			       const struct linedisp_face *face, enum linedisp_align align,
			       struct linedisp_cell *row);

#endif
