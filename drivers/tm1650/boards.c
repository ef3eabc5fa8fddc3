// SPDX-License-Identifier: GPL-2.0-only
/* Generated from chips/tm1650.toml by make generate. */
#include <linux/kernel.h>
#include <linux/module.h>

#include "boards.h"

static const struct linedisp_board board_4digit = {
	.name = "4digit",
	.digits = LINEDISP_BITS(0, 8, 16, 24),
	.segments = LINEDISP_BITS(0, 1, 2, 3, 4, 5, 6, 7),
	.addresses = LINEDISP_BITS(0x24, 0x25, 0x26, 0x27, 0x34, 0x35, 0x36, 0x37),
};

static const struct linedisp_indicator board_xy_clock_leds[] = {
	{ "colon", LINEDISP_ROLE_COLON, .after = 1, .id = 23 },
	{ "point2", LINEDISP_ROLE_POINT, .after = 1, .id = 15 },
	{ "point3", LINEDISP_ROLE_POINT, .after = 2, .id = 7 },
};

static const struct linedisp_echo board_xy_clock_echoes[] = {
	{ 23, 31 },
};

static const struct linedisp_board board_xy_clock = {
	.name = "xy-clock",
	.digits = LINEDISP_BITS(0, 8, 16, 24),
	.segments = LINEDISP_BITS(0, 1, 2, 3, 4, 5, 6),
	.leds = board_xy_clock_leds,
	.num_leds = ARRAY_SIZE(board_xy_clock_leds),
	.echoes = board_xy_clock_echoes,
	.num_echoes = ARRAY_SIZE(board_xy_clock_echoes),
	.addresses = LINEDISP_BITS(0x24, 0x25, 0x26, 0x27, 0x34, 0x35, 0x36, 0x37),
};

static const struct linedisp_indicator board_303wifilc01_leds[] = {
	{ "colon", LINEDISP_ROLE_COLON, .after = 1, .id = 8 },
	{ "point1", LINEDISP_ROLE_POINT, .after = 0, .id = 0 },
	{ "point3", LINEDISP_ROLE_POINT, .after = 2, .id = 16 },
	{ "point4", LINEDISP_ROLE_POINT, .after = 3, .id = 24 },
};

static const struct linedisp_board board_303wifilc01 = {
	.name = "303wifilc01",
	.digits = LINEDISP_BITS(0, 8, 16, 24),
	.segments = LINEDISP_BITS(5, 7, 2, 3, 4, 6, 1),
	.leds = board_303wifilc01_leds,
	.num_leds = ARRAY_SIZE(board_303wifilc01_leds),
	.addresses = LINEDISP_BITS(0x24, 0x25, 0x26, 0x27, 0x34, 0x35, 0x36, 0x37),
};

static const struct linedisp_board board_custom = {
	.name = "custom",
	.addresses = LINEDISP_BITS(0x24, 0x25, 0x26, 0x27, 0x34, 0x35, 0x36, 0x37),
};

const struct i2c_device_id tm1650_ids[] = {
	{ "tm1650-4digit", (kernel_ulong_t)&board_4digit },
	{ "tm1650-xy-clock", (kernel_ulong_t)&board_xy_clock },
	{ "tm1650-303wifilc01", (kernel_ulong_t)&board_303wifilc01 },
	{ "tm1650-custom", (kernel_ulong_t)&board_custom },
	{ }
};
MODULE_DEVICE_TABLE(i2c, tm1650_ids);

const struct of_device_id tm1650_nodes[] = {
	{ .compatible = "linedisp,tm1650-4digit", .data = &board_4digit },
	{ .compatible = "linedisp,tm1650-xy-clock", .data = &board_xy_clock },
	{ .compatible = "linedisp,tm1650-303wifilc01", .data = &board_303wifilc01 },
	{ .compatible = "linedisp,tm1650-custom", .data = &board_custom },
	{ }
};
MODULE_DEVICE_TABLE(of, tm1650_nodes);
