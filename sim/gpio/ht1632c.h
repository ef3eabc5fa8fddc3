/* SPDX-License-Identifier: GPL-2.0-only */
/* One HT1632C behind its serial interface. It knows bits and frames, and nothing of time. */
#ifndef SIM_HT1632C_H
#define SIM_HT1632C_H

#include <linux/types.h>

#define HT1632C_MAX_NIBBLES 96

/* The COM option command, and its two option bits. */
#define HT1632C_COM 0x20
#define HT1632C_COM_16 0x04
#define HT1632C_COM_PMOS 0x08

enum ht1632c_phase {
	HT1632C_ID,
	HT1632C_COMMAND,
	HT1632C_ADDRESS,
	HT1632C_DATA,
	HT1632C_IGNORING,
};

struct ht1632c_counters {
	unsigned int frames;
	unsigned int commands;
	unsigned int nibbles;
	/* Data bits in an unfinished nibble or past the end of RAM. */
	unsigned int spare_bits;
	/* How often the LEDs as a whole went on or off. */
	unsigned int switches;
	/* How often the scan and the blink began anew. */
	unsigned int restarts;
};

struct ht1632c {
	/* The option that the board's LEDs are wired for. */
	u8 board_com;
	/* It is an HT1632, without the C. */
	bool older;

	enum ht1632c_phase phase;
	unsigned int frame_clocks;
	unsigned int item_bits;
	unsigned int item;
	unsigned int address;

	bool system_on, leds_on, blinking, master, rc_clock;
	u8 com;
	u8 duty;
	u8 ram[HT1632C_MAX_NIBBLES];
	/* The bits of @ram that the datasheet gives no reason to trust. */
	u8 unknown[HT1632C_MAX_NIBBLES];

	struct ht1632c_counters counters;
};

void ht1632c_power_on(struct ht1632c *chip);
/* WR rose with CS low. Returns whether that switched the LEDs on or off. */
bool ht1632c_clock(struct ht1632c *chip, bool data);
void ht1632c_end_frame(struct ht1632c *chip);

bool ht1632c_is_lit(const struct ht1632c *chip);
unsigned int ht1632c_nibbles(const struct ht1632c *chip);
unsigned int ht1632c_unknown_bits(const struct ht1632c *chip);

#endif
