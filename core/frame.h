/* SPDX-License-Identifier: GPL-2.0-only */
/* What a back end says about its hardware, and what it is given to show. */
#ifndef LINEDISP_FRAME_H
#define LINEDISP_FRAME_H

#include <linux/types.h>

#define LINEDISP_MAX_CELLS	64
#define LINEDISP_MAX_BOARDS	32
#define LINEDISP_MAX_INDICATORS	32
#define LINEDISP_MAX_RAW	16
#define LINEDISP_FULL_LEVEL	255

#define LINEDISP_SEG7_POINT	0x80
#define LINEDISP_SEG14_POINT	0x4000

enum linedisp_color {
	LINEDISP_OFF,
	LINEDISP_RED,		/* or the only colour */
	LINEDISP_GREEN,
	LINEDISP_ORANGE,
};

enum linedisp_role {
	LINEDISP_ROLE_NONE,
	LINEDISP_ROLE_COLON,
	LINEDISP_ROLE_POINT,
};

/**
 * struct linedisp_indicator - an LED that is not part of a digit
 * @name: the function part of its LED device's name
 * @role: the mark in the text that lights it
 * @after: the digit of its board that it follows, if it has a role
 * @id: for the back end's own use
 */
struct linedisp_indicator {
	const char *name;
	enum linedisp_role role;
	u8 after;
	u16 id;
};

/**
 * struct linedisp_shape - the LEDs of a whole display
 * @digits: how many digits; 0 on a pixel board
 * @seg14: the digits have 14 segments, not 7
 * @points: every digit has a point
 * @dimmable: each digit or pixel can have a level of its own
 * @bicolor: each pixel is a red and a green LED
 * @indicators: the lone LEDs of one board
 * @num_indicators: how many one board has
 * @boards: how many equal boards there are
 * @width: pixels across all boards in one row; 0 on a segment board
 * @height: pixels down
 * @cells: how many separate characters those pixels form; or 0
 */
struct linedisp_shape {
	unsigned int digits;
	bool seg14;
	bool points;
	bool dimmable;
	bool bicolor;
	const struct linedisp_indicator *indicators;
	unsigned int num_indicators;
	unsigned int boards;
	unsigned int width;
	unsigned int height;
	unsigned int cells;
};

/* The first chip's RAM, given bit by bit. The other chips are dark. */
struct linedisp_raw {
	bool is_set;
	u8 bytes[LINEDISP_MAX_RAW];
};

/**
 * struct linedisp_frame - what to light on the boards, as if they stood upright in a row
 * @digits: each digit's segments and point
 * @levels: each digit's share of @brightness, if the shape is dimmable
 * @indicators: bit (place * num_indicators + n) for each lone LED
 * @pixels: row by row from the top left, an enum linedisp_color for each; or if the shape
 *          is dimmable, its lightness from 0 to LINEDISP_FULL_LEVEL
 * @board_order: for each place in that row, the board that is there
 * @brightness: 0 is dark
 * @steady: the same, but not 0 in the dark half of a blink. At 0 the chip may go to sleep.
 * @blink_ms: 0, or one of the blink periods that the back end offered
 * @raw: if set, linedisp_ram_fill() takes this in place of the LEDs above
 */
struct linedisp_frame {
	u16 digits[LINEDISP_MAX_CELLS];
	u8 levels[LINEDISP_MAX_CELLS];
	u32 indicators;
	u8 *pixels;
	const u8 *board_order;
	unsigned int brightness;
	unsigned int steady;
	unsigned int blink_ms;
	struct linedisp_raw raw;
};

/* Segment g is bit 6. With 14 segments that is its left half, and bit 7 its right. */
static inline u16 linedisp_seg7_to_seg14(u8 pattern)
{
	return pattern | (pattern & 0x40) << 1;
}

static inline unsigned int linedisp_count_cells(const struct linedisp_shape *shape)
{
	return shape->digits ?: shape->cells;
}

static inline u16 linedisp_point_bit(const struct linedisp_shape *shape)
{
	return shape->seg14 ? LINEDISP_SEG14_POINT : LINEDISP_SEG7_POINT;
}

#endif
