/* SPDX-License-Identifier: GPL-2.0-only */
/* The IS31FL3730's registers, and what a board has in them. Pure. */
#ifndef LINEDISP_IS31FL3730_REGISTERS_H
#define LINEDISP_IS31FL3730_REGISTERS_H

#include <linux/string.h>
#include <linux/types.h>

#include "../../core/board.h"

/* Matrix 1 lies between the first two, and matrix 2 between the last two. */
#define IS31FL3730_CONFIG	0x00
#define IS31FL3730_UPDATE	0x0c
#define IS31FL3730_CURRENT	0x0d
#define IS31FL3730_PWM		0x19
#define IS31FL3730_REGISTERS	0x1a

#define IS31FL3730_ONE_5X11	0x03
#define IS31FL3730_TWO_8X8	0x18
#define IS31FL3730_SHUT_DOWN	0x80

#define IS31FL3730_40_MA	0x00
#define IS31FL3730_35_MA	0x0e

struct is31fl3730_board {
	struct linedisp_board wiring;
	u8 matrices;
	u8 row_current;
};

/* Completes one chip's image. A dark one is blank too, so that waking shows nothing old. */
static inline void is31fl3730_add_settings(u8 *registers, const struct is31fl3730_board *board,
					   unsigned int brightness)
{
	if (!brightness)
		memset(registers, 0, IS31FL3730_REGISTERS);

	registers[IS31FL3730_CONFIG] = board->matrices | (brightness ? 0 : IS31FL3730_SHUT_DOWN);
	registers[IS31FL3730_CURRENT] = board->row_current;
	registers[IS31FL3730_PWM] = brightness;
}

#endif
