// SPDX-License-Identifier: GPL-2.0-only
/* Generated from chips/tm1640.toml by make generate. */
#include <linux/kernel.h>
#include <linux/module.h>

#include "boards.h"

static const struct linedisp_board board_wemos = {
	.name = "wemos",
	.columns = LINEDISP_BITS(0, 1, 2, 3, 4, 5, 6, 7),
	.rows = LINEDISP_BITS(56, 48, 40, 32, 24, 16, 8, 0),
};

static const struct linedisp_board board_16x8 = {
	.name = "16x8",
	.columns = LINEDISP_BITS(0, 8, 16, 24, 32, 40, 48, 56, 64, 72, 80, 88, 96, 104, 112, 120),
	.rows = LINEDISP_BITS(0, 1, 2, 3, 4, 5, 6, 7),
};

static const struct linedisp_board board_16digit = {
	.name = "16digit",
	.digits = LINEDISP_BITS(0, 8, 16, 24, 32, 40, 48, 56, 64, 72, 80, 88, 96, 104, 112, 120),
	.segments = LINEDISP_BITS(0, 1, 2, 3, 4, 5, 6, 7),
};

static const struct linedisp_board board_16digit_anode = {
	.name = "16digit-anode",
	.digits = LINEDISP_BITS(0, 1, 2, 3, 4, 5, 6, 7, 64, 65, 66, 67, 68, 69, 70, 71),
	.segments = LINEDISP_BITS(0, 8, 16, 24, 32, 40, 48, 56),
};

static const struct linedisp_board board_custom = {
	.name = "custom",
};

const struct of_device_id tm1640_nodes[] = {
	{ .compatible = "linedisp,tm1640-wemos", .data = &board_wemos },
	{ .compatible = "linedisp,tm1640-16x8", .data = &board_16x8 },
	{ .compatible = "linedisp,tm1640-16digit", .data = &board_16digit },
	{ .compatible = "linedisp,tm1640-16digit-anode", .data = &board_16digit_anode },
	{ .compatible = "linedisp,tm1640-custom", .data = &board_custom },
	{ }
};
MODULE_DEVICE_TABLE(of, tm1640_nodes);
