// SPDX-License-Identifier: GPL-2.0-only
/* A face: a font at the size that suits a layer, and so how wide each cell is. */
#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "../text/unicode.h"
#include "face.h"

/* The columns that dots add to a stroked cell: a dark one on either side of the gap. */
#define DOTS_WIDTH	2

/* The least room for a stroked digit, with the row of its point. */
#define LEAST_WIDTH	3
#define LEAST_HEIGHT	6

/* The columns of a block in a graph, so that eight go on 32 columns. */
#define BLOCK_PITCH	4

/* NULL is the strokes. */
bool linedisp_font_fits(const struct linedisp_font *font, int rows)
{
	return rows >= (font ? font->height : LEAST_HEIGHT);
}

void linedisp_digit_face(struct linedisp_face *face, const struct linedisp_grid *grid)
{
	*face = (struct linedisp_face){
		.kind = LINEDISP_DIGITS,
		.grid = *grid,
		.columns = grid->cells,
		.loosest = LINEDISP_FIXED,
		.tightest = grid->cell_width ? LINEDISP_TIGHT : LINEDISP_FIXED,
		.width = 1,
	};
}

/* Returns the font that @bitmap is from; or NULL, and then that has no rows. */
const struct linedisp_font *linedisp_find_bitmap(const struct linedisp_face *face, u32 codepoint,
						 struct linedisp_bitmap *bitmap)
{
	const struct linedisp_font *font = face->font;

	bitmap->rows = NULL;
	if (font)
		*bitmap = font->find(font, codepoint);
	if (!bitmap->rows && face->fallback) {
		font = face->fallback;
		*bitmap = font->find(font, codepoint);
	}
	return bitmap->rows ? font : NULL;
}

static struct linedisp_columns digit_columns(const struct linedisp_font *font)
{
	struct linedisp_columns digits = {};
	u32 digit;

	for (digit = '0'; digit <= '9'; digit++)
		digits = linedisp_join_columns(digits, font->find(font, digit).lit);
	return digits;
}

/* A font for Han characters is far wider than its digits, which set the size of a cell. */
static void size_bitmaps(struct linedisp_face *face)
{
	struct linedisp_columns digits = digit_columns(face->font);

	if (!digits.width && face->fallback)
		digits = digit_columns(face->fallback);

	face->kind = LINEDISP_BITMAPS;
	face->width = digits.width ? digits.width : face->font->width;
	face->height = face->font->height;
	face->gap = 1;
	face->top = (face->rows - face->height) / 2;
	face->left = digits.x;

	/* The narrowest digits are for the least room, so their marks may go round the gap. */
	if (face->width <= LEAST_WIDTH && face->top > 0)
		face->tightest = LINEDISP_TIGHT;
}

/* So that four digits and a colon fill a panel of 24 or 32 columns. */
static void size_strokes(struct linedisp_face *face, int width, int height)
{
	int pitch = clamp(width / 4, 4, 8) & ~1;
	int rows = min(height, pitch > 4 ? 16 : 8);

	face->kind = LINEDISP_STROKES;
	face->tightest = LINEDISP_TIGHT;
	face->gap = pitch > 4 ? 2 : 1;
	face->width = pitch - face->gap;
	face->height = rows - 1; /* The last row is the point's. */
	face->top = (height - rows) / 2;
}

/* Without a @font it is the strokes, or bars where those don't fit. */
void linedisp_pixel_face(struct linedisp_face *face, const struct linedisp_font *font,
			 const struct linedisp_map *map, int width, int height)
{
	const struct linedisp_font *fallback = linedisp_tallest_builtin(min(width, height));
	u64 marks;

	*face = (struct linedisp_face){
		.kind = LINEDISP_BARS, .columns = width, .width = 1, .height = height,
		.font = font, .fallback = fallback != font ? fallback : NULL, .map = map,
		.rows = height,
	};
	if (font)
		size_bitmaps(face);
	else if (width >= LEAST_WIDTH && height >= LEAST_HEIGHT)
		size_strokes(face, width, height);
	else
		face->fallback = NULL;

	marks = face->kind == LINEDISP_BARS ? 0 : U64_MAX;
	face->grid = (struct linedisp_grid){
		.cells = clamp((width + face->gap) / linedisp_face_pitch(face), 1,
			       LINEDISP_MAX_CELLS),
		.points = marks,
		.colons = marks,
		.point_bit = LINEDISP_SEG7_POINT,
	};
	linedisp_add_to_alphabet(&face->grid.alphabet, font);
	linedisp_add_to_alphabet(&face->grid.alphabet, face->fallback);
}

/*
 * For the layer in @box. If the board has @cells, text goes in those that lie wholly within
 * @box. On pixels it is drawn as if there were none where it doesn't fit them.
 */
void linedisp_box_face(struct linedisp_face *face, const struct linedisp_font *font,
		       const struct linedisp_map *map, struct linedisp_box box,
		       const struct linedisp_grid *cells)
{
	int pitch = cells && cells->cell_width ? cells->cell_width : 1;
	int first = DIV_ROUND_UP(box.x, pitch), count = (box.x + box.width) / pitch - first;
	struct linedisp_grid grid = {};

	if (!cells || cells->cell_width) {
		linedisp_pixel_face(face, font, map, box.width, box.height);
		if (!cells || count < 1 || face->width > pitch)
			return;
		grid.alphabet = face->grid.alphabet;
	}

	grid.cells = count;
	grid.points = cells->points >> first & GENMASK_ULL(count - 1, 0);
	grid.colons = cells->colons >> first & GENMASK_ULL(count - 1, 0);
	grid.point_bit = cells->point_bit;
	grid.cell_width = cells->cell_width;
	linedisp_digit_face(face, &grid);
	face->font = font;
	face->map = map;
	face->first = first;
	face->left = first * pitch - box.x;
}

/* The letter itself, or else its spelling. What has neither is drawn as strokes. */
static void find_glyph(struct linedisp_sized_cell *sized, const struct linedisp_face *face)
{
	const struct linedisp_glyph *glyph = &sized->cell.glyph;
	u32 code = glyph->code == LINEDISP_CHAR_DEGREE ? LINEDISP_DEGREE_SIGN : glyph->code;

	if (code == ' ')
		return;

	/* The strokes have a degree sign of their own. */
	if (glyph->value && (face->font || code != LINEDISP_DEGREE_SIGN))
		sized->font = linedisp_find_bitmap(face, glyph->value, &sized->bitmap);
	if (!sized->font && code != LINEDISP_CHAR_UNKNOWN &&
	    (face->font || linedisp_map_lacks(face->map, glyph->code)))
		sized->font = linedisp_find_bitmap(face, code, &sized->bitmap);
}

static int mark_width(const struct linedisp_face *face, const struct linedisp_mark *mark)
{
	struct linedisp_bitmap bitmap;

	if (!mark->code || !linedisp_find_bitmap(face, mark->code, &bitmap))
		return 0;
	return bitmap.lit.width + face->gap;
}

static int space_width(const struct linedisp_face *face)
{
	return max(face->width / 2, 1);
}

/* Digits are equally wide, so that a number stays in its place as it changes. */
static void size_bitmap(struct linedisp_sized_cell *sized, const struct linedisp_face *face,
			enum linedisp_spacing spacing)
{
	struct linedisp_columns cell = { face->left, face->width }, lit = sized->bitmap.lit;

	/* A letter of another font goes in the middle. */
	if (sized->font != face->font)
		cell.x = lit.x - max(cell.width - lit.width, 0) / 2;

	if (spacing != LINEDISP_PROPORTIONAL || !face->font || isdigit(sized->cell.glyph.code))
		lit = linedisp_join_columns(cell, lit);
	else if (!lit.width)
		lit.width = space_width(face);
	sized->left = lit.x;
	sized->glyph_width = lit.width;
}

static void size_letter(struct linedisp_sized_cell *sized, const struct linedisp_face *face,
			enum linedisp_spacing spacing)
{
	const struct linedisp_glyph *glyph = &sized->cell.glyph;

	find_glyph(sized, face);
	if (sized->font)
		size_bitmap(sized, face, spacing);
	else if (spacing == LINEDISP_PROPORTIONAL && face->font && glyph->code == ' ')
		sized->glyph_width = space_width(face);
	else if (spacing == LINEDISP_PROPORTIONAL && linedisp_block_eighths(glyph))
		sized->glyph_width = BLOCK_PITCH - face->gap;
}

static bool has_dots(const struct linedisp_cell *cell, enum linedisp_spacing spacing)
{
	if (cell->colon.code)
		return spacing != LINEDISP_TIGHT;
	return cell->point.code && spacing == LINEDISP_PROPORTIONAL;
}

/* Fills in @sized for the cell that it has. */
void linedisp_size_cell(struct linedisp_sized_cell *sized, const struct linedisp_face *face,
			enum linedisp_spacing spacing)
{
	const struct linedisp_cell *cell = &sized->cell;

	sized->font = NULL;
	sized->glyph_width = face->width;
	sized->marks_width = 0;
	if (face->grid.alphabet.letters && !linedisp_is_pattern(&cell->glyph))
		size_letter(sized, face, spacing);

	if (face->font && spacing != LINEDISP_TIGHT)
		sized->marks_width = mark_width(face, &cell->point) +
				     mark_width(face, &cell->colon);
	else if (face->kind == LINEDISP_STROKES && has_dots(cell, spacing))
		sized->marks_width = DOTS_WIDTH;

	sized->advance = sized->glyph_width + face->gap + sized->marks_width;
	if (sized->marks_width)
		sized->width = sized->advance - 1;
	else if (cell->point.code || cell->colon.code)
		sized->width = sized->advance;
	else
		sized->width = sized->glyph_width;
}

/*
 * In scrolling text a mark keeps one form for the whole way, so that nothing jumps:
 * a point where there are points throughout, and a cell of its own elsewhere.
 */
static unsigned int moving_marks(const struct linedisp_grid *grid)
{
	unsigned int marks = grid->cell_width ? LINEDISP_MARKS_ARE_GLYPHS : 0;
	u64 inner = BIT_ULL(grid->cells - 1) - 1;

	if (grid->points && (grid->points & inner) == inner)
		marks |= LINEDISP_POINT | LINEDISP_LONE_POINT;
	return marks;
}

unsigned int linedisp_digit_marks(const struct linedisp_grid *grid, enum linedisp_spacing spacing,
				  int x, int first)
{
	if (spacing == LINEDISP_PROPORTIONAL)
		return moving_marks(grid);
	if (spacing == LINEDISP_FIXED)
		return linedisp_marks_at(grid, x, first);
	return linedisp_marks_at(grid, x, first) & ~LINEDISP_MARKS_ARE_GLYPHS;
}
