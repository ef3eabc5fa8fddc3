/* SPDX-License-Identifier: GPL-2.0-only */
/* What an HT16K33 holds. */
#ifndef SIM_I2C_CHIP_STATE_H
#define SIM_I2C_CHIP_STATE_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "boards.h"

#define SIM_KEY_SCANS	3
#define SIM_KEY_LINES	13
#define SIM_KEY_BYTES	(2 * SIM_KEY_SCANS)

enum sim_pin { SIM_PIN_ROW, SIM_PIN_INT_LOW, SIM_PIN_INT_HIGH };

/* What an onlooker sees. All zero while the board is dark. */
struct sim_view {
	u8 ram[SIM_RAM_BYTES];
	u8 duty;		/* sixteenths */
	u16 blink_ms;		/* the period, or 0 */
};

/* Counts of what a correct driver never causes on a chip with steady power. */
struct sim_faults {
	unsigned int forbidden;	/* commands outside the datasheet's table */
	unsigned int ignored;	/* transfers that standby swallowed */
	unsigned int early;	/* transfers before the oscillator had settled */
	unsigned int noise;	/* times that power-on noise became visible */
	unsigned int key_reads;	/* reads of less than the whole key RAM */
};

struct sim_keys {
	u16 held[SIM_KEY_SCANS];
	u16 ram[SIM_KEY_SCANS];
	ktime_t pressed_at[SIM_KEY_SCANS][SIM_KEY_LINES];
	ktime_t read_at;
};

struct sim_chip {
	const struct sim_board *board;
	u8 addr;
	bool powered;
	bool connected;

	bool running;
	ktime_t started_at;
	unsigned int restarts;		/* of the oscillator, and so of scan and blink */
	bool display_on;
	u16 blink_ms;
	u8 duty;
	enum sim_pin pin;
	u8 pointer;
	u8 ram[SIM_RAM_BYTES];
	u8 noise[SIM_RAM_BYTES];	/* 0xff until the byte has been written */
	struct sim_keys keys;

	struct sim_view view;
	bool noise_visible;
	struct sim_faults faults;
};

#endif
