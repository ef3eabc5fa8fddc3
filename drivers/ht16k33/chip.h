/* SPDX-License-Identifier: GPL-2.0-only */
/* The HT16K33's commands, and what the files of its driver share. */
#ifndef LINEDISP_HT16K33_CHIP_H
#define LINEDISP_HT16K33_CHIP_H

#include <linux/i2c.h>
#include <linux/types.h>

#include "../../core/i2c_chips.h"
#include "../../core/keys.h"
#include "../../core/linedisp.h"
#include "../../core/ram.h"

#define HT16K33_STANDBY		0x20
#define HT16K33_OSCILLATOR_ON	0x21
#define HT16K33_KEY_RAM		0x40
#define HT16K33_DISPLAY_OFF	0x80
#define HT16K33_DISPLAY_ON	0x81
#define HT16K33_LAST_PIN_ROW	0xa0
#define HT16K33_LAST_PIN_INT_LOW	0xa1
#define HT16K33_LAST_PIN_INT_HIGH	0xa3
#define HT16K33_DUTY		0xe0

#define HT16K33_KEY_ROWS	13
#define HT16K33_KEY_COLUMNS	3

/**
 * struct ht16k33 - one display
 * @hw: for the core
 * @ram: of all its chips
 * @chips: from left to right
 * @last_pin: the command for the first chip's last pin
 * @duty: the command that all chips were last sent, or 0 if that is unknown
 * @display: likewise
 * @in_standby: all have been put there, with their displays off
 * @keys_in_use: their input device is open
 */
struct ht16k33 {
	struct linedisp_hw hw;
	struct linedisp_ram ram;
	struct linedisp_i2c_chips *chips;
	u8 last_pin;
	u8 duty;
	u8 display;
	bool in_standby;
	bool keys_in_use;
};

/* keys.c */
struct linedisp_keys *devm_ht16k33_keys_alloc(struct i2c_client *client);
u8 ht16k33_keys_last_pin(struct i2c_client *client);

/* kernel_nodes.c */
#ifdef CONFIG_LINEDISP_KERNEL_NODES
void ht16k33_kernel_node_prepare(struct device *dev, struct linedisp_hw *hw);
int devm_ht16k33_kernel_node_add(struct device *dev, struct linedisp_hw *hw);
#else
static inline void ht16k33_kernel_node_prepare(struct device *dev, struct linedisp_hw *hw)
{
}

static inline int devm_ht16k33_kernel_node_add(struct device *dev, struct linedisp_hw *hw)
{
	return 0;
}
#endif

#endif
