/* SPDX-License-Identifier: GPL-2.0-only */
/* Drawing one cell: on a canvas as strokes or a bitmap, or as the segments of a digit. */
#ifndef LINEDISP_PEN_H
#define LINEDISP_PEN_H

#include <linux/types.h>

#include "../font/segment_map.h"
#include "face.h"
#include "wave.h"

/* A picture of a byte a pixel. @stride is from one row to the next: it may be part of another. */
struct linedisp_canvas {
	u8 *pixels;
	int width;
	int height;
	int stride;
};

/* What drawing needs: @row for a face of digits, and the rest for any other. */
struct linedisp_pen {
	struct linedisp_cell *row;
	struct linedisp_canvas canvas;
	const struct linedisp_map *map;
	struct linedisp_shader *shader;	/* if it is dimmable, a pixel gets a lightness */
	u8 color;			/* the default */
	bool bicolor;			/* the ink's colour counts */
};

/* A digit at one moment: its segments with the point bit, and how bright it is. */
struct linedisp_lit_cell {
	u16 pattern;
	u8 level;
	u8 point_level;
	bool colon;
};

void linedisp_paint_cell(const struct linedisp_pen *pen, const struct linedisp_face *face,
			 const struct linedisp_sized_cell *sized, int x);
void linedisp_paint_row(const struct linedisp_pen *pen, const struct linedisp_face *face,
			const struct linedisp_cell *row);
void linedisp_light_row(struct linedisp_lit_cell *lit, const struct linedisp_cell *row,
			const struct linedisp_grid *grid, const struct linedisp_map *map,
			struct linedisp_shader *shader);

#endif
