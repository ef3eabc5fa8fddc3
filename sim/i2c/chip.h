/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_I2C_CHIP_H
#define SIM_I2C_CHIP_H

#include "chip_state.h"

void sim_chip_reset(struct sim_chip *chip);
void sim_chip_write(struct sim_chip *chip, const u8 *buf, unsigned int len, ktime_t began);
void sim_chip_read(struct sim_chip *chip, u8 *buf, unsigned int len);
bool sim_chip_update_view(struct sim_chip *chip);

#endif
