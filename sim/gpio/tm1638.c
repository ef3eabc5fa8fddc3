// SPDX-License-Identifier: GPL-2.0-only
/* A TM1638 on CLK, DIO and STB, with its board's keys. */
#include <linux/bits.h>

#include "titan.h"
#include "violations.h"

#define KEY_BITS 32
#define STB_NS 1000
#define KEY_WAIT_NS 2000

static u32 tm1638_key_data(const struct titan *chip, u32 keys)
{
	unsigned int key;
	u32 data = 0;

	for (key = 0; key < chip->layout->keys; key++)
		if (keys & BIT(key))
			data |= BIT(chip->layout->key_bit(key));
	return data;
}

/* From its first key bit until STB rises, DIO is the chip's alone. */
static void check_dio_is_free(const struct titan *chip)
{
	if (chip->reading && chip->key_clocks && titan_host_drives(chip, chip->dio.number))
		violations_flag(VIOLATION_CONTENTION, chip->dio.number);
}

static void put_out_key_bit(struct titan *chip, u64 now)
{
	if (!chip->key_clocks++)
		violations_require(now - chip->clk_rose, KEY_WAIT_NS, VIOLATION_KEY_WAIT);
	check_dio_is_free(chip);
	titan_put_out_key_bit(chip);
	titan_aim_lines(chip, now);
}

static void tm1638_edge(struct titan *chip, const struct slow_line *line)
{
	if (line != &chip->clk || !chip->in_frame)
		return;

	if (chip->reading && !line->level) {
		put_out_key_bit(chip, line->arrives);
	} else if (!chip->reading && line->level) {
		titan_take_bit(chip);
		if (chip->bits == 8)
			titan_take_byte(chip, line->arrives);
	}
}

static void start_frame(struct titan *chip, u64 now)
{
	const struct titan *other;

	violations_require(now - chip->stb_rose, STB_NS, VIOLATION_SELECT_HIGH);
	titan_start_frame(chip);
	for (other = chip->bus->chip; other < chip->bus->chip + chip->bus->count; other++)
		if (other != chip && other->in_frame && chip->in_frame)
			violations_flag(VIOLATION_TWO_SELECTED, chip->stb);
}

static void end_frame(struct titan *chip, u64 now)
{
	violations_require(now - chip->clk_rose, STB_NS, VIOLATION_SELECT_HOLD);
	if (chip->bits)
		violations_flag(VIOLATION_UNFINISHED_FRAME, 8 * chip->frame_bytes + chip->bits);
	if (chip->reading && chip->key_clocks != KEY_BITS)
		violations_flag(VIOLATION_KEY_LENGTH, chip->key_clocks);

	chip->stb_rose = now;
	titan_end_frame(chip);
}

static void tm1638_settle(struct titan *chip, u64 now)
{
	bool selected = !titan_hears_high(chip, chip->stb);

	if (selected && !chip->selected)
		start_frame(chip, now);
	else if (!selected && chip->in_frame)
		end_frame(chip, now);
	chip->selected = selected;
	check_dio_is_free(chip);
}

const struct titan_model tm1638_model = {
	.ram_size = 16,
	.least_period_ns = 1000,
	.edge = tm1638_edge,
	.settle = tm1638_settle,
	.key_data = tm1638_key_data,
};
