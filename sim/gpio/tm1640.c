// SPDX-License-Identifier: GPL-2.0-only
/* A TM1640 on CLK and DIN. It only listens, so a byte has no ninth clock. */
#include "titan.h"
#include "violations.h"

#define BYTE_CLOCKS 8

static void take_bit(struct titan *chip, u64 now)
{
	if (chip->lacks_stop)
		violations_flag(VIOLATION_MISSING_STOP, chip->command);
	chip->lacks_stop = false;

	titan_take_bit(chip);
	if (chip->bits < BYTE_CLOCKS)
		return;

	/* With a fixed address, the datasheet has an address before each byte. */
	if (chip->mode == TITAN_FIXED && chip->frame_bytes > 1)
		violations_flag(VIOLATION_FIXED_ADDRESS, chip->command);
	titan_take_byte(chip, now);
}

/*
 * A host that only raises DIN makes no stop if it was high, as after bit 7 of
 * 0x8f. The next start is harmless only if a stop follows before any clock.
 */
static void start_or_stop(struct titan *chip)
{
	chip->lacks_stop = chip->in_frame && !chip->dio.level;
	titan_start_or_stop(chip, BYTE_CLOCKS);
}

static void tm1640_edge(struct titan *chip, const struct slow_line *line)
{
	if (!chip->clk.level)
		return;

	if (line == &chip->dio)
		start_or_stop(chip);
	else if (chip->in_frame)
		take_bit(chip, line->arrives);
}

const struct titan_model tm1640_model = {
	.ram_size = 16,
	.least_period_ns = 1000,
	.edge = tm1640_edge,
};
