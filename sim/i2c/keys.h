/* SPDX-License-Identifier: GPL-2.0-only */
/* The HT16K33's key scan. */
#ifndef SIM_I2C_KEYS_H
#define SIM_I2C_KEYS_H

#include "chip_state.h"

void sim_keys_set(struct sim_chip *chip, const u16 *held);
bool sim_keys_scan(struct sim_chip *chip);
bool sim_keys_pending(const struct sim_chip *chip);
void sim_keys_read(struct sim_chip *chip, u8 *buf, unsigned int len);

#endif
