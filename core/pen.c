// SPDX-License-Identifier: GPL-2.0-only
/* Drawing one cell on a canvas, as strokes or in a bitmap font. */
#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "pen.h"
#include "unicode.h"

/* The columns that a stroked colon adds to its cell. */
#define COLON_ROOM		2

/* Narrower digits are only legible with their corners filled. */
#define OPEN_CORNERS_WIDTH	5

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

	/* The last row is the point's. */
	return (struct linedisp_face){ NULL, pitch - gap, rows - 1, gap, (height - rows) / 2 };
}

static bool font_pixel(const struct linedisp_font *font, u8 code, int x, int y)
{
	unsigned int strip = (code - ' ') / LINEDISP_GLYPHS_PER_STRIP;
	unsigned int slot = (code - ' ') % LINEDISP_GLYPHS_PER_STRIP;

	return font->rows[strip * font->height + y][slot * (font->width + 1) + x] == '#';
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

	/* A space is as wide as a colon, for clocks that show them in turn. */
	return font_extent(pen->face->font, glyph->code == ' ' ? ':' : glyph->code);
}

static int mark_room(const struct linedisp_pen *pen, const struct linedisp_mark *mark)
{
	if (!mark->code || pen->spacing == LINEDISP_TIGHT || !pen->face->font)
		return 0;
	return font_extent(pen->face->font, mark->code).width + pen->face->gap;
}

static int colon_room(const struct linedisp_pen *pen, const struct linedisp_cell *cell)
{
	if (!pen->face->font && cell->colon.code && pen->spacing != LINEDISP_TIGHT)
		return COLON_ROOM;
	return mark_room(pen, &cell->colon);
}

/* The columns from the start of @cell to the start of the next. */
int linedisp_cell_advance(const struct linedisp_pen *pen, const struct linedisp_cell *cell)
{
	return glyph_columns(pen, &cell->glyph).width + pen->face->gap +
	       mark_room(pen, &cell->point) + colon_room(pen, cell);
}

/* How many of those columns, at their end, are dark. */
int linedisp_cell_slack(const struct linedisp_pen *pen, const struct linedisp_cell *cell)
{
	if (pen->face->font || !(cell->point.code || cell->colon.code))
		return pen->face->gap;
	return cell->colon.code ? 1 : 0;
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
	int inset = pen->face->width >= OPEN_CORNERS_WIDTH;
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

/* Draws the marks as plain dots, in the columns from @x to the next cell. */
static void draw_dots(const struct linedisp_pen *pen, const struct linedisp_cell *cell, int x)
{
	const struct linedisp_face *face = pen->face;
	int base = face->font ? face->height - 1 : face->height;
	int room = colon_room(pen, cell);
	int size = room ? face->gap : 1;
	struct linedisp_box dot = { x + room / 2, face->height / 3, size, 1 };

	if (cell->point.code)
		paint(pen, (struct linedisp_box){ x, base, face->gap, 1 }, cell->point.ink);
	if (!cell->colon.code)
		return;

	if (face->height > 8) {
		dot.y--;
		dot.height = 2;
	}
	paint(pen, dot, cell->colon.ink);
	dot.y = face->height - dot.y - dot.height;
	paint(pen, dot, cell->colon.ink);
}

static int draw_mark(const struct linedisp_pen *pen, const struct linedisp_mark *mark, int x)
{
	if (mark->code)
		draw_bitmap(pen, mark->code, mark->ink,
			    x - font_extent(pen->face->font, mark->code).x);
	return x + mark_room(pen, mark);
}

void linedisp_draw_cell(const struct linedisp_pen *pen, const struct linedisp_cell *cell, int x)
{
	const struct linedisp_glyph *glyph = &cell->glyph;
	struct linedisp_box columns = glyph_columns(pen, glyph);

	if (has_bitmap(pen, glyph))
		draw_bitmap(pen, glyph->code, glyph->ink, x - columns.x);
	else
		draw_strokes(pen, linedisp_map_glyph(pen->map, glyph), glyph->ink, x);

	x += columns.width;
	if (pen->face->font && pen->spacing != LINEDISP_TIGHT)
		draw_mark(pen, &cell->colon, draw_mark(pen, &cell->point, x + pen->face->gap));
	else
		draw_dots(pen, cell, x);
}
