/* SPDX-License-Identifier: GPL-2.0-only */
/* Which cell each digit and mark of a segment board shows, as the boards are mounted. */
#ifndef LINEDISP_DIGIT_MAP_H
#define LINEDISP_DIGIT_MAP_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../layer/digits.h"
#include "mounting.h"

#define LINEDISP_FLIP_SIDES	BIT(0)
#define LINEDISP_FLIP_ENDS	BIT(1)	/* top and bottom */

/**
 * struct linedisp_seat - what one digit shows
 * @cell: the cell whose segments it has
 * @point: the cell whose point it has, or -1
 * @flips: how the segments are swapped
 */
struct linedisp_seat {
	u8 cell;
	s8 point;
	u8 flips;
};

/* @digits are in a frame's order. @leds has the cell that each lone LED follows, or -1. */
struct linedisp_seating {
	struct linedisp_seat digits[LINEDISP_MAX_CELLS];
	s8 leds[LINEDISP_MAX_INDICATORS];
};

u16 linedisp_flip_pattern(u16 pattern, unsigned int flips, bool seg14);
struct linedisp_grid linedisp_seat_digits(struct linedisp_seating *seating,
					  const struct linedisp_mounting *mounting);
void linedisp_digits_frame(struct linedisp_frame *frame, const struct linedisp_shape *shape,
			   const struct linedisp_seating *seating,
			   const struct linedisp_lit_cell *lit);

#endif
