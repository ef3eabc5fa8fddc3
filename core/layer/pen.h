/* SPDX-License-Identifier: GPL-2.0-only */
/* Drawing one cell on a canvas, as strokes or in a bitmap font. */
#ifndef LINEDISP_PEN_H
#define LINEDISP_PEN_H

#include <linux/types.h>

#include "../font/bitmap.h"
#include "../text/cell.h"
#include "canvas.h"
#include "digits.h"
#include "wave.h"

/**
 * struct linedisp_face - a font at the size that suits a canvas
 * @font: the bitmaps, or NULL for the 7-segment map as strokes
 * @width: columns of a digit
 * @height: rows of a digit
 * @gap: columns between two glyphs; 0 where there is no room for any, and each is a bar
 * @top: the digits' first row
 * @left: their first column in the bitmaps
 */
struct linedisp_face {
	const struct linedisp_font *font;
	int width;
	int height;
	int gap;
	int top;
	int left;
};

enum linedisp_spacing {
	LINEDISP_PROPORTIONAL,	/* marks have columns of their own */
	LINEDISP_FIXED,		/* glyphs are as wide as digits; a stroked point adds nothing */
	LINEDISP_TIGHT,		/* and no mark does */
};

/**
 * struct linedisp_pen - what drawing needs
 * @canvas: where to draw
 * @face: the font
 * @map: the 7-segment map
 * @shader: the styles
 * @color: the default colour
 * @bicolor: the ink's colour counts
 * @spacing: how wide cells are
 */
struct linedisp_pen {
	struct linedisp_canvas *canvas;
	const struct linedisp_face *face;
	const struct linedisp_map *map;
	struct linedisp_shader *shader;
	u8 color;
	bool bicolor;
	enum linedisp_spacing spacing;
};

struct linedisp_face linedisp_face_for(const struct linedisp_font *font, int width, int height);
int linedisp_cell_advance(const struct linedisp_pen *pen, const struct linedisp_cell *cell);
int linedisp_cell_slack(const struct linedisp_pen *pen, const struct linedisp_cell *cell);
void linedisp_draw_cell(const struct linedisp_pen *pen, const struct linedisp_cell *cell, int x);

static inline bool linedisp_face_is_bars(const struct linedisp_face *face)
{
	return !face->gap;
}

static inline int linedisp_face_pitch(const struct linedisp_face *face)
{
	return face->width + face->gap;
}

#endif
