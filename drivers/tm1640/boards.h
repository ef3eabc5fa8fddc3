/* SPDX-License-Identifier: GPL-2.0-only */
/* Generated from chips/tm1640.toml by make generate. */
#ifndef LINEDISP_TM1640_BOARDS_H
#define LINEDISP_TM1640_BOARDS_H

#include <linux/mod_devicetable.h>

#include "../../core/board.h"

#define TM1640_RAM_SIZE		16
#define TM1640_MAX_BRIGHTNESS	8

extern const struct of_device_id tm1640_nodes[];

#endif
