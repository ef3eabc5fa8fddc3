// SPDX-License-Identifier: GPL-2.0-only
/* Drawing one cell on a canvas, as strokes or in a bitmap font. */
#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "../text/unicode.h"
#include "pen.h"

/* The columns that dots add to a stroked cell: a dark one on either side of the gap. */
#define DOT_ROOM		2

/* Smaller digits are only legible with their corners filled, and with flat dots. */
#define OPEN_CORNERS_WIDTH	5
#define TALL_HEIGHT		9

/* The least room for a stroked digit, with the row of its point. */
#define LEAST_WIDTH		3
#define LEAST_HEIGHT		6

/* Sizes the strokes so that four digits and a colon fill a panel of 24 or 32 columns. */
struct linedisp_face linedisp_face_for(const struct linedisp_font *font, int width, int height)
{
	int pitch = clamp(width / 4, 4, 8) & ~1;
	int gap = pitch > 4 ? 2 : 1;
	int rows = min(height, pitch > 4 ? 16 : 8);

	if (font)
		return (struct linedisp_face){
			font, font->width, font->height, 1, (height - font->height) / 2
		};

	if (width < LEAST_WIDTH || height < LEAST_HEIGHT)
		return (struct linedisp_face){ .width = 1, .height = height };

	/* The last row is the point's. */
	return (struct linedisp_face){ NULL, pitch - gap, rows - 1, gap, (height - rows) / 2 };
}

static bool font_pixel(const struct linedisp_font *font, u8 code, int x, int y)
{
	unsigned int strip = (code - ' ') / LINEDISP_GLYPHS_PER_STRIP;
	unsigned int slot = (code - ' ') % LINEDISP_GLYPHS_PER_STRIP;

	return font->rows[strip * font->height + y] >> (slot * (font->width + 1) + x) & 1;
}

/* The box around the lit pixels of a character; empty for the space. */
static struct linedisp_box font_extent(const struct linedisp_font *font, u8 code)
{
	unsigned long columns = 0, rows = 0;
	int x, y;

	for (y = 0; y < font->height; y++) {
		for (x = 0; x < font->width; x++) {
			if (font_pixel(font, code, x, y)) {
				columns |= BIT(x);
				rows |= BIT(y);
			}
		}
	}
	if (!columns)
		return (struct linedisp_box){};

	return (struct linedisp_box){
		__ffs(columns), __ffs(rows),
		__fls(columns) - __ffs(columns) + 1, __fls(rows) - __ffs(rows) + 1,
	};
}

static bool has_bitmap(const struct linedisp_pen *pen, const struct linedisp_glyph *glyph)
{
	return pen->face->font && !glyph->raw && glyph->code != LINEDISP_CHAR_UNKNOWN;
}

/* The columns that @glyph takes. Digits are equally wide, so that numbers stand still. */
static struct linedisp_box glyph_columns(const struct linedisp_pen *pen,
					 const struct linedisp_glyph *glyph)
{
	struct linedisp_box box = { .width = pen->face->width };

	if (pen->spacing != LINEDISP_PROPORTIONAL || !has_bitmap(pen, glyph) ||
	    isdigit(glyph->code))
		return box;

	if (glyph->code == ' ')
		return (struct linedisp_box){ .width = pen->face->width / 2 };
	return font_extent(pen->face->font, glyph->code);
}

static int bitmap_room(const struct linedisp_pen *pen, const struct linedisp_mark *mark)
{
	return mark->code ? font_extent(pen->face->font, mark->code).width + pen->face->gap : 0;
}

/* The columns that the marks add to @cell; 0 if they make do with the gap. */
static int marks_room(const struct linedisp_pen *pen, const struct linedisp_cell *cell)
{
	if (pen->spacing == LINEDISP_TIGHT || linedisp_face_is_bars(pen->face))
		return 0;
	if (pen->face->font)
		return bitmap_room(pen, &cell->point) + bitmap_room(pen, &cell->colon);
	if (cell->colon.code || (cell->point.code && pen->spacing == LINEDISP_PROPORTIONAL))
		return DOT_ROOM;
	return 0;
}

/* The columns from the start of @cell to the start of the next. */
int linedisp_cell_advance(const struct linedisp_pen *pen, const struct linedisp_cell *cell)
{
	return glyph_columns(pen, &cell->glyph).width + pen->face->gap + marks_room(pen, cell);
}

/* How many of those columns, at their end, are dark. */
int linedisp_cell_slack(const struct linedisp_pen *pen, const struct linedisp_cell *cell)
{
	if (marks_room(pen, cell))
		return 1;
	return cell->point.code || cell->colon.code ? 0 : pen->face->gap;
}

static void paint(const struct linedisp_pen *pen, struct linedisp_box box, struct linedisp_ink ink)
{
	if (box.x + box.width <= 0 || box.x >= pen->canvas->width ||
	    !linedisp_shade(pen->shader, ink.style))
		return;

	box.y += pen->face->top;
	linedisp_canvas_fill(pen->canvas, box, pen->bicolor && ink.color ? ink.color : pen->color);
}

static void draw_bitmap(const struct linedisp_pen *pen, u8 code, struct linedisp_ink ink, int left)
{
	const struct linedisp_font *font = pen->face->font;
	int x, y;

	for (y = 0; y < font->height; y++) {
		for (x = 0; x < font->width; x++) {
			if (font_pixel(font, code, x, y))
				paint(pen, (struct linedisp_box){ left + x, y, 1, 1 }, ink);
		}
	}
}

static void draw_strokes(const struct linedisp_pen *pen, u8 pattern, struct linedisp_ink ink, int x)
{
	int inset = pen->face->width >= OPEN_CORNERS_WIDTH && pen->face->height >= TALL_HEIGHT;
	int right = x + pen->face->width - 1;
	int middle = (pen->face->height - 1) / 2;
	int across = pen->face->width - 2 * inset;
	int down = middle + 1 - 2 * inset;
	const struct linedisp_box strokes[] = {
		[BIT_SEG7_A] = { x + inset, 0, across, 1 },
		[BIT_SEG7_B] = { right, inset, 1, down },
		[BIT_SEG7_C] = { right, middle + inset, 1, down },
		[BIT_SEG7_D] = { x + inset, 2 * middle, across, 1 },
		[BIT_SEG7_E] = { x, middle + inset, 1, down },
		[BIT_SEG7_F] = { x, inset, 1, down },
		[BIT_SEG7_G] = { x + inset, middle, across, 1 },
		/* A point that the map itself sets */
		{ right + 1, pen->face->height, pen->face->gap, 1 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(strokes); i++) {
		if (pattern & BIT(i))
			paint(pen, strokes[i], ink);
	}
}

/* Draws the marks as dots, in columns of their own after the digit that ends at @x. */
static void draw_dots(const struct linedisp_pen *pen, const struct linedisp_cell *cell, int x)
{
	const struct linedisp_face *face = pen->face;
	struct linedisp_box dot = { x + 1, 0, face->gap, face->height >= TALL_HEIGHT ? 2 : 1 };
	int from_edge = face->height / 3 + 1 - dot.height;

	if (cell->point.code) {
		dot.y = face->height - dot.height;
		paint(pen, dot, cell->point.ink);
	}
	if (cell->colon.code) {
		dot.y = from_edge;
		paint(pen, dot, cell->colon.ink);
		dot.y = face->height - from_edge - dot.height;
		paint(pen, dot, cell->colon.ink);
	}
}

/* In the gap a dot would merge with the digits, so either mark is a point below the baseline. */
static void draw_low_point(const struct linedisp_pen *pen, const struct linedisp_cell *cell, int x)
{
	const struct linedisp_mark *mark = cell->point.code ? &cell->point : &cell->colon;

	if (mark->code)
		paint(pen, (struct linedisp_box){ x, pen->face->height, pen->face->gap, 1 },
		      mark->ink);
}

static int draw_mark(const struct linedisp_pen *pen, const struct linedisp_mark *mark, int x)
{
	if (mark->code)
		draw_bitmap(pen, mark->code, mark->ink,
			    x - font_extent(pen->face->font, mark->code).x);
	return x + bitmap_room(pen, mark);
}

void linedisp_draw_cell(const struct linedisp_pen *pen, const struct linedisp_cell *cell, int x)
{
	const struct linedisp_glyph *glyph = &cell->glyph;
	struct linedisp_box columns = glyph_columns(pen, glyph);

	if (has_bitmap(pen, glyph))
		draw_bitmap(pen, glyph->code, glyph->ink, x - columns.x);
	else if (!linedisp_face_is_bars(pen->face))
		draw_strokes(pen, linedisp_map_glyph(pen->map, glyph), glyph->ink, x);
	else if (linedisp_map_glyph(pen->map, glyph))
		paint(pen, (struct linedisp_box){ x, 0, 1, pen->face->height }, glyph->ink);

	x += columns.width;
	if (!marks_room(pen, cell))
		draw_low_point(pen, cell, x);
	else if (pen->face->font)
		draw_mark(pen, &cell->colon, draw_mark(pen, &cell->point, x + pen->face->gap));
	else
		draw_dots(pen, cell, x);
}
