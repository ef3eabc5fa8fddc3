/* SPDX-License-Identifier: GPL-2.0-only */
/* Drawing a whole line, or a row of cells, on a canvas. */
#ifndef LINEDISP_TYPESET_H
#define LINEDISP_TYPESET_H

#include <linux/types.h>

#include "../text/number.h"
#include "../text/reader.h"
#include "pen.h"

struct linedisp_grid linedisp_pixel_grid(const struct linedisp_face *face, int width);
int linedisp_pass_drawn_cell(const struct linedisp_pen *pen, struct linedisp_reader *reader);
int linedisp_fit_text(struct linedisp_pen *pen, struct linedisp_reader *text,
		      const struct linedisp_outline *outline);
unsigned int linedisp_cut_text(const struct linedisp_pen *pen, struct linedisp_reader text);
int linedisp_draw_text(const struct linedisp_pen *pen, struct linedisp_reader text, int x);
void linedisp_draw_row(struct linedisp_pen pen, const struct linedisp_cell *row,
		       unsigned int cells);

#endif
