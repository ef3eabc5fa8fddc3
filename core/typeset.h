/* SPDX-License-Identifier: GPL-2.0-only */
/* Drawing a whole line, or a row of cells, on a canvas. */
#ifndef LINEDISP_TYPESET_H
#define LINEDISP_TYPESET_H

#include <linux/types.h>

#include "pen.h"
#include "reader.h"

struct linedisp_grid linedisp_pixel_grid(const struct linedisp_face *face, int width);
enum linedisp_spacing linedisp_text_spacing(struct linedisp_pen pen, struct linedisp_text text);
int linedisp_text_width(const struct linedisp_pen *pen, struct linedisp_text text);
void linedisp_draw_text(const struct linedisp_pen *pen, struct linedisp_text text, int x);
void linedisp_draw_row(struct linedisp_pen pen, const struct linedisp_cell *row,
		       unsigned int cells);

#endif
