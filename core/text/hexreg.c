// SPDX-License-Identifier: GPL-2.0-only
/* The number registers hex0 and hex1. Digit 0 is the rightmost. */
#include <linux/bitfield.h>
#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "parse.h"

#define HEX_MODE	GENMASK(15, 14)
#define HEX_ALL_DIGITS	BIT(13)
#define HEX_NUMBER	GENMASK(12, 0)
#define HEX_DIGIT	GENMASK(13, 11)
#define HEX_SEGMENTS	GENMASK(6, 0)

#define MODE_SEGMENTS	3

static const u8 mode_base[] = { 16, 10, 2 };

static int patch_segments(struct linedisp_patch *patch, const struct linedisp_grid *grid,
			  unsigned int first, u16 value)
{
	unsigned int digit = FIELD_GET(HEX_DIGIT, value);
	u16 pattern = FIELD_GET(HEX_SEGMENTS, value);

	if (digit < first || digit >= min(grid->cells, LINEDISP_HEX1_CELLS))
		return -EINVAL;

	if (grid->point_bit == LINEDISP_SEG14_POINT)
		pattern = linedisp_seg7_to_seg14(pattern);
	linedisp_patch_set(patch, grid->cells - 1 - digit,
			   linedisp_pattern_cell(pattern, grid->point_bit));
	return 0;
}

/* Adds to @patch what writing @value to register @reg changes. Drop @patch after an error. */
int linedisp_hexreg_patch(struct linedisp_patch *patch, const struct linedisp_grid *grid,
			  unsigned int reg, u16 value)
{
	unsigned int digit = reg ? LINEDISP_HEX0_CELLS : 0;
	unsigned int end = reg ? LINEDISP_HEX1_CELLS : LINEDISP_HEX0_CELLS;
	unsigned int number = FIELD_GET(HEX_NUMBER, value);
	unsigned int mode = FIELD_GET(HEX_MODE, value);

	/* A pixel board has fewer cells in some fonts and rotations. */
	if (grid->cells < end)
		return -ERANGE;

	if (mode == MODE_SEGMENTS)
		return patch_segments(patch, grid, digit, value);

	if (value & HEX_ALL_DIGITS) {
		digit = 0;
		end = min(grid->cells, LINEDISP_HEX1_CELLS);
	}
	for (; digit < end; digit++, number /= mode_base[mode]) {
		struct linedisp_cell cell = {
			.glyph.code = "0123456789ABCDEF"[number % mode_base[mode]],
		};

		linedisp_patch_set(patch, grid->cells - 1 - digit, cell);
	}
	return number ? -ERANGE : 0;
}
