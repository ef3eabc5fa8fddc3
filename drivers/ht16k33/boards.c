// SPDX-License-Identifier: GPL-2.0-only
/* Generated from chips/ht16k33.toml by make generate. */
#include <linux/kernel.h>
#include <linux/module.h>

#include "boards.h"

static const struct linedisp_indicator board_7seg_leds[] = {
	{ "colon", LINEDISP_ROLE_COLON, .after = 1, .id = 33 },
};

static const struct linedisp_board board_7seg = {
	.name = "7seg",
	.digits = LINEDISP_BITS(0, 16, 48, 64),
	.segments = LINEDISP_BITS(0, 1, 2, 3, 4, 5, 6, 7),
	.leds = board_7seg_leds,
	.num_leds = ARRAY_SIZE(board_7seg_leds),
	.addresses = LINEDISP_BITS(0x70),
};

static const struct linedisp_indicator board_7seg_big_leds[] = {
	{ "colon", LINEDISP_ROLE_COLON, .after = 1, .id = 33 },
	{ "upper-left-dot", .id = 34 },
	{ "lower-left-dot", .id = 35 },
	{ "upper-dot", .id = 36 },
};

static const struct linedisp_board board_7seg_big = {
	.name = "7seg-big",
	.digits = LINEDISP_BITS(0, 16, 48, 64),
	.segments = LINEDISP_BITS(0, 1, 2, 3, 4, 5, 6),
	.leds = board_7seg_big_leds,
	.num_leds = ARRAY_SIZE(board_7seg_big_leds),
	.addresses = LINEDISP_BITS(0x70),
};

static const struct linedisp_board board_7seg_4 = {
	.name = "7seg-4",
	.digits = LINEDISP_BITS(0, 16, 32, 48),
	.segments = LINEDISP_BITS(0, 1, 2, 3, 4, 5, 6, 7),
	.addresses = LINEDISP_BITS(0x70),
};

static const struct linedisp_board board_7seg_8 = {
	.name = "7seg-8",
	.digits = LINEDISP_BITS(0, 16, 32, 48, 64, 80, 96, 112),
	.segments = LINEDISP_BITS(0, 1, 2, 3, 4, 5, 6, 7),
	.addresses = LINEDISP_BITS(0x70),
};

static const struct linedisp_board board_14seg = {
	.name = "14seg",
	.digits = LINEDISP_BITS(0, 16, 32, 48),
	.segments = LINEDISP_BITS(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14),
	.addresses = LINEDISP_BITS(0x70),
};

static const struct linedisp_board board_14seg_8 = {
	.name = "14seg-8",
	.digits = LINEDISP_BITS(0, 16, 32, 48, 64, 80, 96, 112),
	.segments = LINEDISP_BITS(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14),
	.addresses = LINEDISP_BITS(0x70),
};

static const struct linedisp_indicator board_qwiic_leds[] = {
	{ "colon", LINEDISP_ROLE_COLON, .after = 1, .id = 8 },
	{ "point", LINEDISP_ROLE_POINT, .after = 2, .id = 24 },
};

static const struct linedisp_board board_qwiic = {
	.name = "qwiic",
	.digits = LINEDISP_BITS(0, 1, 2, 3),
	.segments = LINEDISP_BITS(0, 16, 32, 48, 64, 80, 96, 4, 20, 36, 52, 100, 84, 68),
	.leds = board_qwiic_leds,
	.num_leds = ARRAY_SIZE(board_qwiic_leds),
	.addresses = LINEDISP_BITS(0x70),
};

static const struct linedisp_board board_grove_2 = {
	.name = "grove-2",
	.digits = LINEDISP_BITS(32, 16),
	.segments = LINEDISP_BITS(10, 8, 7, 5, 0, 14, 9, 4, 13, 12, 11, 1, 2, 3, 6),
	.addresses = LINEDISP_BITS(0x70),
};

static const struct linedisp_indicator board_grove_4_leds[] = {
	{ "colon", LINEDISP_ROLE_COLON, .after = 1, .id = 87 },
};

static const struct linedisp_echo board_grove_4_echoes[] = {
	{ 17, 84 }, { 33, 86 }, { 49, 85 }, { 65, 90 }, { 18, 83 }, { 34, 94 }, { 50, 89 },
	{ 66, 88 }, { 87, 93 },
};

static const struct linedisp_board board_grove_4 = {
	.name = "grove-4",
	.digits = LINEDISP_BITS(16, 32, 48, 64),
	.segments = LINEDISP_BITS(4, 6, 5, 10, 3, 14, 9, 8, 7, 13, 1, 12, 11, 2),
	.leds = board_grove_4_leds,
	.num_leds = ARRAY_SIZE(board_grove_4_leds),
	.echoes = board_grove_4_echoes,
	.num_echoes = ARRAY_SIZE(board_grove_4_echoes),
	.addresses = LINEDISP_BITS(0x70),
};

static const struct linedisp_board board_8x8 = {
	.name = "8x8",
	.columns = LINEDISP_BITS(7, 0, 1, 2, 3, 4, 5, 6),
	.rows = LINEDISP_BITS(0, 16, 32, 48, 64, 80, 96, 112),
	.addresses = LINEDISP_BITS(0x70),
};

static const struct linedisp_board board_8x8_bicolor = {
	.name = "8x8-bicolor",
	.columns = LINEDISP_BITS(0, 1, 2, 3, 4, 5, 6, 7),
	.rows = LINEDISP_BITS(0, 16, 32, 48, 64, 80, 96, 112),
	.colors = LINEDISP_BITS(8, 0),
	.addresses = LINEDISP_BITS(0x70),
};

static const struct linedisp_board board_16x8 = {
	.name = "16x8",
	.columns = LINEDISP_BITS(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15),
	.rows = LINEDISP_BITS(0, 16, 32, 48, 64, 80, 96, 112),
	.addresses = LINEDISP_BITS(0x70),
};

static const struct linedisp_board board_16x8_wing = {
	.name = "16x8-wing",
	.columns = LINEDISP_BITS(0, 16, 32, 48, 64, 80, 96, 112, 8, 24, 40, 56, 72, 88, 104, 120),
	.rows = LINEDISP_BITS(7, 6, 5, 4, 3, 2, 1, 0),
	.addresses = LINEDISP_BITS(0x70),
};

static const struct linedisp_board board_16x8_generic = {
	.name = "16x8-generic",
	.columns = LINEDISP_BITS(0, 16, 32, 48, 64, 80, 96, 112, 8, 24, 40, 56, 72, 88, 104, 120),
	.rows = LINEDISP_BITS(0, 1, 2, 3, 4, 5, 6, 7),
	.addresses = LINEDISP_BITS(0x70),
};

static const struct linedisp_board board_bar_24 = {
	.name = "bar-24",
	.columns = LINEDISP_BITS(0, 1, 2, 3, 16, 17, 18, 19, 32, 33, 34, 35, 4, 5, 6, 7, 20, 21, 22,
				 23, 36, 37, 38, 39),
	.rows = LINEDISP_BITS(0),
	.colors = LINEDISP_BITS(0, 8),
	.addresses = LINEDISP_BITS(0x70),
};

static const struct linedisp_board board_custom = {
	.name = "custom",
	.addresses = LINEDISP_BITS(0x70),
};

const struct i2c_device_id ht16k33_ids[] = {
	{ "ht16k33-7seg", (kernel_ulong_t)&board_7seg },
	{ "ht16k33-7seg-big", (kernel_ulong_t)&board_7seg_big },
	{ "ht16k33-7seg-4", (kernel_ulong_t)&board_7seg_4 },
	{ "ht16k33-7seg-8", (kernel_ulong_t)&board_7seg_8 },
	{ "ht16k33-14seg", (kernel_ulong_t)&board_14seg },
	{ "ht16k33-14seg-8", (kernel_ulong_t)&board_14seg_8 },
	{ "ht16k33-qwiic", (kernel_ulong_t)&board_qwiic },
	{ "ht16k33-grove-2", (kernel_ulong_t)&board_grove_2 },
	{ "ht16k33-grove-4", (kernel_ulong_t)&board_grove_4 },
	{ "ht16k33-8x8", (kernel_ulong_t)&board_8x8 },
	{ "ht16k33-8x8-bicolor", (kernel_ulong_t)&board_8x8_bicolor },
	{ "ht16k33-16x8", (kernel_ulong_t)&board_16x8 },
	{ "ht16k33-16x8-wing", (kernel_ulong_t)&board_16x8_wing },
	{ "ht16k33-16x8-gen", (kernel_ulong_t)&board_16x8_generic },
	{ "ht16k33-bar-24", (kernel_ulong_t)&board_bar_24 },
	{ "ht16k33-custom", (kernel_ulong_t)&board_custom },
	{ }
};
MODULE_DEVICE_TABLE(i2c, ht16k33_ids);

const struct of_device_id ht16k33_nodes[] = {
	{ .compatible = "linedisp,ht16k33-7seg", .data = &board_7seg },
	{ .compatible = "linedisp,ht16k33-7seg-big", .data = &board_7seg_big },
	{ .compatible = "linedisp,ht16k33-7seg-4", .data = &board_7seg_4 },
	{ .compatible = "linedisp,ht16k33-7seg-8", .data = &board_7seg_8 },
	{ .compatible = "linedisp,ht16k33-14seg", .data = &board_14seg },
	{ .compatible = "linedisp,ht16k33-14seg-8", .data = &board_14seg_8 },
	{ .compatible = "linedisp,ht16k33-qwiic", .data = &board_qwiic },
	{ .compatible = "linedisp,ht16k33-grove-2", .data = &board_grove_2 },
	{ .compatible = "linedisp,ht16k33-grove-4", .data = &board_grove_4 },
	{ .compatible = "linedisp,ht16k33-8x8", .data = &board_8x8 },
	{ .compatible = "linedisp,ht16k33-8x8-bicolor", .data = &board_8x8_bicolor },
	{ .compatible = "linedisp,ht16k33-16x8", .data = &board_16x8 },
	{ .compatible = "linedisp,ht16k33-16x8-wing", .data = &board_16x8_wing },
	{ .compatible = "linedisp,ht16k33-16x8-generic", .data = &board_16x8_generic },
	{ .compatible = "linedisp,ht16k33-bar-24", .data = &board_bar_24 },
	{ .compatible = "linedisp,ht16k33-custom", .data = &board_custom },
#ifdef CONFIG_LINEDISP_KERNEL_NODES
	{ .compatible = "adafruit,3108", .data = &board_7seg },
	{ .compatible = "adafruit,3130", .data = &board_14seg },
	{ .compatible = "holtek,ht16k33", .data = &board_16x8 },
#endif
	{ }
};
MODULE_DEVICE_TABLE(of, ht16k33_nodes);
