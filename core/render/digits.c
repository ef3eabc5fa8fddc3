// SPDX-License-Identifier: GPL-2.0-only
/* From cells to the segments of a segment board. */
#include <linux/bits.h>
#include <linux/kernel.h>

#include "../../seg_font.h"
#include "../text/unicode.h"
#include "digits.h"

static const struct seg7_conversion_map default_seg7 = { SEG_FONT_ASCII7 };
static const SEG14_DEFAULT_MAP(default_seg14);

#define LIT(segment)	BIT(BIT_SEG14_##segment)

/* Where the kernel's glyph reads as another character. */
static const struct {
	u8 code;
	u16 pattern;
} seg14_corrections[] = {
	{ '!', LIT(B) | LINEDISP_SEG14_POINT },			/* 1 */
	{ 'J', LIT(B) | LIT(C) | LIT(D) | LIT(E) },		/* no hook */
	{ 'S', LIT(A) | LIT(H) | LIT(G2) | LIT(C) | LIT(D) },	/* 5 */
	{ 'j', LIT(B) | LIT(C) | LIT(D) },			/* V */
	{ 'q', LIT(A) | LIT(H) | LIT(G2) | LIT(B) | LIT(C) },	/* 4 */
	{ 'x', LIT(H) | LIT(J) | LIT(K) | LIT(M) },		/* pi */
	{ '{', LIT(G1) | LIT(I) | LIT(L) },			/* sigma */
	{ '}', LIT(G2) | LIT(I) | LIT(L) },			/* 3 */
	{ '~', LIT(F) | LIT(H) | LIT(J) },			/* not equal */
};

void linedisp_map_init(struct linedisp_map *map, bool seg14)
{
	unsigned int i;

	if (seg14) {
		map->table.seg14 = default_seg14;
		for (i = 0; i < ARRAY_SIZE(seg14_corrections); i++)
			map->table.seg14.table[seg14_corrections[i].code] =
				cpu_to_be16(seg14_corrections[i].pattern);
		map->size = sizeof(default_seg14);
	} else {
		map->table.seg7 = default_seg7;
		map->size = sizeof(default_seg7);
	}
}

u16 linedisp_seg7_to_seg14(u8 pattern)
{
	return pattern | (pattern & BIT(BIT_SEG7_G) ? BIT(BIT_SEG14_G2) : 0);
}

u16 linedisp_map_glyph(const struct linedisp_map *map, const struct linedisp_glyph *glyph)
{
	bool seg14 = map->size == sizeof(map->table.seg14);
	u8 pattern;

	if (glyph->raw)
		return glyph->code;

	if (glyph->code < LINEDISP_CHAR_DEGREE)
		return seg14 ? be16_to_cpu(map->table.seg14.table[glyph->code]) :
			       map->table.seg7.table[glyph->code];

	pattern = glyph->code == LINEDISP_CHAR_DEGREE ? SEG_FONT_DEGREE : SEG_FONT_UNKNOWN;
	return seg14 ? linedisp_seg7_to_seg14(pattern) : pattern;
}

/* Turns the segments of @pattern, which has no point, by 180 degrees. */
u16 linedisp_turn_pattern(u16 pattern, bool seg14)
{
	static const u8 opposite[] = {
		BIT_SEG14_D, BIT_SEG14_E, BIT_SEG14_F, BIT_SEG14_A, BIT_SEG14_B, BIT_SEG14_C,
		BIT_SEG14_G2, BIT_SEG14_G1,
		BIT_SEG14_M, BIT_SEG14_L, BIT_SEG14_K, BIT_SEG14_J, BIT_SEG14_I, BIT_SEG14_H,
	};
	unsigned int bit, count = seg14 ? ARRAY_SIZE(opposite) : BIT_SEG7_G;
	u16 turned = seg14 ? 0 : pattern & BIT(BIT_SEG7_G);

	for (bit = 0; bit < count; bit++) {
		if (pattern & BIT(bit))
			turned |= BIT(opposite[bit]);
	}
	return turned;
}

/*
 * The cell that the marks after the board's @place follow. Marks sit between
 * digits, so upside down those of the last digit follow no cell: -1.
 */
static int cell_before_marks(const struct linedisp_mounting *mounting, int place)
{
	return mounting->upside_down ? (int)mounting->shape->digits - 2 - place : place;
}

static int cell_before_indicator(const struct linedisp_mounting *mounting, unsigned int index,
				 enum linedisp_role *role)
{
	const struct linedisp_shape *shape = mounting->shape;
	const struct linedisp_indicator *led = &shape->indicators[index % shape->num_indicators];
	unsigned int board = index / shape->num_indicators;

	*role = led->role;
	if (led->role == LINEDISP_ROLE_NONE)
		return -1;
	return cell_before_marks(mounting, board * (shape->digits / shape->boards) + led->after);
}

struct linedisp_grid linedisp_digits_grid(const struct linedisp_mounting *mounting)
{
	const struct linedisp_shape *shape = mounting->shape;
	struct linedisp_grid grid = {
		.cells = shape->digits,
		.point_bit = linedisp_point_bit(shape),
	};
	enum linedisp_role role;
	unsigned int i;
	int cell;

	for (i = 0; shape->points && i < shape->digits; i++) {
		cell = cell_before_marks(mounting, i);
		if (cell >= 0)
			grid.points |= BIT_ULL(cell);
	}

	for (i = 0; i < shape->boards * shape->num_indicators; i++) {
		cell = cell_before_indicator(mounting, i, &role);
		if (cell < 0)
			continue;
		if (role == LINEDISP_ROLE_COLON)
			grid.colons |= BIT_ULL(cell);
		else
			grid.points |= BIT_ULL(cell);
	}
	return grid;
}

struct linedisp_lit_cell linedisp_light_cell(const struct linedisp_cell *cell,
					     const struct linedisp_grid *grid, unsigned int place,
					     const struct linedisp_map *map,
					     struct linedisp_shader *shader)
{
	u16 pattern = linedisp_map_glyph(map, &cell->glyph);
	u16 segments = pattern & (grid->point_bit - 1);
	struct linedisp_lit_cell lit = {};

	if (segments)
		lit.level = linedisp_shade(shader, cell->glyph.ink.style);
	if (pattern == segments && !cell->point.code && !cell->colon.code)
		return (struct linedisp_lit_cell){ lit.level ? segments : 0, lit.level };

	if (grid->points & BIT_ULL(place)) {
		if (cell->point.code)
			lit.point_level = linedisp_shade(shader, cell->point.ink.style);
		else if (pattern & grid->point_bit)
			lit.point_level = linedisp_shade(shader, cell->glyph.ink.style);
	}
	if (grid->colons & BIT_ULL(place) && cell->colon.code)
		lit.colon = linedisp_shade(shader, cell->colon.ink.style);

	lit.pattern = (lit.level ? segments : 0) | (lit.point_level ? grid->point_bit : 0);
	return lit;
}

static void frame_digit(struct linedisp_frame *frame, const struct linedisp_mounting *mounting,
			const struct linedisp_lit_cell *lit, unsigned int place)
{
	const struct linedisp_shape *shape = mounting->shape;
	unsigned int cell = mounting->upside_down ? shape->digits - 1 - place : place;
	int before_point = cell_before_marks(mounting, place);
	u16 point_bit = linedisp_point_bit(shape);
	u16 pattern = lit[cell].pattern & ~point_bit;
	u8 level = lit[cell].level;

	if (mounting->upside_down)
		pattern = linedisp_turn_pattern(pattern, shape->seg14);

	if (shape->points && before_point >= 0 && lit[before_point].point_level) {
		pattern |= point_bit;
		/* A digit has one level, which is its point's only while that is lit alone. */
		level = level ?: lit[before_point].point_level;
	}

	frame->digits[mounting->order[place]] = pattern;
	frame->levels[mounting->order[place]] = level;
}

void linedisp_digits_frame(struct linedisp_frame *frame, const struct linedisp_mounting *mounting,
			   const struct linedisp_lit_cell *lit)
{
	const struct linedisp_shape *shape = mounting->shape;
	enum linedisp_role role;
	unsigned int i;

	for (i = 0; i < shape->digits; i++)
		frame_digit(frame, mounting, lit, i);

	for (i = 0; i < shape->boards * shape->num_indicators; i++) {
		int cell = cell_before_indicator(mounting, i, &role);

		if (cell < 0)
			continue;
		if (role == LINEDISP_ROLE_COLON ? lit[cell].colon : lit[cell].point_level)
			frame->indicators |= BIT(i);
	}
}
