/* SPDX-License-Identifier: GPL-2.0-only */
/* Which cell each digit and mark of a segment board shows, as the boards are mounted. */
#ifndef LINEDISP_DIGIT_MAP_H
#define LINEDISP_DIGIT_MAP_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../layer/pen.h"
#include "mounting.h"

#define LINEDISP_FLIP_SIDES	BIT(0)
#define LINEDISP_FLIP_ENDS	BIT(1)	/* top and bottom */

/**
 * struct linedisp_digit_source - what one digit shows
 * @cell: the cell whose segments it has
 * @point: the cell whose point it has, or -1
 * @flips: how the segments are swapped
 */
struct linedisp_digit_source {
	u8 cell;
	s8 point;
	u8 flips;
};

/**
 * struct linedisp_digit_map - a segment board as its reader sees it
 * @grid: the cells and marks
 * @digits: what each digit shows, in a frame's order
 * @leds: the cell that each lone LED follows, or -1
 */
struct linedisp_digit_map {
	struct linedisp_grid grid;
	struct linedisp_digit_source digits[LINEDISP_MAX_CELLS];
	s8 leds[LINEDISP_MAX_INDICATORS];
};

u16 linedisp_flip_pattern(u16 pattern, unsigned int flips, bool seg14);
void linedisp_map_digits(struct linedisp_digit_map *map, const struct linedisp_mounting *mounting);
void linedisp_mount_digits(struct linedisp_frame *frame, const struct linedisp_shape *shape,
			   const struct linedisp_digit_map *map,
			   const struct linedisp_lit_cell *lit);

#endif
