/* SPDX-License-Identifier: GPL-2.0-only */
/* A face: a font at the size that suits a layer, and so how wide each cell is. */
#ifndef LINEDISP_FACE_H
#define LINEDISP_FACE_H

#include <linux/types.h>

#include "../font/font.h"
#include "../font/segment_map.h"
#include "../text/cell.h"

struct linedisp_box {
	int x;
	int y;
	int width;
	int height;
};

enum linedisp_face_kind {
	LINEDISP_DIGITS,	/* separate cells, of segments or pixels; a column is a cell */
	LINEDISP_BARS,		/* too few pixels for glyphs, so each is a column */
	LINEDISP_STROKES,	/* the 7-segment map, drawn in pixels */
	LINEDISP_BITMAPS,
};

enum linedisp_spacing {
	/* Marks have columns of their own. On digits a mark has the same form in every place. */
	LINEDISP_PROPORTIONAL,
	/* Glyphs are as wide as digits. A stroked point adds nothing, nor does a digit's LED. */
	LINEDISP_FIXED,
	/* No mark adds anything. */
	LINEDISP_TIGHT,
};

/* How text looks in a layer. On pixels, @grid has as many cells as there is room for digits. */
struct linedisp_face {
	enum linedisp_face_kind kind;
	struct linedisp_grid grid;
	int columns;				/* the layer's width */
	enum linedisp_spacing loosest;		/* the first spacing that still text tries */
	enum linedisp_spacing tightest;		/* and the last */
	const struct linedisp_font *font;	/* or NULL */
	const struct linedisp_font *fallback;	/* for what that or the strokes lack; or NULL */
	const struct linedisp_map *map;		/* of the strokes */
	int rows;				/* the layer's height */
	int width;				/* of a digit */
	int height;
	int gap;				/* the columns between two glyphs */
	int top;				/* the digits' first row */
	int left;				/* their first column in the bitmaps or layer */
	int first;				/* of the board's separate cells */
};

/* A cell, and the columns that it takes. */
struct linedisp_sized_cell {
	struct linedisp_cell cell;
	const struct linedisp_font *font;	/* that has its glyph, or NULL */
	struct linedisp_bitmap bitmap;		/* the glyph there */
	int left;			/* the bitmap's column that is the cell's first */
	int glyph_width;
	int marks_width;		/* 0 if the marks make do with the gap */
	int advance;			/* from the cell's start to the next one's */
	int width;			/* the same without the dark columns at the end */
};

bool linedisp_font_fits(const struct linedisp_font *font, int rows);
void linedisp_digit_face(struct linedisp_face *face, const struct linedisp_grid *grid);
void linedisp_pixel_face(struct linedisp_face *face, const struct linedisp_font *font,
			 const struct linedisp_map *map, int width, int height);
void linedisp_box_face(struct linedisp_face *face, const struct linedisp_font *font,
		       const struct linedisp_map *map, struct linedisp_box box,
		       const struct linedisp_grid *cells);
const struct linedisp_font *linedisp_find_bitmap(const struct linedisp_face *face, u32 codepoint,
						 struct linedisp_bitmap *bitmap);
void linedisp_size_cell(struct linedisp_sized_cell *sized, const struct linedisp_face *face,
			enum linedisp_spacing spacing);
unsigned int linedisp_digit_marks(const struct linedisp_grid *grid, enum linedisp_spacing spacing,
				  int x, int first);

/* The marks that a cell at column @x can have, in text that began at column @first. */
static inline unsigned int linedisp_face_marks(const struct linedisp_face *face,
					       enum linedisp_spacing spacing, int x, int first)
{
	if (face->kind == LINEDISP_DIGITS)
		return linedisp_digit_marks(&face->grid, spacing, x, first);
	if (face->kind == LINEDISP_STROKES || spacing == LINEDISP_TIGHT)
		return LINEDISP_POINT | LINEDISP_LONE_POINT | LINEDISP_COLON;
	return LINEDISP_MARKS_ARE_GLYPHS;
}

/*
 * Takes the cell at column @x from @run, whose text began at column @first. Returns
 * the columns that it takes, which for the last cell end with its last lit one.
 */
static inline int linedisp_next_cell(struct linedisp_sized_cell *sized,
				     const struct linedisp_face *face, struct linedisp_run *run,
				     enum linedisp_spacing spacing, int x, int first)
{
	if (linedisp_has_bare_cell(run))
		sized->cell = (struct linedisp_cell){ run->glyphs[run->start++] };
	else
		linedisp_take_cell(&sized->cell, run, face->grid.point_bit,
				   linedisp_face_marks(face, spacing, x, first));

	if (face->kind == LINEDISP_DIGITS) {
		sized->glyph_width = 1;
		return 1;
	}
	linedisp_size_cell(sized, face, spacing);
	return linedisp_run_is_empty(run) ? sized->width : sized->advance;
}

static inline int linedisp_face_pitch(const struct linedisp_face *face)
{
	return face->width + face->gap;
}

#endif
