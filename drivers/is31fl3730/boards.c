// SPDX-License-Identifier: GPL-2.0-only
/* Generated from chips/is31fl3730.toml by make generate. */
#include <linux/kernel.h>
#include <linux/module.h>

#include "boards.h"

static const struct is31fl3730_board board_scroll_phat = {
	.wiring = {
		.name = "scroll-phat",
		.columns = LINEDISP_BITS(8, 16, 24, 32, 40, 48, 56, 64, 72, 80, 88),
		.rows = LINEDISP_BITS(0, 1, 2, 3, 4),
		.addresses = LINEDISP_BITS(0x60),
	},
	.matrices = IS31FL3730_ONE_5X11,
	.row_current = IS31FL3730_40_MA,
};

static const u16 board_microdot_pixels[] = {
	528, 536, 544, 552, 560, 424, 425, 426, 427, 428, 320, 328, 336, 344, 352, 216, 217, 218,
	219, 220, 112, 120, 128, 136, 144, 8, 9, 10, 11, 12,
	529, 537, 545, 553, 561, 432, 433, 434, 435, 436, 321, 329, 337, 345, 353, 224, 225, 226,
	227, 228, 113, 121, 129, 137, 145, 16, 17, 18, 19, 20,
	530, 538, 546, 554, 562, 440, 441, 442, 443, 444, 322, 330, 338, 346, 354, 232, 233, 234,
	235, 236, 114, 122, 130, 138, 146, 24, 25, 26, 27, 28,
	531, 539, 547, 555, 563, 448, 449, 450, 451, 452, 323, 331, 339, 347, 355, 240, 241, 242,
	243, 244, 115, 123, 131, 139, 147, 32, 33, 34, 35, 36,
	532, 540, 548, 556, 564, 456, 457, 458, 459, 460, 324, 332, 340, 348, 356, 248, 249, 250,
	251, 252, 116, 124, 132, 140, 148, 40, 41, 42, 43, 44,
	533, 541, 549, 557, 565, 464, 465, 466, 467, 468, 325, 333, 341, 349, 357, 256, 257, 258,
	259, 260, 117, 125, 133, 141, 149, 48, 49, 50, 51, 52,
	534, 542, 550, 558, 566, 472, 473, 474, 475, 476, 326, 334, 342, 350, 358, 264, 265, 266,
	267, 268, 118, 126, 134, 142, 150, 56, 57, 58, 59, 60,
};

static const struct linedisp_indicator board_microdot_leds[] = {
	{ "point1", .id = 590 },
	{ "point2", LINEDISP_ROLE_POINT, .after = 0, .id = 479 },
	{ "point3", LINEDISP_ROLE_POINT, .after = 1, .id = 382 },
	{ "point4", LINEDISP_ROLE_POINT, .after = 2, .id = 271 },
	{ "point5", LINEDISP_ROLE_POINT, .after = 3, .id = 174 },
	{ "point6", LINEDISP_ROLE_POINT, .after = 4, .id = 63 },
};

static const struct is31fl3730_board board_microdot = {
	.wiring = {
		.name = "microdot",
		.leds = board_microdot_leds,
		.num_leds = ARRAY_SIZE(board_microdot_leds),
		.pixels = board_microdot_pixels,
		.width = 30,
		.height = 7,
		.cells = 6,
		.addresses = LINEDISP_BITS(0x61, 0x62, 0x63),
	},
	.matrices = IS31FL3730_TWO_8X8,
	.row_current = IS31FL3730_35_MA,
};

const struct i2c_device_id is31fl3730_ids[] = {
	{ "scroll-phat", (kernel_ulong_t)&board_scroll_phat.wiring },
	{ "microdot", (kernel_ulong_t)&board_microdot.wiring },
	{ }
};
MODULE_DEVICE_TABLE(i2c, is31fl3730_ids);

const struct of_device_id is31fl3730_nodes[] = {
	{ .compatible = "linedisp,is31fl3730-scroll-phat", .data = &board_scroll_phat.wiring },
	{ .compatible = "linedisp,is31fl3730-microdot", .data = &board_microdot.wiring },
	{ }
};
MODULE_DEVICE_TABLE(of, is31fl3730_nodes);
