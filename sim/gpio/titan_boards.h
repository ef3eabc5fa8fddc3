/* SPDX-License-Identifier: GPL-2.0-only */
/* Where the LEDs and keys of TM1637 and TM1638 boards are. */
#ifndef SIM_TITAN_BOARDS_H
#define SIM_TITAN_BOARDS_H

#include <linux/types.h>

struct seq_file;

#define TITAN_MAX_DIGITS 8

/**
 * struct titan_layout - one kind of board
 * @name: as in the file `board`
 * @digits: how many it has
 * @digit: the segments and the point of one, from the left
 * @show_marks: print its lone LEDs; optional
 * @key_bit: where S(@key + 1) is in the 32 bits of key data, as they are sent
 * @keys: how many it has
 */
struct titan_layout {
	const char *name;
	unsigned int digits;
	u8 (*digit)(const u8 *ram, unsigned int place);
	void (*show_marks)(struct seq_file *out, const u8 *ram, unsigned int light);
	unsigned int (*key_bit)(unsigned int key);
	unsigned int keys;
};

const struct titan_layout *titan_layout_find(const char *name);

#endif
