/* SPDX-License-Identifier: GPL-2.0-only */
/* How a display's boards stand before their reader, and so what each LED shows. */
#ifndef LINEDISP_MOUNTING_H
#define LINEDISP_MOUNTING_H

#include <linux/types.h>

#include "../frame.h"
#include "../layer/pen.h"
#include "../refusal.h"

/* How the boards stand. Places count row by row from the top left. */
struct linedisp_mounting {
	const struct linedisp_shape *shape;
	unsigned int rotate;			/* degrees clockwise, for the whole picture */
	unsigned int mirror;			/* left and right are swapped, before that */
	unsigned int rows;
	u8 board_order[LINEDISP_MAX_BOARDS];	/* the board in each place */
	u8 turns[LINEDISP_MAX_BOARDS];		/* the quarters by which its picture is turned */
	u8 digit_order[LINEDISP_MAX_CELLS];	/* the digit in each place of upright boards */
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

/* Whether text goes in separate cells. Those of pixels are of no use on their side. */
static inline bool linedisp_has_cells(const struct linedisp_mounting *mounting)
{
	return linedisp_count_cells(mounting->shape) && mounting->rotate % 180 == 0 &&
	       mounting->turns[0] % 2 == 0;
}

void linedisp_mounting_init(struct linedisp_mounting *mounting, const struct linedisp_shape *shape);
int linedisp_mount_boards(struct linedisp_mounting *mounting,
			  const struct linedisp_placement *placement,
			  struct linedisp_refusal *refusal);
struct linedisp_box linedisp_mounted_size(const struct linedisp_mounting *mounting);
void linedisp_mount_pixels(u8 *pixels, const struct linedisp_mounting *mounting,
			   const struct linedisp_canvas *canvas);

#define LINEDISP_FLIP_SIDES	BIT(0)
#define LINEDISP_FLIP_ENDS	BIT(1)	/* top and bottom */

/* What one digit shows. */
struct linedisp_digit_source {
	u8 cell;	/* the cell whose segments it has */
	s8 point;	/* the cell whose point it has, or -1 */
	u8 flips;	/* how the segments are swapped */
};

/* A segment board as its reader sees it. @digits are in a frame's order. */
struct linedisp_digit_map {
	struct linedisp_grid grid;
	struct linedisp_digit_source digits[LINEDISP_MAX_CELLS];
	s8 leds[LINEDISP_MAX_INDICATORS];	/* the cell that each lone LED follows, or -1 */
};

u16 linedisp_flip_pattern(u16 pattern, unsigned int flips, bool seg14);
void linedisp_map_digits(struct linedisp_digit_map *map, const struct linedisp_mounting *mounting);
void linedisp_mount_digits(struct linedisp_frame *frame, const struct linedisp_shape *shape,
			   const struct linedisp_digit_map *map,
			   const struct linedisp_lit_cell *lit);

#endif
