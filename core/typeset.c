// SPDX-License-Identifier: GPL-2.0-only
/* Drawing a whole line, or a row of cells, on a canvas. */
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

	grid.cells = clamp((width + face->gap) / linedisp_face_pitch(face), 1, LINEDISP_MAX_CELLS);
	return grid;
}

/* In a bitmap font the marks are characters like any other. */
static struct linedisp_cell read_cell(const struct linedisp_pen *pen,
				      struct linedisp_reader *reader)
{
	return pen->face->font ? linedisp_read_glyph(reader, open_grid.point_bit) :
				 linedisp_read_cell(reader, &open_grid, 0);
}

int linedisp_text_width(const struct linedisp_pen *pen, struct linedisp_text text)
{
	struct linedisp_reader reader;
	int width = 0, slack = 0;

	linedisp_reader_init(&reader, text);
	while (reader.more) {
		struct linedisp_cell cell = read_cell(pen, &reader);

		width += linedisp_cell_advance(pen, &cell);
		slack = linedisp_cell_slack(pen, &cell);
	}
	return width - slack;
}

/* Stroked marks give up their columns if that saves @text from scrolling. */
enum linedisp_spacing linedisp_text_spacing(struct linedisp_pen pen, struct linedisp_text text)
{
	int spacing;

	if (pen.face->font)
		return LINEDISP_PROPORTIONAL;

	for (spacing = LINEDISP_PROPORTIONAL; spacing <= LINEDISP_TIGHT; spacing++) {
		pen.spacing = spacing;
		if (linedisp_text_width(&pen, text) <= pen.canvas->width)
			return pen.spacing;
	}
	return LINEDISP_PROPORTIONAL;
}

void linedisp_draw_text(const struct linedisp_pen *pen, struct linedisp_text text, int x)
{
	struct linedisp_reader reader;

	linedisp_reader_init(&reader, text);
	while (reader.more && x < pen->canvas->width) {
		struct linedisp_cell cell = read_cell(pen, &reader);
		int next = x + linedisp_cell_advance(pen, &cell);

		if (next > 0)
			linedisp_draw_cell(pen, &cell, x);
		x = next;
	}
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
