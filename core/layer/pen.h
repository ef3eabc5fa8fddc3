/* SPDX-License-Identifier: GPL-2.0-only */
/* Drawing one cell: on a canvas as strokes or a bitmap, or as the segments of a digit. */
#ifndef LINEDISP_PEN_H
#define LINEDISP_PEN_H

#include <linux/types.h>

#include "../font/segment_map.h"
#include "canvas.h"
#include "face.h"
#include "wave.h"

/**
 * struct linedisp_pen - what drawing needs. It has either @row or @canvas.
 * @row: where the cells of a face of digits go
 * @canvas: the pixels for any other face
 * @map: the segments of each character
 * @shader: the styles. If that is dimmable, a pixel gets a lightness and not a colour.
 * @color: the default colour
 * @bicolor: the ink's colour counts
 */
struct linedisp_pen {
	struct linedisp_cell *row;
	struct linedisp_canvas canvas;
	const struct linedisp_map *map;
	struct linedisp_shader *shader;
	u8 color;
	bool bicolor;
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
void linedisp_light_row(struct linedisp_lit_cell *lit, const struct linedisp_cell *row,
			const struct linedisp_grid *grid, const struct linedisp_map *map,
			struct linedisp_shader *shader);

#endif
