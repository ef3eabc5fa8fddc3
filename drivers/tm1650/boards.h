/* SPDX-License-Identifier: GPL-2.0-only */
/* Generated from chips/tm1650.toml by make generate. */
#ifndef LINEDISP_TM1650_BOARDS_H
#define LINEDISP_TM1650_BOARDS_H

#include <linux/mod_devicetable.h>

#include "../../core/board.h"

#define TM1650_RAM_SIZE		4
#define TM1650_MIN_ADDR		0x24
#define TM1650_MAX_ADDR		0x24
#define TM1650_MAX_BRIGHTNESS	8

extern const struct i2c_device_id tm1650_ids[];
extern const struct of_device_id tm1650_nodes[];

#endif
