// SPDX-License-Identifier: GPL-2.0-only
/* Generated from chips/is31fl3731.toml by make generate. */
#include <linux/kernel.h>
#include <linux/module.h>

#include "boards.h"

static const u16 board_scroll_phat_hd_pixels[] = {
	134, 118, 102, 86, 70, 54, 38, 22, 6, 8, 24, 40, 56, 72, 88, 104, 120,
	133, 117, 101, 85, 69, 53, 37, 21, 5, 9, 25, 41, 57, 73, 89, 105, 121,
	132, 116, 100, 84, 68, 52, 36, 20, 4, 10, 26, 42, 58, 74, 90, 106, 122,
	131, 115, 99, 83, 67, 51, 35, 19, 3, 11, 27, 43, 59, 75, 91, 107, 123,
	130, 114, 98, 82, 66, 50, 34, 18, 2, 12, 28, 44, 60, 76, 92, 108, 124,
	129, 113, 97, 81, 65, 49, 33, 17, 1, 13, 29, 45, 61, 77, 93, 109, 125,
	128, 112, 96, 80, 64, 48, 32, 16, 0, 14, 30, 46, 62, 78, 94, 110, 126,
};

static const struct linedisp_board board_scroll_phat_hd = {
	.name = "scroll-phat-hd",
	.pixels = board_scroll_phat_hd_pixels,
	.width = 17,
	.height = 7,
	.dimmable = true,
	.addresses = LINEDISP_BITS(0x74),
};

static const struct linedisp_board board_11x7 = {
	.name = "11x7",
	.columns = LINEDISP_BITS(0, 16, 32, 48, 64, 80, 8, 24, 40, 56, 72),
	.rows = LINEDISP_BITS(6, 5, 4, 3, 2, 1, 0),
	.dimmable = true,
	.addresses = LINEDISP_BITS(0x75),
};

static const struct linedisp_board board_charlieplex_16x9 = {
	.name = "charlieplex-16x9",
	.columns = LINEDISP_BITS(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15),
	.rows = LINEDISP_BITS(0, 16, 32, 48, 64, 80, 96, 112, 128),
	.dimmable = true,
	.addresses = LINEDISP_BITS(0x74),
};

static const struct linedisp_board board_charlieplex_bonnet = {
	.name = "charlieplex-bonnet",
	.columns = LINEDISP_BITS(16, 32, 48, 64, 80, 96, 112, 128, 24, 40, 56, 72, 88, 104, 120,
				 136),
	.rows = LINEDISP_BITS(7, 6, 5, 4, 3, 2, 1, 0),
	.dimmable = true,
	.addresses = LINEDISP_BITS(0x74),
};

static const u16 board_charlieplex_wing_pixels[] = {
	7, 23, 39, 55, 71, 87, 103, 119, 120, 104, 88, 72, 56, 40, 24,
	6, 22, 38, 54, 70, 86, 102, 118, 121, 105, 89, 73, 57, 41, 25,
	5, 21, 37, 53, 69, 85, 101, 117, 122, 106, 90, 74, 58, 42, 26,
	4, 20, 36, 52, 68, 84, 100, 116, 123, 107, 91, 75, 59, 43, 27,
	3, 19, 35, 51, 67, 83, 99, 115, 124, 108, 92, 76, 60, 44, 28,
	2, 18, 34, 50, 66, 82, 98, 114, 125, 109, 93, 77, 61, 45, 29,
	1, 17, 33, 49, 65, 81, 97, 113, 126, 110, 94, 78, 62, 46, 30,
};

static const struct linedisp_board board_charlieplex_wing = {
	.name = "charlieplex-wing",
	.pixels = board_charlieplex_wing_pixels,
	.width = 15,
	.height = 7,
	.dimmable = true,
	.addresses = LINEDISP_BITS(0x74),
};

const struct i2c_device_id is31fl3731_ids[] = {
	{ "scroll-phat-hd", (kernel_ulong_t)&board_scroll_phat_hd },
	{ "is31fl3731-11x7", (kernel_ulong_t)&board_11x7 },
	{ "charlieplex-16x9", (kernel_ulong_t)&board_charlieplex_16x9 },
	{ "charlieplex-bonnet", (kernel_ulong_t)&board_charlieplex_bonnet },
	{ "charlieplex-wing", (kernel_ulong_t)&board_charlieplex_wing },
	{ }
};
MODULE_DEVICE_TABLE(i2c, is31fl3731_ids);

const struct of_device_id is31fl3731_nodes[] = {
	{ .compatible = "linedisp,is31fl3731-scroll-phat-hd", .data = &board_scroll_phat_hd },
	{ .compatible = "linedisp,is31fl3731-11x7", .data = &board_11x7 },
	{ .compatible = "linedisp,is31fl3731-charlieplex-16x9", .data = &board_charlieplex_16x9 },
	{ .compatible = "linedisp,is31fl3731-charlieplex-bonnet",
	  .data = &board_charlieplex_bonnet },
	{ .compatible = "linedisp,is31fl3731-charlieplex-wing", .data = &board_charlieplex_wing },
	{ }
};
MODULE_DEVICE_TABLE(of, is31fl3731_nodes);
