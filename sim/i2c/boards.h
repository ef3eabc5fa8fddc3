/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_I2C_BOARDS_H
#define SIM_I2C_BOARDS_H

#include <linux/types.h>

#define SIM_RAM_BYTES	16

/* An LED that belongs to no digit, or two that light as one. @mask starts at @byte. */
struct sim_mark {
	const char *name;
	u8 byte;
	u16 mask;
};

struct sim_board {
	const char *name;

	/* Segment boards. The point is the bit after the last segment. */
	unsigned int digits;
	unsigned int segments;
	u16 (*digit)(const u8 *ram, unsigned int d);
	const struct sim_mark *marks;
	unsigned int num_marks;

	/* Pixel boards: 0 is off, 1 red or the only colour, 2 green, 3 both. */
	unsigned int width;
	unsigned int height;
	unsigned int colours;
	u8 (*pixel)(const u8 *ram, unsigned int x, unsigned int y);
};

const struct sim_board *sim_board_find(const char *name);
bool sim_board_lights_any(const struct sim_board *board, const u8 *ram);

static inline bool sim_mark_lit(const struct sim_mark *mark, const u8 *ram)
{
	return ((ram[mark->byte] | ram[mark->byte + 1] << 8) & mark->mask) == mark->mask;
}

#endif
