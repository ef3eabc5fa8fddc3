// SPDX-License-Identifier: GPL-2.0-only
#include <linux/bitops.h>

#include "max7219.h"
#include "violations.h"
#include "wires.h"

/* 0 to 9, a dash, E, H, L, P and a blank. */
static const u8 code_b[] = {
	0x7e, 0x30, 0x6d, 0x79, 0x33, 0x5b, 0x5f, 0x70, 0x7f, 0x7b, 0x01, 0x4f, 0x37, 0x0e, 0x67, 0
};

static unsigned int address_of(u16 word)
{
	return word >> 8 & 0xf;
}

/* The shift register holds the worst noise there is: the word for the display test. */
void max7219_power_on(struct max7219 *chip)
{
	unsigned int i;

	*chip = (struct max7219){
		.shifted = 0x0f01, .unknown = 0xff,
		.switches = chip->switches, .words = chip->words,
	};
	for (i = 0; i < 8; i++)
		chip->digit[i] = wires_noise();
}

void max7219_latch(struct max7219 *chip, u16 word)
{
	unsigned int address = address_of(word);
	bool was_lit = max7219_is_lit(chip);

	switch (address) {
	case 0x1 ... 0x8:
		chip->digit[address - 1] = word;
		chip->unknown &= ~BIT(address - 1);
		break;
	case 0x9:
		chip->decode = word;
		break;
	case 0xa:
		chip->intensity = word & 0xf;
		break;
	case 0xb:
		chip->scan_limit = word & 0x7;
		break;
	case 0xc:
		chip->awake = word & 1;
		break;
	case 0xf:
		chip->testing = word & 1;
		break;
	}
	chip->words += !!address;
	chip->switches += was_lit != max7219_is_lit(chip);
}

void max7219_judge(const struct max7219 *chip, unsigned int index, u16 word)
{
	unsigned int address = address_of(word);

	if (address == 0xd || address == 0xe)
		violations_flag(VIOLATION_COMMAND, address);
	if (address == 0xf && chip->testing)
		violations_flag(VIOLATION_DISPLAY_TEST, index);
	if (address == 0xc && chip->awake && chip->unknown)
		violations_flag(VIOLATION_NOISE, 8 * hweight8(chip->unknown));
	if ((address == 0xb || address == 0xc) && chip->awake && chip->scan_limit < 3)
		violations_flag(VIOLATION_SCAN_LIMIT, chip->scan_limit + 1);
}

u8 max7219_segments(const struct max7219 *chip, unsigned int digit)
{
	u8 value = chip->digit[digit];

	if (chip->testing)
		return 0xff;
	if (!chip->awake || digit > chip->scan_limit)
		return 0;
	return chip->decode & BIT(digit) ? (value & 0x80) | code_b[value & 0xf] : value;
}

unsigned int max7219_duty(const struct max7219 *chip)
{
	if (chip->testing)
		return 31;
	return chip->awake ? 2 * chip->intensity + 1 : 0;
}
