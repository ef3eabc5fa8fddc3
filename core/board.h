/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * How a board's LEDs are wired to its chips, as data. An LED's RAM bit is the
 * sum of its offsets, and RAM bit n is bit n % 8 of byte n / 8.
 */
#ifndef LINEDISP_BOARD_H
#define LINEDISP_BOARD_H

#include <linux/mod_devicetable.h>
#include <linux/string.h>
#include <linux/types.h>

#include "frame.h"

struct linedisp_bits {
	const u16 *offset;
	unsigned int count;
};

#define LINEDISP_BITS(...) \
	{ (const u16[]){ __VA_ARGS__ }, sizeof((const u16[]){ __VA_ARGS__ }) / sizeof(u16) }

/* RAM bit @to is lit along with @from. */
struct linedisp_echo {
	u16 from;
	u16 to;
};

/**
 * struct linedisp_board - the wiring of one board, which has digits or pixels
 * @name: as users give it
 * @digits: an offset for each digit, from the left
 * @segments: for each of the 7 or 14 segments, and then for the point if there is one
 * @columns: for each column, from the left
 * @rows: for each row, from the top
 * @pixels: instead of those two where no sums fit, each pixel's RAM bit, row by row
 * @width: of that table
 * @height: likewise
 * @cells: how many separate characters the pixels form, if they do
 * @dimmable: each pixel can have a level of its own
 * @colors: for red and for green, on a bicolour board
 * @leds: the lone LEDs, whose ids are their RAM bits
 * @num_leds: how many there are
 * @echoes: the LEDs that no sum reaches
 * @num_echoes: how many there are
 * @panels: how many are usually sold as one, if several
 * @addresses: on I2C, its usual one; or all that it takes, which then can't be changed
 */
struct linedisp_board {
	const char *name;
	struct linedisp_bits digits;
	struct linedisp_bits segments;
	struct linedisp_bits columns;
	struct linedisp_bits rows;
	const u16 *pixels;
	unsigned int width;
	unsigned int height;
	unsigned int cells;
	bool dimmable;
	struct linedisp_bits colors;
	const struct linedisp_indicator *leds;
	unsigned int num_leds;
	const struct linedisp_echo *echoes;
	unsigned int num_echoes;
	unsigned int panels;
	struct linedisp_bits addresses;
};

static inline unsigned int linedisp_board_width(const struct linedisp_board *board)
{
	return board->width ?: board->columns.count;
}

static inline unsigned int linedisp_board_height(const struct linedisp_board *board)
{
	return board->height ?: board->rows.count;
}

static inline unsigned int linedisp_pixel_bit(const struct linedisp_board *board, unsigned int x,
					      unsigned int y)
{
	if (board->pixels)
		return board->pixels[y * board->width + x];
	return board->columns.offset[x] + board->rows.offset[y];
}

/* An entry with nothing but a name stands for whatever its user describes. */
static inline bool linedisp_board_is_custom(const struct linedisp_board *board)
{
	return !board->digits.count && !linedisp_board_width(board);
}

static inline unsigned int linedisp_most_boards(const struct linedisp_board *board)
{
	return board->digits.count > LINEDISP_MAX_CELLS / LINEDISP_MAX_BOARDS ?
	       LINEDISP_MAX_CELLS / board->digits.count : LINEDISP_MAX_BOARDS;
}

/* The shape of @count such boards in a row. */
static inline struct linedisp_shape linedisp_board_shape(const struct linedisp_board *board,
							 unsigned int count)
{
	return (struct linedisp_shape){
		.digits = count * board->digits.count,
		.seg14 = board->segments.count >= 14,
		.points = board->segments.count % 7,
		.dimmable = board->dimmable,
		.boards = count,
		.indicators = board->leds,
		.num_indicators = board->num_leds,
		.width = count * linedisp_board_width(board),
		.height = linedisp_board_height(board),
		.cells = count * board->cells,
		.bicolor = board->colors.count,
	};
}

/* A driver's match table points at its boards, the default first. Returns NULL for no such name. */
static inline const struct linedisp_board *linedisp_find_board(const struct of_device_id *nodes,
							       const char *name)
{
	for (; nodes->data; nodes++) {
		const struct linedisp_board *board = nodes->data;

		if (!strcmp(name, board->name))
			return board;
	}
	return NULL;
}

#endif
