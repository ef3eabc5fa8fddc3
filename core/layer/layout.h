/* SPDX-License-Identifier: GPL-2.0-only */
/* Where a line's glyphs go in a layer, on digits and on pixels alike. */
#ifndef LINEDISP_LAYOUT_H
#define LINEDISP_LAYOUT_H

#include <linux/types.h>

#include "../text/number.h"
#include "face.h"
#include "pen.h"

enum linedisp_align {
	LINEDISP_ALIGN_AUTO,
	LINEDISP_ALIGN_LEFT,
	LINEDISP_ALIGN_RIGHT,
	LINEDISP_ALIGN_CENTER,
};

/* The glyphs of @run, from column @x on. */
struct linedisp_layout {
	struct linedisp_run run;
	int x;
	enum linedisp_spacing spacing;
	bool stands;	/* so no digit may stick out: a part of one could pass for another */
};

/* How a layout fares in its layer. */
struct linedisp_extent {
	int end;		/* the column after its last cell that starts in the layer */
	unsigned int start;	/* the first glyph that does not stick out on the left */
	unsigned int cut;	/* the first glyph that is not wholly in it, marks aside */
	unsigned int colons;	/* how many cells have a colon */
	bool fits;		/* nothing is left over or sticks out */
};

struct linedisp_extent linedisp_typeset(const struct linedisp_layout *layout,
					const struct linedisp_face *face,
					const struct linedisp_pen *pen);
bool linedisp_fit(struct linedisp_layout *layout, const struct linedisp_face *face,
		  struct linedisp_run run, const struct linedisp_content *content,
		  enum linedisp_align align);
bool linedisp_mark_fits(const struct linedisp_face *face, unsigned int place, char mark);
bool linedisp_draw_row(const struct linedisp_pen *pen, const struct linedisp_face *face,
		       const struct linedisp_cell *row, unsigned int written);
void linedisp_draw_dashes(const struct linedisp_pen *pen, const struct linedisp_face *face,
			  struct linedisp_ink ink, enum linedisp_align align);

#endif
