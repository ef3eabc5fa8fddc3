// SPDX-License-Identifier: GPL-2.0-only
/* Drawing one cell: on a canvas as strokes or a bitmap, or as the segments of a digit. */
#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "pen.h"

/* Smaller digits are only legible with their corners filled, and with flat dots. */
#define OPEN_CORNERS_WIDTH	5
#define TALL_HEIGHT		9

/* What a pixel in @ink is now. Ask only for one that is on the canvas, as for any style. */
static u8 pixel_in(const struct linedisp_pen *pen, struct linedisp_ink ink)
{
	u8 level = ink.inverse ? 0 : linedisp_shade(pen->shader, ink.style);

	if (pen->shader->dimmable || !level)
		return level;
	return pen->bicolor && ink.color ? ink.color : pen->color;
}

static void paint(const struct linedisp_pen *pen, const struct linedisp_face *face,
		  struct linedisp_box box, struct linedisp_ink ink)
{
	const struct linedisp_canvas *canvas = &pen->canvas;
	int left = max(box.x, 0), right = min(box.x + box.width, canvas->width);
	int x, y = face->top + box.y, bottom = min(y + box.height, canvas->height);
	u8 pixel = left < right ? pixel_in(pen, ink) : 0;

	for (; y < bottom; y++) {
		for (x = left; x < right; x++)
			canvas->pixels[y * canvas->stride + x] = pixel;
	}
}

/* The bitmap's first column goes to @left. A font is never taller than its layer. */
static void draw_bitmap(const struct linedisp_pen *pen, const struct linedisp_font *font,
			const struct linedisp_bitmap *bitmap, struct linedisp_ink ink, int left)
{
	const struct linedisp_canvas *canvas = &pen->canvas;
	int first = max(bitmap->lit.x, -left);
	int end = min(bitmap->lit.x + bitmap->lit.width, canvas->width - left);
	u8 *line = canvas->pixels + (canvas->height - font->height) / 2 * canvas->stride, *to;
	int y, pixel = -1;
	u64 mask, row;

	if (first >= end)
		return;

	mask = U64_MAX << (LINEDISP_MAX_FONT_WIDTH - (end - first));
	for (y = 0; y < font->height; y++, line += canvas->stride) {
		row = linedisp_bitmap_row(font, bitmap->rows + y * font->stride) << first & mask;
		if (row && pixel < 0)
			pixel = pixel_in(pen, ink);
		for (to = line + left + first; row; to++, row <<= 1) {
			if (row & LINEDISP_FIRST_COLUMN)
				*to = pixel;
		}
	}
}

/* A point in the gap at @x: below the glyphs, or in their last row if they reach the edge. */
static struct linedisp_box low_point(const struct linedisp_pen *pen,
				     const struct linedisp_face *face, int x)
{
	return (struct linedisp_box){
		x, min(face->height, pen->canvas.height - face->top - 1), face->gap, 1
	};
}

static void draw_strokes(const struct linedisp_pen *pen, const struct linedisp_face *face,
			 u8 pattern, struct linedisp_ink ink, int x)
{
	int inset = face->width >= OPEN_CORNERS_WIDTH && face->height >= TALL_HEIGHT;
	int right = x + face->width - 1;
	int middle = (face->height - 1) / 2;
	int across = face->width - 2 * inset;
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
		low_point(pen, face, right + 1),
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(strokes); i++) {
		if (pattern & BIT(i))
			paint(pen, face, strokes[i], ink);
	}
}

/* A block fills the gap after it too, so that several make a graph. */
static void draw_block(const struct linedisp_pen *pen, const struct linedisp_face *face,
		       const struct linedisp_sized_cell *sized, int x)
{
	const struct linedisp_glyph *glyph = &sized->cell.glyph;
	/* A full one has the digits' rows, rounded up so that its eighths are even. */
	int full = min(face->rows, DIV_ROUND_UP(face->height, 8) * 8);
	int height = DIV_ROUND_UP(full * linedisp_block_eighths(glyph), 8);
	struct linedisp_box box = {
		x, (face->rows + full) / 2 - height - face->top, sized->glyph_width + face->gap,
		height
	};

	if (sized->font)
		draw_bitmap(pen, sized->font, &sized->bitmap, glyph->ink,
			    x - sized->left + face->gap);
	else
		paint(pen, face, box, glyph->ink);
}

static void draw_glyph(const struct linedisp_pen *pen, const struct linedisp_face *face,
		       const struct linedisp_sized_cell *sized, int x)
{
	const struct linedisp_glyph *glyph = &sized->cell.glyph;
	u8 pattern;

	if (sized->font)
		draw_bitmap(pen, sized->font, &sized->bitmap, glyph->ink, x - sized->left);
	if (linedisp_block_eighths(glyph)) {
		draw_block(pen, face, sized, x);
		return;
	}
	if (sized->font)
		return;

	pattern = linedisp_map_glyph(pen->map, glyph);
	if (!pattern || (face->font && glyph->code == ' '))
		return;
	if (face->kind == LINEDISP_BARS)
		paint(pen, face, (struct linedisp_box){ x, 0, 1, face->height }, glyph->ink);
	else
		draw_strokes(pen, face, pattern, glyph->ink, x);
}

/* Draws the marks as dots, in columns of their own after the digit that ends at @x. */
static void draw_dots(const struct linedisp_pen *pen, const struct linedisp_face *face,
		      const struct linedisp_cell *cell, int x)
{
	struct linedisp_box dot = { x + 1, 0, face->gap, face->height >= TALL_HEIGHT ? 2 : 1 };
	int from_edge = face->height / 3 + 1 - dot.height;

	if (cell->point.code) {
		dot.y = face->height - dot.height;
		paint(pen, face, dot, cell->point.ink);
	}
	if (cell->colon.code) {
		dot.y = from_edge;
		paint(pen, face, dot, cell->colon.ink);
		dot.y = face->height - from_edge - dot.height;
		paint(pen, face, dot, cell->colon.ink);
	}
}

/* Returns the column after the mark and its gap. */
static int draw_bitmap_mark(const struct linedisp_pen *pen, const struct linedisp_face *face,
			    const struct linedisp_mark *mark, int x)
{
	const struct linedisp_font *font = NULL;
	struct linedisp_bitmap bitmap;

	if (mark->code)
		font = linedisp_find_bitmap(face, mark->code, &bitmap);
	if (!font)
		return x;

	draw_bitmap(pen, font, &bitmap, mark->ink, x - bitmap.lit.x);
	return x + bitmap.lit.width + face->gap;
}

/* Lights @width columns from @x on, as the ground for dark @ink. */
static void draw_ground(const struct linedisp_pen *pen, const struct linedisp_face *face,
			struct linedisp_ink ink, int x, int width)
{
	ink.inverse = false;
	paint(pen, face, (struct linedisp_box){ x, -face->top, width, face->rows }, ink);
}

/* The column before a dark glyph is lit too, but not where the last cell may have its marks. */
static void draw_margin(const struct linedisp_pen *pen, const struct linedisp_face *face,
			struct linedisp_ink ink, int x)
{
	ink.inverse = false;
	if (face->gap)
		paint(pen, face, (struct linedisp_box){ x - 1, 0, 1, low_point(pen, face, x).y },
		      ink);
}

static void draw_marks(const struct linedisp_pen *pen, const struct linedisp_face *face,
		       const struct linedisp_sized_cell *sized, int x)
{
	const struct linedisp_cell *cell = &sized->cell;
	struct linedisp_ink ink = cell->point.code ? cell->point.ink : cell->colon.ink;

	if (!sized->marks_width) {
		/* In the gap a dot would merge with the digits, so marks go below and above. */
		paint(pen, face, low_point(pen, face, x), ink);
		if (cell->colon.code && face->font && face->top > 0)
			paint(pen, face, (struct linedisp_box){ x, -1, face->gap, 1 }, ink);
	} else if (face->font) {
		x = draw_bitmap_mark(pen, face, &cell->point, x + face->gap);
		draw_bitmap_mark(pen, face, &cell->colon, x);
	} else {
		draw_dots(pen, face, cell, x);
	}
}

static noinline void draw_any_cell(const struct linedisp_pen *pen,
				   const struct linedisp_face *face,
				   const struct linedisp_sized_cell *sized, int x)
{
	const struct linedisp_cell *cell = &sized->cell;
	const struct linedisp_mark *mark = cell->point.code ? &cell->point : &cell->colon;

	if (cell->glyph.ink.inverse) {
		draw_margin(pen, face, cell->glyph.ink, x);
		draw_ground(pen, face, cell->glyph.ink, x,
			    mark->code ? sized->glyph_width : sized->advance);
	}
	draw_glyph(pen, face, sized, x);
	if (!mark->code)
		return;

	x += sized->glyph_width;
	if (mark->ink.inverse)
		draw_ground(pen, face, mark->ink, x, sized->advance - sized->glyph_width);
	draw_marks(pen, face, sized, x);
}

void linedisp_paint_cell(const struct linedisp_pen *pen, const struct linedisp_face *face,
			 const struct linedisp_sized_cell *sized, int x)
{
	const struct linedisp_cell *cell = &sized->cell;

	/* Most cells are a bitmap and no more. */
	if (sized->font && !cell->glyph.value && !cell->glyph.ink.inverse && !cell->point.code &&
	    !cell->colon.code)
		draw_bitmap(pen, sized->font, &sized->bitmap, cell->glyph.ink, x - sized->left);
	else
		draw_any_cell(pen, face, sized, x);
}

/* For digits that are small matrices. Their marks are lone LEDs, and so are not drawn. */
void linedisp_paint_row(const struct linedisp_pen *pen, const struct linedisp_face *face,
			const struct linedisp_cell *row)
{
	struct linedisp_pen within = *pen;
	struct linedisp_face glyphs;
	unsigned int i;

	linedisp_pixel_face(&glyphs, face->font, face->map, pen->canvas.width, pen->canvas.height);
	within.canvas.pixels += face->left;
	within.canvas.width = face->grid.cell_width;

	for (i = 0; i < face->grid.cells; i++, within.canvas.pixels += within.canvas.width) {
		struct linedisp_sized_cell sized = { .cell.glyph = row[i].glyph };

		linedisp_size_cell(&sized, &glyphs, LINEDISP_FIXED);
		linedisp_paint_cell(&within, &glyphs, &sized,
				    (within.canvas.width - sized.glyph_width) / 2);
	}
}

static void light_cell(struct linedisp_lit_cell *lit, const struct linedisp_cell *cell,
		       const struct linedisp_grid *grid, unsigned int place,
		       const struct linedisp_map *map, struct linedisp_shader *shader)
{
	u16 pattern = linedisp_map_glyph(map, &cell->glyph);
	u16 segments = pattern & (grid->point_bit - 1);

	*lit = (struct linedisp_lit_cell){};
	if (segments)
		lit->level = linedisp_shade(shader, cell->glyph.ink.style);
	if (lit->level)
		lit->pattern = segments;

	if ((cell->point.code || pattern & grid->point_bit) && grid->points & BIT_ULL(place)) {
		lit->point_level = linedisp_shade(shader, cell->point.code ? cell->point.ink.style :
									     cell->glyph.ink.style);
		lit->pattern |= lit->point_level ? grid->point_bit : 0;
	}
	if (cell->colon.code && grid->colons & BIT_ULL(place))
		lit->colon = linedisp_shade(shader, cell->colon.ink.style);
}

/* Turns each cell of @row into the segments that it has now. */
void linedisp_light_row(struct linedisp_lit_cell *lit, const struct linedisp_cell *row,
			const struct linedisp_grid *grid, const struct linedisp_map *map,
			struct linedisp_shader *shader)
{
	unsigned int place;

	for (place = 0; place < grid->cells; place++)
		light_cell(&lit[place], &row[place], grid, place, map, shader);
}
