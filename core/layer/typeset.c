// SPDX-License-Identifier: GPL-2.0-only
/* Drawing a whole line, or a row of cells, on a canvas. */
#include <linux/errno.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "typeset.h"

/* Pixels can draw a mark anywhere. */
static const struct linedisp_grid open_grid = {
	.points = U64_MAX,
	.colons = U64_MAX,
	.point_bit = LINEDISP_SEG7_POINT,
};

struct linedisp_grid linedisp_pixel_grid(const struct linedisp_face *face, int width)
{
	struct linedisp_grid grid = open_grid;

	if (linedisp_face_is_bars(face))
		grid = (struct linedisp_grid){ .point_bit = open_grid.point_bit };
	if (face->font)
		grid.alphabet = linedisp_font_alphabet(face->font);
	grid.cells = clamp((width + face->gap) / linedisp_face_pitch(face), 1, LINEDISP_MAX_CELLS);
	return grid;
}

/* In a bitmap font, and as bars, the marks are characters like any other. */
static struct linedisp_cell read_cell(const struct linedisp_pen *pen,
				      struct linedisp_reader *reader)
{
	if (pen->face->font || linedisp_face_is_bars(pen->face))
		return linedisp_read_glyph(reader, open_grid.point_bit);
	return linedisp_read_cell(reader, &open_grid, 0);
}

/* The last cell of a line ends with its last lit column. */
static int cell_width(const struct linedisp_pen *pen, const struct linedisp_cell *cell, bool last)
{
	return linedisp_cell_advance(pen, cell) - (last ? linedisp_cell_slack(pen, cell) : 0);
}

/* Reads a cell, and returns the columns that it takes. */
int linedisp_pass_drawn_cell(const struct linedisp_pen *pen, struct linedisp_reader *reader)
{
	struct linedisp_cell cell = read_cell(pen, reader);

	return cell_width(pen, &cell, !reader->more);
}

/* The columns that @text leaves free; negative if it doesn't fit. */
static int spare_columns(const struct linedisp_pen *pen, struct linedisp_reader text)
{
	int spare = pen->canvas->width;

	while (text.more && spare >= 0)
		spare -= linedisp_pass_drawn_cell(pen, &text);
	return spare;
}

/* Stroked marks give up their columns if that saves @text from scrolling. */
static int choose_spacing(struct linedisp_pen *pen, const struct linedisp_reader *text)
{
	int spacing, spare, tightest = pen->face->font ? LINEDISP_PROPORTIONAL : LINEDISP_TIGHT;

	for (spacing = LINEDISP_PROPORTIONAL; spacing <= tightest; spacing++) {
		pen->spacing = spacing;
		spare = spare_columns(pen, *text);
		if (spare >= 0)
			return spare;
	}
	pen->spacing = LINEDISP_PROPORTIONAL;
	return -ERANGE;
}

/*
 * Sets the pen's spacing, and drops as few spaces around a number or a time as
 * let it fit. Returns the columns to spare, or -ERANGE with @text untouched.
 */
int linedisp_fit_text(struct linedisp_pen *pen, struct linedisp_reader *text,
		      const struct linedisp_outline *outline)
{
	unsigned int most_cells = pen->canvas->width / (linedisp_face_is_bars(pen->face) ? 1 : 2);
	struct linedisp_reader trimmed = *text;

	pen->spacing = LINEDISP_PROPORTIONAL;
	do {
		bool may_fit = linedisp_least_cells(&trimmed, outline) <= most_cells;
		int spare = may_fit ? choose_spacing(pen, &trimmed) : -ERANGE;

		if (spare >= 0) {
			*text = trimmed;
			return spare;
		}
	} while (linedisp_drop_space(&trimmed, outline));

	return -ERANGE;
}

/* The index of the first glyph that is not wholly on the canvas. A mark after it may be cut. */
unsigned int linedisp_cut_text(const struct linedisp_pen *pen, struct linedisp_reader text)
{
	int x = 0;

	while (text.more) {
		unsigned int index = text.index;
		struct linedisp_cell cell = read_cell(pen, &text);
		struct linedisp_cell bare = { .glyph = cell.glyph };

		if (x + cell_width(pen, &bare, true) > pen->canvas->width)
			return index;
		x += cell_width(pen, &cell, false);
	}
	return text.index;
}

/* Returns the column after the text, or one past the canvas. */
int linedisp_draw_text(const struct linedisp_pen *pen, struct linedisp_reader text, int x)
{
	while (text.more && x < pen->canvas->width) {
		struct linedisp_cell cell = read_cell(pen, &text);

		linedisp_draw_cell(pen, &cell, x);
		x += cell_width(pen, &cell, !text.more);
	}
	return x;
}

static int row_width(const struct linedisp_pen *pen, const struct linedisp_cell *row,
		     unsigned int cells)
{
	int width = -linedisp_cell_slack(pen, &row[cells - 1]);

	while (cells--)
		width += linedisp_cell_advance(pen, &row[cells]);
	return width;
}

/* A row never scrolls, so its marks get columns of their own only while those can be spared. */
void linedisp_draw_row(struct linedisp_pen pen, const struct linedisp_cell *row,
		       unsigned int cells)
{
	unsigned int i;
	int x = 0;

	pen.spacing = LINEDISP_FIXED;
	if (row_width(&pen, row, cells) > pen.canvas->width)
		pen.spacing = LINEDISP_TIGHT;

	for (i = 0; i < cells; i++) {
		linedisp_draw_cell(&pen, &row[i], x);
		x += linedisp_cell_advance(&pen, &row[i]);
	}
}
