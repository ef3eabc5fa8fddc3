// SPDX-License-Identifier: GPL-2.0-only
/* A face: a font at the size that suits a layer, and so how wide each cell is. */
#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "face.h"

#define DEGREE_SIGN	0x00b0

/* The columns that dots add to a stroked cell: a dark one on either side of the gap. */
#define DOTS_WIDTH	2

/* The least room for a stroked digit, with the row of its point. */
#define LEAST_WIDTH	3
#define LEAST_HEIGHT	6

void linedisp_digit_face(struct linedisp_face *face, const struct linedisp_grid *grid)
{
	*face = (struct linedisp_face){
		.kind = LINEDISP_DIGITS,
		.grid = *grid,
		.columns = grid->cells,
		.loosest = LINEDISP_FIXED,
		.tightest = LINEDISP_FIXED,
		.width = 1,
	};
}

/* A font for Han characters is far wider than its digits, which set the size of a cell. */
static void size_bitmaps(struct linedisp_face *face, const struct linedisp_font *font, int height)
{
	struct linedisp_columns digits = {};
	u32 digit;

	for (digit = '0'; digit <= '9'; digit++)
		digits = linedisp_join_columns(digits, font->find(font, digit).lit);

	face->kind = LINEDISP_BITMAPS;
	face->font = font;
	face->width = digits.width ? digits.width : font->width;
	face->height = font->height;
	face->gap = 1;
	face->top = (height - font->height) / 2;
	face->left = digits.x;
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
void linedisp_pixel_face(struct linedisp_face *face, const struct linedisp_font *font, int width,
			 int height)
{
	u64 marks;

	*face = (struct linedisp_face){
		.kind = LINEDISP_BARS, .columns = width, .width = 1, .height = height,
	};
	if (font)
		size_bitmaps(face, font, height);
	else if (width >= LEAST_WIDTH && height >= LEAST_HEIGHT)
		size_strokes(face, width, height);

	marks = face->kind == LINEDISP_BARS ? 0 : U64_MAX;
	face->grid = (struct linedisp_grid){
		.cells = clamp((width + face->gap) / linedisp_face_pitch(face), 1,
			       LINEDISP_MAX_CELLS),
		.points = marks,
		.colons = marks,
		.point_bit = LINEDISP_SEG7_POINT,
		.alphabet = linedisp_font_alphabet(font),
	};
}

/* The letter itself, or else its spelling. What has neither is drawn as strokes. */
static struct linedisp_bitmap find_bitmap(const struct linedisp_font *font,
					  const struct linedisp_glyph *glyph)
{
	struct linedisp_bitmap bitmap = {};

	if (linedisp_is_pattern(glyph) || glyph->code == ' ')
		return bitmap;
	if (glyph->value)
		bitmap = font->find(font, glyph->value);
	if (bitmap.rows || glyph->code == LINEDISP_CHAR_UNKNOWN)
		return bitmap;
	return font->find(font, glyph->code == LINEDISP_CHAR_DEGREE ? DEGREE_SIGN : glyph->code);
}

static int mark_width(const struct linedisp_face *face, const struct linedisp_mark *mark)
{
	struct linedisp_bitmap bitmap = {};

	if (mark->code)
		bitmap = face->font->find(face->font, mark->code);
	return bitmap.rows ? bitmap.lit.width + face->gap : 0;
}

/* Digits are equally wide, so that a number stays in its place as it changes. */
static void size_bitmap(struct linedisp_sized_cell *sized, const struct linedisp_face *face,
			enum linedisp_spacing spacing)
{
	struct linedisp_columns columns = { face->left, face->width };
	const struct linedisp_cell *cell = &sized->cell;

	sized->bitmap = find_bitmap(face->font, &cell->glyph);
	if (sized->bitmap.rows || cell->glyph.code == ' ') {
		if (spacing != LINEDISP_PROPORTIONAL || isdigit(cell->glyph.code))
			columns = linedisp_join_columns(columns, sized->bitmap.lit);
		else if (sized->bitmap.lit.width)
			columns = sized->bitmap.lit;
		else
			columns = (struct linedisp_columns){ .width = max(face->width / 2, 1) };
	}
	sized->left = columns.x;
	sized->glyph_width = columns.width;

	if (spacing != LINEDISP_TIGHT)
		sized->marks_width = mark_width(face, &cell->point) +
				     mark_width(face, &cell->colon);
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

	sized->bitmap.rows = NULL;
	sized->glyph_width = face->width;
	sized->marks_width = 0;
	if (face->kind == LINEDISP_BITMAPS)
		size_bitmap(sized, face, spacing);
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
	u64 inner = BIT_ULL(grid->cells - 1) - 1;

	if (grid->points && (grid->points & inner) == inner)
		return LINEDISP_POINT | LINEDISP_LONE_POINT;
	return 0;
}

/* The marks that a cell at column @x can have, in text that began at column @first. */
unsigned int linedisp_face_marks(const struct linedisp_face *face, enum linedisp_spacing spacing,
				 int x, int first)
{
	switch (face->kind) {
	case LINEDISP_DIGITS:
		if (spacing == LINEDISP_FIXED)
			return linedisp_marks_at(&face->grid, x, first);
		return moving_marks(&face->grid);
	case LINEDISP_STROKES:
		return LINEDISP_POINT | LINEDISP_LONE_POINT | LINEDISP_COLON;
	default:
		return LINEDISP_MARKS_ARE_GLYPHS;
	}
}
