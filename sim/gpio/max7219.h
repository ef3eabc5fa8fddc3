/* SPDX-License-Identifier: GPL-2.0-only */
/* The registers of one MAX7219, and the light that they give. */
#ifndef SIM_MAX7219_H
#define SIM_MAX7219_H

#include <linux/types.h>

struct max7219 {
	u16 shifted;
	u8 digit[8];
	u8 unknown;
	u8 decode, intensity, scan_limit;
	bool awake, testing;
	/* How often it went on or off, and the words other than no-ops that it latched. */
	unsigned int switches, words;
};

void max7219_power_on(struct max7219 *chip);
void max7219_latch(struct max7219 *chip, u16 word);

/* Flags what no driver should cause, once a chip has latched its @word. */
void max7219_judge(const struct max7219 *chip, unsigned int index, u16 word);

static inline bool max7219_is_lit(const struct max7219 *chip)
{
	return chip->awake || chip->testing;
}

/* The lines that are on while DIG @digit is: DP in bit 7, and A to G in bits 6 to 0. */
u8 max7219_segments(const struct max7219 *chip, unsigned int digit);

/* In 32nds. */
unsigned int max7219_duty(const struct max7219 *chip);

#endif
