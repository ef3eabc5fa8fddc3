// SPDX-License-Identifier: GPL-2.0-only
/* A TM1637 on CLK and DIO, by default with 10 nF on each. It has no keys. */
#include <linux/err.h>

#include "titan.h"
#include "violations.h"
#include "wiring.h"

#define GRIDS 6
#define LEAST_PERIOD_NS 2000
#define USUAL_NF 10

/* The chip answers from the eighth fall to the ninth. */
static void clk_moves(struct titan *chip, u64 now)
{
	if (chip->clk.level) {
		if (!chip->pulling_dio)
			titan_take_bit(chip);
		return;
	}

	chip->pulling_dio = chip->bits == 8;
	if (chip->pulling_dio) {
		chip->bits = 0;
		titan_take_byte(chip);
		if (chip->mode == TITAN_READING)
			violations_flag(VIOLATION_COMMAND, chip->command);
	}
	titan_aim_lines(chip, now);
}

/* The rise of CLK before a stop is taken for a first bit. Any more are a byte cut short. */
static void start_or_stop(struct titan *chip)
{
	if (chip->in_frame && chip->bits > 1)
		violations_flag(VIOLATION_UNFINISHED_FRAME, 9 * chip->frame_bytes + chip->bits);

	titan_start_frame(chip);
	chip->in_frame &= !chip->dio.level;
}

static void tm1637_catch_up(struct board *board, u64 now)
{
	struct titan *chip = to_titan(board);
	struct slow_line *line;

	while ((line = titan_next_edge(chip, now))) {
		if (line == &chip->clk && chip->in_frame)
			clk_moves(chip, line->arrives);
		else if (line == &chip->dio && chip->clk.level && !chip->pulling_dio)
			start_or_stop(chip);
	}
}

static void tm1637_settle(struct board *board, u64 now)
{
	titan_aim_lines(to_titan(board), now);
	tm1637_catch_up(board, now);
}

static void tm1637_edge(struct board *board, unsigned int line, bool level, u64 now)
{
	tm1637_settle(board, now);
}

static const struct board_ops tm1637_ops = {
	.edge = tm1637_edge,
	.settle = tm1637_settle,
	.catch_up = tm1637_catch_up,
	.command = titan_command,
	.power_on = titan_power_on,
	.reset_counters = titan_reset_counters,
	.is_lit = titan_is_lit,
	.show_picture = titan_show_picture,
	.show_state = titan_show_state,
};

struct board *tm1637_create(const struct wiring *wiring)
{
	struct titan *chip = titan_create(wiring, &tm1637_ops, sizeof(*chip));

	if (IS_ERR(chip))
		return ERR_CAST(chip);

	chip->ram_size = GRIDS;
	chip->least_period_ns = LEAST_PERIOD_NS;
	titan_add_capacitors(chip, number_or(&wiring->capacitor_nf, USUAL_NF));
	return &chip->board;
}
