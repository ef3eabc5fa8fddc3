// SPDX-License-Identifier: GPL-2.0-only
/* A TM1637 on CLK and DIO, with two rows of eight keys. */
#include <linux/bitops.h>

#include "titan.h"
#include "violations.h"

#define BYTE_CLOCKS 9
#define KEY_WAIT_NS 1000
#define KEY_PERIOD_NS 4000

/*
 * It can report only one key. Bits 0 to 2 are the SEG line, bit 3 is K1 and
 * bit 4 is K2, and all go out inverted.
 */
static u32 tm1637_key_data(const struct titan *chip, u32 keys)
{
	unsigned int key = ffs(keys & 0xffff);

	if (!key--)
		return 0xff;
	return (key % 8 | (key < 8 ? BIT(3) : BIT(4))) ^ 0xff;
}

static bool key_bit_is_out(const struct titan *chip)
{
	return chip->reading && chip->key_clocks >= 1 && chip->key_clocks <= 8;
}

/* The fall that ends the command's ACK brings the first bit. The eighth is followed by an ACK. */
static void clock_key_data(struct titan *chip, u64 now)
{
	if (chip->clk.level) {
		if (key_bit_is_out(chip) && titan_host_drives(chip, chip->dio.number))
			violations_flag(VIOLATION_CONTENTION, chip->dio.number);
		return;
	}

	if (chip->key_clocks++)
		violations_require(now - chip->key_clock_fell, KEY_PERIOD_NS, VIOLATION_CLK_RATE);
	else
		violations_require(now - chip->clk_rose, KEY_WAIT_NS, VIOLATION_KEY_WAIT);
	chip->key_clock_fell = now;

	if (key_bit_is_out(chip))
		titan_put_out_key_bit(chip);
	else
		chip->pulling_dio = chip->key_clocks == BYTE_CLOCKS;
	titan_aim_lines(chip, now);
}

/* The chip answers from the eighth fall to the ninth. */
static void clock_byte(struct titan *chip, u64 now)
{
	if (chip->clk.level) {
		if (!chip->pulling_dio)
			titan_take_bit(chip);
		return;
	}

	chip->pulling_dio = chip->bits == 8;
	if (chip->pulling_dio)
		titan_take_byte(chip, now);
	titan_aim_lines(chip, now);
}

static void start_or_stop(struct titan *chip)
{
	/* The first fall belonged to the command. */
	if (chip->reading && chip->key_clocks - 1 != BYTE_CLOCKS)
		violations_flag(VIOLATION_KEY_LENGTH, chip->key_clocks - 1);
	titan_start_or_stop(chip, BYTE_CLOCKS);
}

static void tm1637_edge(struct titan *chip, const struct slow_line *line)
{
	if (line == &chip->dio) {
		if (chip->clk.level && !chip->pulling_dio)
			start_or_stop(chip);
	} else if (chip->reading) {
		clock_key_data(chip, line->arrives);
	} else if (chip->in_frame) {
		clock_byte(chip, line->arrives);
	}
}

const struct titan_model tm1637_model = {
	.ram_size = 6,
	.least_period_ns = 2000,
	.usual_nf = 10,
	.edge = tm1637_edge,
	.key_data = tm1637_key_data,
};
