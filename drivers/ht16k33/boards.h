/* SPDX-License-Identifier: GPL-2.0-only */
/* How the HT16K33 boards are wired. */
#ifndef LINEDISP_HT16K33_BOARDS_H
#define LINEDISP_HT16K33_BOARDS_H

#include <linux/types.h>

#include "../../core/frame.h"

#define HT16K33_RAM_SIZE	16
#define HT16K33_MAX_CHIPS	8

#define HT16K33_BOARD_NAMES \
	"7seg, 7seg-big, 7seg-8, 14seg, 14seg-8, qwiic, 8x8, 8x8-bicolor, 16x8, 16x8-wing"

/* A new transfer costs an address and a pointer byte. */
#define HT16K33_MAX_GAP		2

/**
 * struct ht16k33_board - one board with one chip
 * @name: as users give it
 * @shape: its LEDs; an indicator's id is its RAM bit
 * @digit_byte: where each digit is a word with its segments in order, its first byte
 * @segment_bit: elsewhere, the RAM bit of a digit's segment, or of its point
 * @pixel_bit: the RAM bit of a pixel's red or only LED, or of its green one
 *
 * RAM bit n is bit n % 8 of byte n / 8.
 */
struct ht16k33_board {
	const char *name;
	struct linedisp_shape shape;
	unsigned int (*digit_byte)(unsigned int digit);
	unsigned int (*segment_bit)(unsigned int digit, unsigned int segment);
	unsigned int (*pixel_bit)(unsigned int x, unsigned int y, bool green);
};

const struct ht16k33_board *ht16k33_find_board(const char *name);
struct linedisp_shape ht16k33_shape(const struct ht16k33_board *board, unsigned int chips);
void ht16k33_fill_ram(u8 ram[HT16K33_RAM_SIZE], const struct ht16k33_board *board,
		      const struct linedisp_frame *frame, unsigned int chip, unsigned int chips);

#endif
