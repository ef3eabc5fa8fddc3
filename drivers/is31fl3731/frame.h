/* SPDX-License-Identifier: GPL-2.0-only */
/* One of the IS31FL3731's frames: a bit for each LED that turns it on, and its PWM. Pure. */
#ifndef LINEDISP_IS31FL3731_FRAME_H
#define LINEDISP_IS31FL3731_FRAME_H

#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../../core/board.h"
#include "../../core/lightness.h"

#define IS31FL3731_PWM		0x24

static inline u8 is31fl3731_pwm(unsigned int level)
{
	u32 sixteenths = linedisp_duty(16 * U8_MAX, level);

	return max_t(u32, DIV_ROUND_CLOSEST(sixteenths, 16), !!level);
}

/*
 * Completes the @registers, which have the bits of the lit LEDs. Those that are off keep the PWM
 * of a lit one, so text that moves or blinks changes only bits: an eighth of the bytes.
 */
static inline void is31fl3731_add_pwm(u8 *registers, const struct linedisp_board *board,
				      const struct linedisp_frame *frame)
{
	const u8 *pixel = frame->pixels;
	unsigned int x, y;

	if (!frame->brightness)
		memset(registers, 0, IS31FL3731_PWM);

	for (y = 0; y < linedisp_board_height(board); y++) {
		for (x = 0; x < linedisp_board_width(board); x++, pixel++)
			registers[IS31FL3731_PWM + linedisp_pixel_bit(board, x, y)] =
				is31fl3731_pwm(linedisp_dim(frame->steady,
							    *pixel ?: LINEDISP_FULL_LEVEL));
	}
}

#endif
