/* SPDX-License-Identifier: GPL-2.0-only */
/* How a board hangs its LEDs on one chip. */
#ifndef SIM_I2C_WIRING_H
#define SIM_I2C_WIRING_H

#include <linux/types.h>

/* An LED that is no segment or pixel, or two that light as one. @mask starts at @byte. */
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
	/* In its place, where pixels can be dimmed: the byte that holds this one's duty. */
	unsigned int (*led)(unsigned int x, unsigned int y);

	u8 addr;		/* as sold, if that is not the chip's first address */
	u8 more_chips;		/* wired alike, each to the left and at the next address */
	u8 matrix_mode;		/* the IS31FL3730's setting that suits the wiring */
	u8 max_ma;
};

u8 sim_board_pixel(const struct sim_board *board, const u8 *ram, unsigned int x, unsigned int y);
bool sim_board_lights_any(const struct sim_board *board, const u8 *ram);

static inline bool sim_mark_lit(const struct sim_mark *mark, const u8 *ram)
{
	return ((ram[mark->byte] | ram[mark->byte + 1] << 8) & mark->mask) == mark->mask;
}

#endif
