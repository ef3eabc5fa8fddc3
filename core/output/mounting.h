/* SPDX-License-Identifier: GPL-2.0-only */
/* How a display's boards stand before their reader. */
#ifndef LINEDISP_MOUNTING_H
#define LINEDISP_MOUNTING_H

#include <linux/types.h>

#include "../frame.h"
#include "../layer/canvas.h"
#include "../refusal.h"

/**
 * struct linedisp_mounting - how the boards stand. Places count row by row from the top left.
 * @shape: the boards
 * @rotate: the degrees by which the whole picture is turned, clockwise
 * @mirror: left and right are swapped, before that
 * @rows: the rows of boards
 * @board_order: for each place, the board that is there
 * @turns: for each place, the quarters by which that board's own picture is turned
 * @digit_order: for each digit's place on upright boards, the digit that is there
 */
struct linedisp_mounting {
	const struct linedisp_shape *shape;
	unsigned int rotate;
	unsigned int mirror;
	unsigned int rows;
	u8 board_order[LINEDISP_MAX_BOARDS];
	u8 turns[LINEDISP_MAX_BOARDS];
	u8 digit_order[LINEDISP_MAX_CELLS];
};

/* The parameters of those names, before any check. A list that was not given has a count of 0. */
struct linedisp_placement {
	u32 rows;
	u8 board_order[LINEDISP_MAX_BOARDS];
	unsigned int num_board_order;
	u32 board_rotate[LINEDISP_MAX_BOARDS];
	unsigned int num_board_rotate;
};

static inline bool linedisp_can_turn(const struct linedisp_shape *shape, u32 degrees)
{
	return degrees < 360 && degrees % (shape->width ? 90 : 180) == 0;
}

static inline const char *linedisp_turns_allowed(const struct linedisp_shape *shape)
{
	return shape->width ? "0, 90, 180 or 270" : "0 or 180";
}

void linedisp_mounting_init(struct linedisp_mounting *mounting, const struct linedisp_shape *shape);
int linedisp_mount_boards(struct linedisp_mounting *mounting,
			  const struct linedisp_placement *placement,
			  struct linedisp_refusal *refusal);
struct linedisp_box linedisp_mounted_size(const struct linedisp_mounting *mounting);
void linedisp_mount_pixels(u8 *pixels, const struct linedisp_mounting *mounting,
			   const struct linedisp_canvas *canvas);

#endif
