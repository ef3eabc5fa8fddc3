/* SPDX-License-Identifier: GPL-2.0-only */
/* Putting a line's cells in the places of a grid. */
#ifndef LINEDISP_LAYOUT_H
#define LINEDISP_LAYOUT_H

#include <linux/types.h>

#include "cell.h"
#include "reader.h"

/* Blank cells between the end of a scrolling line and its next start, at most. */
#define LINEDISP_SCROLL_GAP	3U

enum linedisp_align {
	LINEDISP_ALIGN_AUTO,
	LINEDISP_ALIGN_LEFT,
	LINEDISP_ALIGN_RIGHT,
	LINEDISP_ALIGN_CENTER,
};

unsigned int linedisp_indent(struct linedisp_text text, enum linedisp_align align,
			     unsigned int spare);
bool linedisp_layout_still(struct linedisp_cell *row, const struct linedisp_grid *grid,
			   struct linedisp_text text, enum linedisp_align align);
unsigned int linedisp_layout_scrolled(struct linedisp_cell *row, const struct linedisp_grid *grid,
				      struct linedisp_text text, unsigned int step);
int linedisp_layout_positioned(struct linedisp_patch *patch, const struct linedisp_grid *grid,
			       const struct linedisp_reader *reader);
void linedisp_row_clear(struct linedisp_cell *row);
size_t linedisp_row_spell(const struct linedisp_cell *row, unsigned int cells, u8 *text);

#endif
