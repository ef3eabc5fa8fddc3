/* SPDX-License-Identifier: GPL-2.0-only */
/* Generated from chips/tm1637.toml by make generate. */
#ifndef LINEDISP_TM1637_OPTIONS_H
#define LINEDISP_TM1637_OPTIONS_H

#include "../../core/params.h"

static struct linedisp_params params = { .module = KBUILD_MODNAME };

/* None shows in sysfs, where the display's own attributes tell the present values. */

static char *option_board;
module_param_named(board, option_board, charp, 0);
MODULE_PARM_DESC(board, "The kind of board");

static u32 option_clk = LINEDISP_UNSET;
module_param_named(clk, option_clk, uint, 0);
MODULE_PARM_DESC(clk, "The pin of CLK");

static u32 option_dio = LINEDISP_UNSET;
module_param_named(dio, option_dio, uint, 0);
MODULE_PARM_DESC(dio, "The pin of DIO");

static u16 option_keymap[16];
static unsigned int option_keymap_count;
module_param_array_named(keymap, option_keymap, ushort, &option_keymap_count, 0);
MODULE_PARM_DESC(keymap, "Key codes in scan order, which add an input device; 0 is no key");

static u32 option_step_us = LINEDISP_UNSET;
module_param_named(step_us, option_step_us, uint, 0);
MODULE_PARM_DESC(step_us, "The sleep after each edge, in microseconds (1 to 1000)");

static u32 option_brightness = LINEDISP_UNSET;
module_param_named(brightness, option_brightness, uint, 0);
MODULE_PARM_DESC(brightness, "The brightness at start, where 0 is dark (0 to 8)");

static char *option_message;
module_param_named(message, option_message, charp, 0);
MODULE_PARM_DESC(message, "Text to show at start");

static u8 option_digit_order[64];
static unsigned int option_digit_order_count;
module_param_array_named(digit_order, option_digit_order, byte, &option_digit_order_count, 0);
MODULE_PARM_DESC(digit_order, "For each cell from the left, the digit that shows it, from 0");

static char *option_font;
module_param_named(font, option_font, charp, 0);
MODULE_PARM_DESC(font, "Pixel boards: seg7, 3x5, 5x7, 6x14 or an installed font");

static bool option_framebuffer;
module_param_named(framebuffer, option_framebuffer, bool, 0);
MODULE_PARM_DESC(framebuffer, "Pixel boards: add a framebuffer device");

static char *option_gpiochip;
module_param_named(gpiochip, option_gpiochip, charp, 0);
MODULE_PARM_DESC(gpiochip, "The label of the pins' GPIO chip");

static u32 option_rotate = LINEDISP_UNSET;
module_param_named(rotate, option_rotate, uint, 0);
MODULE_PARM_DESC(rotate, "Turns the picture clockwise: 0 or 180; on pixel boards also 90 or 270");

static bool option_mirror;
module_param_named(mirror, option_mirror, bool, 0);
MODULE_PARM_DESC(mirror, "Swap left and right, for a display seen in a mirror or from behind");

static u32 option_rows = LINEDISP_UNSET;
module_param_named(rows, option_rows, uint, 0);
MODULE_PARM_DESC(rows, "Pixel boards: the rows of equal length that they stand in (1 to 32)");

static u8 option_board_order[32];
static unsigned int option_board_order_count;
module_param_array_named(board_order, option_board_order, byte, &option_board_order_count, 0);
MODULE_PARM_DESC(board_order,
		 "For each place, row by row from the top left, the board there, from 0");

static u32 option_board_rotate[32];
static unsigned int option_board_rotate_count;
module_param_array_named(board_rotate, option_board_rotate, uint, &option_board_rotate_count, 0);
MODULE_PARM_DESC(board_rotate,
		 "Turns each board's own picture: one angle for all, or one for each");

static char *option_label;
module_param_named(label, option_label, charp, 0);
MODULE_PARM_DESC(label, "A name of up to 64 letters, digits and dashes, for /dev/linedisp-NAME");

static bool option_retain;
module_param_named(retain, option_retain, bool, 0);
MODULE_PARM_DESC(retain, "Keep the last frame lit through shutdown");

static u16 option_digit_bits[64];
static unsigned int option_digit_bits_count;
module_param_array_named(digit_bits, option_digit_bits, ushort, &option_digit_bits_count, 0);
MODULE_PARM_DESC(digit_bits, "Custom boards: an offset for each digit, from the left");

static u16 option_segment_bits[64];
static unsigned int option_segment_bits_count;
module_param_array_named(segment_bits, option_segment_bits, ushort, &option_segment_bits_count, 0);
MODULE_PARM_DESC(segment_bits,
		 "Custom boards: an offset for each segment, and then for the point if any");

static u32 option_colon_after = LINEDISP_UNSET;
module_param_named(colon_after, option_colon_after, uint, 0);
MODULE_PARM_DESC(colon_after, "Custom boards: the digit that the colon follows (0 to 63)");

static u32 option_colon_bit = LINEDISP_UNSET;
module_param_named(colon_bit, option_colon_bit, uint, 0);
MODULE_PARM_DESC(colon_bit, "Custom boards: the colon's RAM bit (0 to 255)");

static u16 option_led_bits[64];
static unsigned int option_led_bits_count;
module_param_array_named(led_bits, option_led_bits, ushort, &option_led_bits_count, 0);
MODULE_PARM_DESC(led_bits, "Custom boards: the RAM bit of each lone LED");

static u16 option_column_bits[64];
static unsigned int option_column_bits_count;
module_param_array_named(column_bits, option_column_bits, ushort, &option_column_bits_count, 0);
MODULE_PARM_DESC(column_bits, "Custom boards: an offset for each column, from the left");

static u16 option_row_bits[64];
static unsigned int option_row_bits_count;
module_param_array_named(row_bits, option_row_bits, ushort, &option_row_bits_count, 0);
MODULE_PARM_DESC(row_bits, "Custom boards: an offset for each row, from the top");

static u16 option_color_bits[64];
static unsigned int option_color_bits_count;
module_param_array_named(color_bits, option_color_bits, ushort, &option_color_bits_count, 0);
MODULE_PARM_DESC(color_bits, "Custom boards of two colours: an offset for red and one for green");

static void read_options(void)
{
	static u32 keys[16];

	params.board_name = option_board;
	linedisp_params_add_keymap(&params, keys, option_keymap, option_keymap_count, 8);
	linedisp_params_add_number(&params, "bit-delay-us", option_step_us);
	linedisp_params_add_number(&params, "default-brightness-level", option_brightness);
	linedisp_params_add_string(&params, "linedisp,message", option_message);
	linedisp_params_add_list(&params, "linedisp,digit-order", option_digit_order,
				 option_digit_order_count, sizeof(*option_digit_order));
	linedisp_params_add_string(&params, "linedisp,font", option_font);
	linedisp_params_add_flag(&params, "linedisp,framebuffer", option_framebuffer);
	params.gpiochip = option_gpiochip;
	linedisp_params_add_number(&params, "rotation", option_rotate);
	linedisp_params_add_flag(&params, "linedisp,mirror", option_mirror);
	linedisp_params_add_number(&params, "linedisp,rows", option_rows);
	linedisp_params_add_list(&params, "linedisp,board-order", option_board_order,
				 option_board_order_count, sizeof(*option_board_order));
	linedisp_params_add_list(&params, "linedisp,board-rotate", option_board_rotate,
				 option_board_rotate_count, sizeof(*option_board_rotate));
	linedisp_params_add_string(&params, "label", option_label);
	linedisp_params_add_flag(&params, "retain-state-shutdown", option_retain);
	linedisp_params_add_list(&params, "linedisp,digit-offsets", option_digit_bits,
				 option_digit_bits_count, sizeof(*option_digit_bits));
	linedisp_params_add_list(&params, "linedisp,segment-offsets", option_segment_bits,
				 option_segment_bits_count, sizeof(*option_segment_bits));
	linedisp_params_add_number(&params, "linedisp,colon-after", option_colon_after);
	linedisp_params_add_number(&params, "linedisp,colon-bit", option_colon_bit);
	linedisp_params_add_list(&params, "linedisp,led-offsets", option_led_bits,
				 option_led_bits_count, sizeof(*option_led_bits));
	linedisp_params_add_list(&params, "linedisp,column-offsets", option_column_bits,
				 option_column_bits_count, sizeof(*option_column_bits));
	linedisp_params_add_list(&params, "linedisp,row-offsets", option_row_bits,
				 option_row_bits_count, sizeof(*option_row_bits));
	linedisp_params_add_list(&params, "linedisp,color-offsets", option_color_bits,
				 option_color_bits_count, sizeof(*option_color_bits));
}

static int create_from_options(void)
{
	const struct linedisp_pin_param pins[] = {
		{ "clk", "clk", &option_clk, 1 },
		{ "dio", "dio", &option_dio, 1 },
	};

	return linedisp_params_create_platform(&params, pins, ARRAY_SIZE(pins));
}

#endif
