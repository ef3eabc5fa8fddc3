/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_I2C_BOARDS_H
#define SIM_I2C_BOARDS_H

#include "chip.h"

const struct sim_board *sim_board_find(const char *name, const struct sim_chip_ops **ops);

#endif
