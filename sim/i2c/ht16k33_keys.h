/* SPDX-License-Identifier: GPL-2.0-only */
/* The HT16K33's key scan. */
#ifndef SIM_I2C_HT16K33_KEYS_H
#define SIM_I2C_HT16K33_KEYS_H

#include <linux/ktime.h>
#include <linux/types.h>

#define SIM_KEY_SCANS	3
#define SIM_KEY_LINES	13
#define SIM_KEY_BYTES	(2 * SIM_KEY_SCANS)

struct sim_keys {
	u16 held[SIM_KEY_SCANS];
	u16 ram[SIM_KEY_SCANS];
	ktime_t pressed_at[SIM_KEY_SCANS][SIM_KEY_LINES];
	ktime_t read_at;
};

void sim_keys_set(struct sim_keys *keys, const u16 *held);
bool sim_keys_scan(struct sim_keys *keys, unsigned int lines);
bool sim_keys_pending(const struct sim_keys *keys);
void sim_keys_read(struct sim_keys *keys, u8 *buf, unsigned int len);

#endif
