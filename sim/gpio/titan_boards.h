/* SPDX-License-Identifier: GPL-2.0-only */
/* Where the LEDs and keys of TM1637, TM1638 and TM1640 boards are. */
#ifndef SIM_TITAN_BOARDS_H
#define SIM_TITAN_BOARDS_H

#include <linux/types.h>

struct seq_file;

#define TITAN_MAX_DIGITS 16
#define TITAN_MAX_COLUMNS 16
#define TITAN_ROWS 8

enum titan_kind { TM1637, TM1638, TM1640 };

/**
 * struct titan_layout - one kind of board
 * @name: as in the file `board`
 * @kind: its chip
 * @digits: how many it has
 * @digit: the segments and the point of one, from the left
 * @show_marks: print its lone LEDs; optional
 * @key_bit: on a TM1638, where S(@key + 1) is in the 32 bits of key data, as they are sent
 * @keys: how many it has
 * @columns: how wide it is, if it has pixels and no digits
 * @pixel: whether one is set, counted from the top left
 */
struct titan_layout {
	const char *name;
	enum titan_kind kind;
	unsigned int digits;
	u8 (*digit)(const u8 *ram, unsigned int place);
	void (*show_marks)(struct seq_file *out, const u8 *ram, unsigned int light);
	unsigned int (*key_bit)(unsigned int key);
	unsigned int keys;
	unsigned int columns;
	bool (*pixel)(const u8 *ram, unsigned int x, unsigned int y);
};

/* The name ends at a comma too. */
const struct titan_layout *titan_layout_find(const char *name);

#endif
