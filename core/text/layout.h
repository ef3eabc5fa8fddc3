/* SPDX-License-Identifier: GPL-2.0-only */
/* Putting a line's cells in the places of a grid. */
#ifndef LINEDISP_LAYOUT_H
#define LINEDISP_LAYOUT_H

#include <linux/types.h>

#include "cell.h"
#include "number.h"
#include "reader.h"

enum linedisp_align {
	LINEDISP_ALIGN_AUTO,
	LINEDISP_ALIGN_LEFT,
	LINEDISP_ALIGN_RIGHT,
	LINEDISP_ALIGN_CENTER,
};

unsigned int linedisp_indent(const struct linedisp_reader *text, enum linedisp_align align,
			     unsigned int spare);
bool linedisp_layout_still(struct linedisp_cell *row, const struct linedisp_grid *grid,
			   struct linedisp_reader text, const struct linedisp_outline *outline,
			   enum linedisp_align align);
unsigned int linedisp_layout_cut(struct linedisp_cell *row, const struct linedisp_grid *grid,
				 struct linedisp_reader text);
struct linedisp_cell linedisp_read_moving_cell(struct linedisp_reader *reader,
					       const struct linedisp_grid *grid);
unsigned int linedisp_layout_moving(struct linedisp_cell *row, const struct linedisp_grid *grid,
				    struct linedisp_reader text, unsigned int place);
int linedisp_layout_positioned(struct linedisp_patch *patch, const struct linedisp_grid *grid,
			       struct linedisp_text text);
void linedisp_row_clear(struct linedisp_cell *row, unsigned int cells);
size_t linedisp_row_spell(const struct linedisp_cell *row, unsigned int cells, u8 *text);

#endif
