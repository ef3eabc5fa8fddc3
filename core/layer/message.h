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

/* How a layer shows text. */
struct linedisp_format {
	const struct linedisp_face *face;
	enum linedisp_align align;
	const struct linedisp_scroll_path *scroll;
};

/* A line of text in a layer. If it scrolls, @layout starts with the cell at the left edge. */
struct linedisp_message {
	struct linedisp_text text;
	enum linedisp_form form;
	struct linedisp_layout layout;
	int offset;		/* the columns from the line's start to that cell */
	struct linedisp_scroll scroll;
	bool cuts_number;	/* where it stands or pauses, so it shows dashes there */
	bool runs_again;	/* in `once`, since a part has changed that had passed */

	/* Lines that replace each other before their first step stand still too. */
	u64 unmoved_since;	/* when the first of them was drawn, or LINEDISP_NEVER */
	bool stuck;		/* that was over a step ago */
};

/* After start_over, and after a change of the text, the face or a setting, lay it out. */
void linedisp_message_start_over(struct linedisp_message *message);
void linedisp_message_lay_out(struct linedisp_message *message,
			      const struct linedisp_format *format);
void linedisp_message_lead_in(struct linedisp_message *message, const struct linedisp_face *face);

bool linedisp_message_step(struct linedisp_message *message, const struct linedisp_format *format);
u64 linedisp_message_due(struct linedisp_message *message, u64 now);
bool linedisp_message_shows_dashes(const struct linedisp_message *message);

void linedisp_message_draw(const struct linedisp_message *message,
			   const struct linedisp_format *format, const struct linedisp_pen *pen);
void linedisp_message_to_cells(const struct linedisp_message *message,
			       const struct linedisp_format *format, bool stops,
			       struct linedisp_cell *row);

#endif
