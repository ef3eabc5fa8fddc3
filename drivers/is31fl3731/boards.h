/* SPDX-License-Identifier: GPL-2.0-only */
/* Generated from chips/is31fl3731.toml by make generate. */
#ifndef LINEDISP_IS31FL3731_BOARDS_H
#define LINEDISP_IS31FL3731_BOARDS_H

#include <linux/mod_devicetable.h>

#include "../../core/board.h"

#define IS31FL3731_RAM_SIZE		180
#define IS31FL3731_MIN_ADDR		0x74
#define IS31FL3731_MAX_ADDR		0x77
#define IS31FL3731_MAX_BRIGHTNESS	255

extern const struct i2c_device_id is31fl3731_ids[];
extern const struct of_device_id is31fl3731_nodes[];

#endif
