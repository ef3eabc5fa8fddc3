// SPDX-License-Identifier: GPL-2.0-only
/* Which cell each digit and mark of a segment board shows, as the boards are mounted. */
#include <linux/bits.h>
#include <linux/kernel.h>

#include "digit_map.h"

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
static struct linedisp_seat seat_of(const struct linedisp_mounting *mounting, unsigned int place,
				    unsigned int digit)
{
	const struct linedisp_shape *shape = mounting->shape;
	unsigned int per_board = shape->digits / shape->boards;
	bool turned = mounting->turns[place], upside_down = mounting->rotate;
	bool backwards = upside_down != !!mounting->mirror;
	struct linedisp_seat seat = {};

	seat.cell = place * per_board + (turned ? per_board - 1 - digit : digit);
	if (backwards)
		seat.cell = shape->digits - 1 - seat.cell;
	if (turned != backwards)
		seat.flips |= LINEDISP_FLIP_SIDES;
	if (turned != upside_down)
		seat.flips |= LINEDISP_FLIP_ENDS;
	seat.point = seat.cell - (turned != backwards);
	return seat;
}

/* Where two boards face each other, two points follow one cell. It keeps its own digit's. */
static void seat_points(struct linedisp_seating *seating, const struct linedisp_shape *shape,
			struct linedisp_grid *grid)
{
	struct linedisp_seat *seat, *end = seating->digits + shape->digits;
	u64 own = 0;

	for (seat = seating->digits; seat < end; seat++) {
		if (seat->point == seat->cell)
			own |= BIT_ULL(seat->cell);
	}
	for (seat = seating->digits; seat < end; seat++) {
		if (!shape->points || seat->point < 0 ||
		    (seat->point != seat->cell && own & BIT_ULL(seat->point)))
			seat->point = -1;
		else
			grid->points |= BIT_ULL(seat->point);
	}
}

static void seat_leds(struct linedisp_seating *seating, const struct linedisp_mounting *mounting,
		      struct linedisp_grid *grid)
{
	const struct linedisp_shape *shape = mounting->shape;
	unsigned int i, per_board = shape->num_indicators;

	for (i = 0; i < shape->boards * per_board; i++) {
		const struct linedisp_indicator *led = &shape->indicators[i % per_board];
		int cell = led->role ? seat_of(mounting, i / per_board, led->after).point : -1;

		seating->leds[i] = cell;
		if (cell >= 0 && led->role == LINEDISP_ROLE_COLON)
			grid->colons |= BIT_ULL(cell);
		else if (cell >= 0)
			grid->points |= BIT_ULL(cell);
	}
}

/* Returns the cells and marks that the reader then sees. */
struct linedisp_grid linedisp_seat_digits(struct linedisp_seating *seating,
					  const struct linedisp_mounting *mounting)
{
	const struct linedisp_shape *shape = mounting->shape;
	unsigned int i, per_board = shape->digits / shape->boards;
	struct linedisp_grid grid = {
		.cells = shape->digits,
		.point_bit = linedisp_point_bit(shape),
	};

	for (i = 0; i < shape->digits; i++)
		seating->digits[mounting->digit_order[i]] = seat_of(mounting, i / per_board,
								    i % per_board);
	seat_points(seating, shape, &grid);
	seat_leds(seating, mounting, &grid);
	return grid;
}

static u32 lit_leds(const struct linedisp_shape *shape, const struct linedisp_seating *seating,
		    const struct linedisp_lit_cell *lit)
{
	unsigned int i, per_board = shape->num_indicators;
	u32 leds = 0;

	for (i = 0; i < shape->boards * per_board; i++) {
		bool is_colon = shape->indicators[i % per_board].role == LINEDISP_ROLE_COLON;
		int cell = seating->leds[i];

		if (cell >= 0 && (is_colon ? lit[cell].colon : lit[cell].point_level))
			leds |= BIT(i);
	}
	return leds;
}

void linedisp_digits_frame(struct linedisp_frame *frame, const struct linedisp_shape *shape,
			   const struct linedisp_seating *seating,
			   const struct linedisp_lit_cell *lit)
{
	u16 point_bit = linedisp_point_bit(shape);
	unsigned int i, digits = shape->digits;

	for (i = 0; i < digits; i++) {
		const struct linedisp_seat *seat = &seating->digits[i];
		u16 pattern = lit[seat->cell].pattern & ~point_bit;
		u8 level = lit[seat->cell].level;

		if (seat->flips)
			pattern = linedisp_flip_pattern(pattern, seat->flips, shape->seg14);
		if (seat->point >= 0 && lit[seat->point].point_level) {
			pattern |= point_bit;
			/* A digit has one level: its point's only while that is lit alone. */
			level = level ?: lit[seat->point].point_level;
		}
		frame->digits[i] = pattern;
		frame->levels[i] = level;
	}
	frame->indicators = lit_leds(shape, seating, lit);
}
