/* SPDX-License-Identifier: GPL-2.0-only */
/* Generated from chips/is31fl3730.toml by make generate. */
#ifndef LINEDISP_IS31FL3730_BOARDS_H
#define LINEDISP_IS31FL3730_BOARDS_H

#include <linux/mod_devicetable.h>

#include "registers.h"

#define IS31FL3730_MIN_ADDR		0x60
#define IS31FL3730_MAX_ADDR		0x63
#define IS31FL3730_MAX_BRIGHTNESS	128

extern const struct i2c_device_id is31fl3730_ids[];
extern const struct of_device_id is31fl3730_nodes[];

#endif
