/* SPDX-License-Identifier: GPL-2.0-only */
/* How the HT1632C boards are wired. */
#ifndef LINEDISP_HT1632C_BOARDS_H
#define LINEDISP_HT1632C_BOARDS_H

#include <linux/types.h>

#include "../../core/frame.h"

#define HT1632C_MAX_PANELS	8
#define HT1632C_MAX_CHIPS	32
#define HT1632C_MAX_NIBBLES	96

#define HT1632C_BOARD_NAMES	"sure-3216, sure-3208, sure-2416, adafruit-2416, jy-3208"

/* Where an LED is: bit n of a nibble is the n-th to be sent. */
struct ht1632c_led {
	u8 chip;
	u8 address;
	u8 bit;
};

/**
 * struct ht1632c_board - one panel
 * @name: as users give it
 * @width: its columns
 * @height: its rows
 * @bicolor: each pixel is a red and a green LED
 * @chips: how many chips drive it
 * @com16: the chips use 16 commons, not 8
 * @brightness: the default, if not the most
 * @locate: a pixel's red or only LED, or its green one
 */
struct ht1632c_board {
	const char *name;
	u8 width;
	u8 height;
	bool bicolor;
	u8 chips;
	bool com16;
	u8 brightness;
	struct ht1632c_led (*locate)(unsigned int x, unsigned int y, bool green);
};

/* The nibbles of RAM in one chip. */
static inline unsigned int ht1632c_nibbles(const struct ht1632c_board *board)
{
	return board->com16 ? 96 : 64;
}

const struct ht1632c_board *ht1632c_find_board(const char *name);
void ht1632c_fill_ram(u8 *ram, const struct ht1632c_board *board, unsigned int panels,
		      const u8 *pixels);

#endif
