// SPDX-License-Identifier: GPL-2.0-only
/* Which cell each digit and mark of a segment board shows, as the boards are mounted. */
#include <linux/bits.h>
#include <linux/kernel.h>

#include "mounting.h"

static u16 exchange(u16 pattern, unsigned int a, unsigned int b)
{
	return (pattern >> a ^ pattern >> b) & 1 ? pattern ^ (BIT(a) | BIT(b)) : pattern;
}

/* @pattern has no point. Segments a to f are the same bits with 7 as with 14. */
u16 linedisp_flip_pattern(u16 pattern, unsigned int flips, bool seg14)
{
	if (flips & LINEDISP_FLIP_SIDES) {
		pattern = exchange(pattern, BIT_SEG14_B, BIT_SEG14_F);
		pattern = exchange(pattern, BIT_SEG14_C, BIT_SEG14_E);
		pattern = exchange(pattern, BIT_SEG14_H, BIT_SEG14_J);
		pattern = exchange(pattern, BIT_SEG14_K, BIT_SEG14_M);
		if (seg14)
			pattern = exchange(pattern, BIT_SEG14_G1, BIT_SEG14_G2);
	}
	if (flips & LINEDISP_FLIP_ENDS) {
		pattern = exchange(pattern, BIT_SEG14_A, BIT_SEG14_D);
		pattern = exchange(pattern, BIT_SEG14_B, BIT_SEG14_C);
		pattern = exchange(pattern, BIT_SEG14_F, BIT_SEG14_E);
		pattern = exchange(pattern, BIT_SEG14_H, BIT_SEG14_K);
		pattern = exchange(pattern, BIT_SEG14_I, BIT_SEG14_L);
		pattern = exchange(pattern, BIT_SEG14_J, BIT_SEG14_M);
	}
	return pattern;
}

/* Marks are right of their digit. With its sides swapped they follow the cell before, if any. */
static struct linedisp_digit_source source_of(const struct linedisp_mounting *mounting,
					      unsigned int place, unsigned int digit)
{
	const struct linedisp_shape *shape = mounting->shape;
	unsigned int cells = linedisp_count_cells(shape), per_board = cells / shape->boards;
	bool turned = mounting->turns[place], upside_down = mounting->rotate;
	bool backwards = upside_down != !!mounting->mirror;
	struct linedisp_digit_source source = {};

	source.cell = place * per_board + (turned ? per_board - 1 - digit : digit);
	if (backwards)
		source.cell = cells - 1 - source.cell;
	if (turned != backwards)
		source.flips |= LINEDISP_FLIP_SIDES;
	if (turned != upside_down)
		source.flips |= LINEDISP_FLIP_ENDS;
	source.point = source.cell - (turned != backwards);
	return source;
}

/* Where two boards face each other, two points follow one cell. It keeps its own digit's. */
static void map_points(struct linedisp_digit_map *map, const struct linedisp_shape *shape)
{
	struct linedisp_digit_source *source, *end = map->digits + shape->digits;
	u64 own = 0;

	for (source = map->digits; source < end; source++) {
		if (source->point == source->cell)
			own |= BIT_ULL(source->cell);
	}
	for (source = map->digits; source < end; source++) {
		if (!shape->points || source->point < 0 ||
		    (source->point != source->cell && own & BIT_ULL(source->point)))
			source->point = -1;
		else
			map->grid.points |= BIT_ULL(source->point);
	}
}

static void map_leds(struct linedisp_digit_map *map, const struct linedisp_mounting *mounting)
{
	const struct linedisp_shape *shape = mounting->shape;
	unsigned int i, per_board = shape->num_indicators;

	for (i = 0; i < shape->boards * per_board; i++) {
		const struct linedisp_indicator *led = &shape->indicators[i % per_board];
		int cell = led->role ? source_of(mounting, i / per_board, led->after).point : -1;

		map->leds[i] = cell;
		if (cell >= 0 && led->role == LINEDISP_ROLE_COLON)
			map->grid.colons |= BIT_ULL(cell);
		else if (cell >= 0)
			map->grid.points |= BIT_ULL(cell);
	}
}

void linedisp_map_digits(struct linedisp_digit_map *map, const struct linedisp_mounting *mounting)
{
	const struct linedisp_shape *shape = mounting->shape;
	unsigned int i, per_board = shape->digits / shape->boards;

	map->grid = (struct linedisp_grid){
		.cells = linedisp_count_cells(shape),
		.cell_width = shape->cells ? shape->width / shape->cells : 0,
		.point_bit = linedisp_point_bit(shape),
	};
	for (i = 0; i < shape->digits; i++)
		map->digits[mounting->digit_order[i]] = source_of(mounting, i / per_board,
								  i % per_board);
	map_points(map, shape);
	map_leds(map, mounting);
}

static u32 lit_leds(const struct linedisp_shape *shape, const struct linedisp_digit_map *map,
		    const struct linedisp_lit_cell *lit)
{
	unsigned int i, per_board = shape->num_indicators;
	u32 leds = 0;

	for (i = 0; i < shape->boards * per_board; i++) {
		bool is_colon = shape->indicators[i % per_board].role == LINEDISP_ROLE_COLON;
		int cell = map->leds[i];

		if (cell >= 0 && (is_colon ? lit[cell].colon : lit[cell].point_level))
			leds |= BIT(i);
	}
	return leds;
}

void linedisp_mount_digits(struct linedisp_frame *frame, const struct linedisp_shape *shape,
			   const struct linedisp_digit_map *map,
			   const struct linedisp_lit_cell *lit)
{
	u16 point_bit = linedisp_point_bit(shape);
	unsigned int i, digits = shape->digits;

	for (i = 0; i < digits; i++) {
		const struct linedisp_digit_source *source = &map->digits[i];
		u16 pattern = lit[source->cell].pattern & ~point_bit;
		u8 level = lit[source->cell].level;

		if (source->flips)
			pattern = linedisp_flip_pattern(pattern, source->flips, shape->seg14);
		if (source->point >= 0 && lit[source->point].point_level) {
			pattern |= point_bit;
			/* A digit has one level: its point's only while that is lit alone. */
			if (!level)
				level = lit[source->point].point_level;
		}
		frame->digits[i] = pattern;
		frame->levels[i] = level;
	}
	frame->indicators = lit_leds(shape, map, lit);
}
