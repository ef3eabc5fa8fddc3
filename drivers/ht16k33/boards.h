/* SPDX-License-Identifier: GPL-2.0-only */
/* How the HT16K33 boards are wired. */
#ifndef LINEDISP_HT16K33_BOARDS_H
#define LINEDISP_HT16K33_BOARDS_H

#include <linux/mod_devicetable.h>

#include "../../core/board.h"

#define HT16K33_RAM_SIZE	16
#define HT16K33_MAX_CHIPS	8

/* A new transfer costs an address and a pointer byte. */
#define HT16K33_MAX_GAP		2

extern const struct i2c_device_id ht16k33_ids[];
extern const struct of_device_id ht16k33_nodes[];

#endif
