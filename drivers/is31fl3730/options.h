/* SPDX-License-Identifier: GPL-2.0-only */
/* Generated from chips/is31fl3730.toml by make generate. */
#ifndef LINEDISP_IS31FL3730_OPTIONS_H
#define LINEDISP_IS31FL3730_OPTIONS_H

#include "../../core/params.h"

static struct linedisp_params params = { .module = KBUILD_MODNAME };

/* None shows in sysfs, where the display's own attributes tell the present values. */

static char *option_board;
module_param_named(board, option_board, charp, 0);
MODULE_PARM_DESC(board, "The kind of board");

static u32 option_bus = LINEDISP_UNSET;
module_param_named(bus, option_bus, uint, 0);
MODULE_PARM_DESC(bus, "The I2C bus; 1 is the one on a Raspberry Pi's header");

static u32 option_addr[1];
static unsigned int option_addr_count;
module_param_array_named(addr, option_addr, uint, &option_addr_count, 0);
MODULE_PARM_DESC(addr, "Its address");

static u32 option_brightness = LINEDISP_UNSET;
module_param_named(brightness, option_brightness, uint, 0);
MODULE_PARM_DESC(brightness, "The brightness at start, where 0 is dark (0 to 128)");

static char *option_message;
module_param_named(message, option_message, charp, 0);
MODULE_PARM_DESC(message, "Text to show at start");

static char *option_font;
module_param_named(font, option_font, charp, 0);
MODULE_PARM_DESC(font, "Pixel boards: seg7, 3x5, 5x7, 6x14 or an installed font");

static bool option_framebuffer;
module_param_named(framebuffer, option_framebuffer, bool, 0);
MODULE_PARM_DESC(framebuffer, "Pixel boards: add a framebuffer device");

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

static void read_options(void)
{
	params.board_name = option_board;
	params.bus = option_bus;
	linedisp_params_add_addresses(&params, option_addr, option_addr_count);
	linedisp_params_add_number(&params, "default-brightness-level", option_brightness);
	linedisp_params_add_string(&params, "linedisp,message", option_message);
	linedisp_params_add_string(&params, "linedisp,font", option_font);
	linedisp_params_add_flag(&params, "linedisp,framebuffer", option_framebuffer);
	linedisp_params_add_number(&params, "rotation", option_rotate);
	linedisp_params_add_flag(&params, "linedisp,mirror", option_mirror);
	linedisp_params_add_number(&params, "linedisp,rows", option_rows);
	linedisp_params_add_list(&params, "linedisp,board-order", option_board_order,
				 option_board_order_count, sizeof(*option_board_order));
	linedisp_params_add_list(&params, "linedisp,board-rotate", option_board_rotate,
				 option_board_rotate_count, sizeof(*option_board_rotate));
	linedisp_params_add_string(&params, "label", option_label);
	linedisp_params_add_flag(&params, "retain-state-shutdown", option_retain);
}

#endif
