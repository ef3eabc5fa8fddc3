// SPDX-License-Identifier: GPL-2.0-only
/* Drawing one cell on a canvas, as strokes or in a bitmap font. */
#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "../text/unicode.h"
#include "pen.h"

#define DEGREE_SIGN		0x00b0

/* The columns that dots add to a stroked cell: a dark one on either side of the gap. */
#define DOT_ROOM		2

/* Smaller digits are only legible with their corners filled, and with flat dots. */
#define OPEN_CORNERS_WIDTH	5
#define TALL_HEIGHT		9

/* The least room for a stroked digit, with the row of its point. */
#define LEAST_WIDTH		3
#define LEAST_HEIGHT		6

/* A font for Han characters is far wider than its digits, which set the size of a cell. */
static struct linedisp_face bitmap_face(const struct linedisp_font *font, int height)
{
	struct linedisp_columns digits = {};
	u32 digit;

	for (digit = '0'; digit <= '9'; digit++) {
		const u8 *bitmap = font->find(font, digit);

		digits = linedisp_join_columns(digits, linedisp_lit_columns(font, bitmap));
	}

	return (struct linedisp_face){
		.font = font,
		.width = digits.width ?: font->width,
		.height = font->height,
		.gap = 1,
		.top = (height - font->height) / 2,
		.left = digits.x,
	};
}

/* Sizes the strokes so that four digits and a colon fill a panel of 24 or 32 columns. */
struct linedisp_face linedisp_face_for(const struct linedisp_font *font, int width, int height)
{
	int pitch = clamp(width / 4, 4, 8) & ~1;
	int gap = pitch > 4 ? 2 : 1;
	int rows = min(height, pitch > 4 ? 16 : 8);

	if (font)
		return bitmap_face(font, height);

	if (width < LEAST_WIDTH || height < LEAST_HEIGHT)
		return (struct linedisp_face){ .width = 1, .height = height };

	/* The last row is the point's. */
	return (struct linedisp_face){ NULL, pitch - gap, rows - 1, gap, (height - rows) / 2 };
}

static const u8 *bitmap_of_code(const struct linedisp_font *font, u8 code)
{
	if (code == LINEDISP_CHAR_UNKNOWN)
		return NULL;
	return font->find(font, code == LINEDISP_CHAR_DEGREE ? DEGREE_SIGN : code);
}

/* The letter itself, or else its spelling. What has neither is drawn as strokes. */
static const u8 *bitmap_of(const struct linedisp_pen *pen, const struct linedisp_glyph *glyph)
{
	const struct linedisp_font *font = pen->face->font;

	if (!font || glyph->raw || glyph->code == ' ')
		return NULL;
	return (glyph->letter ? font->find(font, glyph->letter) : NULL) ?:
	       bitmap_of_code(font, glyph->code);
}

/* The columns that @glyph takes. Digits are equally wide, so that numbers stand still. */
static struct linedisp_columns glyph_columns(const struct linedisp_pen *pen,
					     const struct linedisp_glyph *glyph, const u8 *bitmap)
{
	const struct linedisp_face *face = pen->face;
	struct linedisp_columns lit, cell = { face->left, face->width };

	if (!face->font || glyph->raw || (!bitmap && glyph->code != ' '))
		return cell;

	lit = linedisp_lit_columns(face->font, bitmap);
	if (pen->spacing != LINEDISP_PROPORTIONAL || isdigit(glyph->code))
		return linedisp_join_columns(cell, lit);
	return lit.width ? lit : (struct linedisp_columns){ .width = max(face->width / 2, 1) };
}

static int bitmap_room(const struct linedisp_pen *pen, const struct linedisp_mark *mark)
{
	const struct linedisp_font *font = pen->face->font;
	const u8 *bitmap = mark->code ? font->find(font, mark->code) : NULL;

	return bitmap ? linedisp_lit_columns(font, bitmap).width + pen->face->gap : 0;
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
	return glyph_columns(pen, &cell->glyph, bitmap_of(pen, &cell->glyph)).width +
	       pen->face->gap + marks_room(pen, cell);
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

static void draw_bitmap(const struct linedisp_pen *pen, const u8 *bitmap, struct linedisp_ink ink,
			int left)
{
	const struct linedisp_font *font = pen->face->font;
	int y;

	for (y = 0; y < font->height; y++) {
		u64 row = linedisp_bitmap_row(font, bitmap, y);
		int x;

		for (x = left; row; x++, row <<= 1) {
			if (row & LINEDISP_FIRST_COLUMN)
				paint(pen, (struct linedisp_box){ x, y, 1, 1 }, ink);
		}
	}
}

/* A point in the gap at @x: below the glyphs, or in their last row if they reach the edge. */
static struct linedisp_box low_point(const struct linedisp_pen *pen, int x)
{
	const struct linedisp_face *face = pen->face;

	return (struct linedisp_box){
		x, min(face->height, pen->canvas->height - face->top - 1), face->gap, 1
	};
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
		low_point(pen, right + 1),
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(strokes); i++) {
		if (pattern & BIT(i))
			paint(pen, strokes[i], ink);
	}
}

static void draw_pattern(const struct linedisp_pen *pen, u8 pattern, struct linedisp_ink ink, int x)
{
	if (!linedisp_face_is_bars(pen->face))
		draw_strokes(pen, pattern, ink, x);
	else if (pattern)
		paint(pen, (struct linedisp_box){ x, 0, 1, pen->face->height }, ink);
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
		paint(pen, low_point(pen, x), mark->ink);
}

static int draw_mark(const struct linedisp_pen *pen, const struct linedisp_mark *mark, int x)
{
	const struct linedisp_font *font = pen->face->font;
	const u8 *bitmap = mark->code ? font->find(font, mark->code) : NULL;

	if (bitmap)
		draw_bitmap(pen, bitmap, mark->ink, x - linedisp_lit_columns(font, bitmap).x);
	return x + bitmap_room(pen, mark);
}

void linedisp_draw_cell(const struct linedisp_pen *pen, const struct linedisp_cell *cell, int x)
{
	const struct linedisp_glyph *glyph = &cell->glyph;
	const u8 *bitmap = bitmap_of(pen, glyph);
	struct linedisp_columns columns = glyph_columns(pen, glyph, bitmap);

	if (bitmap)
		draw_bitmap(pen, bitmap, glyph->ink, x - columns.x);
	else if (!pen->face->font || glyph->raw || glyph->code != ' ')
		draw_pattern(pen, linedisp_map_glyph(pen->map, glyph), glyph->ink, x);

	x += columns.width;
	if (!marks_room(pen, cell))
		draw_low_point(pen, cell, x);
	else if (pen->face->font)
		draw_mark(pen, &cell->colon, draw_mark(pen, &cell->point, x + pen->face->gap));
	else
		draw_dots(pen, cell, x);
}
