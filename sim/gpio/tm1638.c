// SPDX-License-Identifier: GPL-2.0-only
/* A TM1638 on CLK, DIO and STB, with its board's keys. */
#include <linux/bits.h>
#include <linux/err.h>
#include <linux/math64.h>
#include <linux/string.h>

#include "titan.h"
#include "violations.h"
#include "wires.h"
#include "wiring.h"

#define RAM_BYTES 16
#define KEY_BITS 32

#define LEAST_PERIOD_NS 1000
#define STB_NS 1000
#define KEY_WAIT_NS 2000
#define KEY_SCAN_NS 4700000

struct tm1638 {
	struct titan titan;
	unsigned int stb;
	bool selected;
	u64 stb_rose;

	/* Key data: of the keys that are held, of the latest scan, and of this read. */
	u32 held, scanned, being_read;
	u64 next_scan;
	bool reading;
	unsigned int bits_read;
};

static struct tm1638 *to_tm1638(const struct board *board)
{
	return container_of(board, struct tm1638, titan.board);
}

static void scan_keys(struct tm1638 *tm, u64 now)
{
	u32 late;

	if (now < tm->next_scan)
		return;

	div_u64_rem(now, KEY_SCAN_NS, &late);
	tm->next_scan = now - late + KEY_SCAN_NS;
	tm->scanned = tm->held;
}

/* From its first key bit until STB rises, DIO is the chip's alone. */
static void check_dio_is_free(const struct tm1638 *tm)
{
	unsigned int line = tm->titan.dio.number;

	if (tm->reading && tm->bits_read && tm->titan.connected && wires_is_driven(line))
		violations_flag(VIOLATION_CONTENTION, line);
}

static void put_out_key_bit(struct tm1638 *tm, u64 now)
{
	struct titan *chip = &tm->titan;

	if (!tm->bits_read++)
		violations_require(now - chip->clk_rose, KEY_WAIT_NS, VIOLATION_KEY_WAIT);
	check_dio_is_free(tm);
	chip->pulling_dio = !(tm->being_read & 1);
	tm->being_read >>= 1;
	titan_aim_lines(chip, now);
}

static void take_bit(struct tm1638 *tm, u64 now)
{
	struct titan *chip = &tm->titan;

	titan_take_bit(chip);
	if (chip->bits < 8)
		return;

	chip->bits = 0;
	titan_take_byte(chip);
	if (chip->frame_bytes == 1 && chip->command == 0x42) {
		scan_keys(tm, now);
		tm->being_read = tm->scanned;
		tm->reading = true;
		tm->bits_read = 0;
		chip->counters.key_reads++;
	}
}

static void tm1638_catch_up(struct board *board, u64 now)
{
	struct tm1638 *tm = to_tm1638(board);
	struct titan *chip = &tm->titan;
	struct slow_line *line;

	while ((line = titan_next_edge(chip, now))) {
		if (line != &chip->clk || !chip->in_frame)
			continue;
		if (tm->reading && !line->level)
			put_out_key_bit(tm, line->arrives);
		else if (!tm->reading && line->level)
			take_bit(tm, line->arrives);
	}
}

static void end_frame(struct tm1638 *tm, u64 now)
{
	struct titan *chip = &tm->titan;

	violations_require(now - chip->clk_rose, STB_NS, VIOLATION_SELECT_HOLD);
	if (chip->bits)
		violations_flag(VIOLATION_UNFINISHED_FRAME, 8 * chip->frame_bytes + chip->bits);
	if (tm->reading && tm->bits_read != KEY_BITS)
		violations_flag(VIOLATION_KEY_LENGTH, tm->bits_read);

	tm->reading = false;
	tm->stb_rose = now;
	chip->in_frame = false;
	chip->pulling_dio = false;
}

static void tm1638_settle(struct board *board, u64 now)
{
	struct tm1638 *tm = to_tm1638(board);
	bool selected = !titan_hears_high(&tm->titan, tm->stb);

	if (selected && !tm->selected) {
		violations_require(now - tm->stb_rose, STB_NS, VIOLATION_SELECT_HIGH);
		titan_start_frame(&tm->titan);
	} else if (!selected && tm->titan.in_frame) {
		end_frame(tm, now);
	}
	tm->selected = selected;

	check_dio_is_free(tm);
	titan_aim_lines(&tm->titan, now);
	tm1638_catch_up(board, now);
}

static void tm1638_edge(struct board *board, unsigned int line, bool level, u64 now)
{
	tm1638_settle(board, now);
}

static bool tm1638_command(struct board *board, const char *name, const int *argument, u64 now)
{
	struct tm1638 *tm = to_tm1638(board);
	unsigned int key;

	if (strcmp(name, "keys"))
		return titan_command(board, name, argument, now);

	scan_keys(tm, now);
	tm->held = 0;
	for (key = 0; key < tm->titan.layout->keys; key++)
		if (argument[0] & BIT(key))
			tm->held |= BIT(tm->titan.layout->key_bit(key));
	return true;
}

static void tm1638_power_on(struct board *board, u64 now)
{
	to_tm1638(board)->reading = false;
	titan_power_on(board, now);
}

static const struct board_ops tm1638_ops = {
	.edge = tm1638_edge,
	.settle = tm1638_settle,
	.catch_up = tm1638_catch_up,
	.command = tm1638_command,
	.power_on = tm1638_power_on,
	.reset_counters = titan_reset_counters,
	.is_lit = titan_is_lit,
	.show_picture = titan_show_picture,
	.show_state = titan_show_state,
};

struct board *tm1638_create(const struct wiring *wiring)
{
	struct titan *chip = titan_create(wiring, &tm1638_ops, sizeof(struct tm1638));

	if (IS_ERR(chip))
		return ERR_CAST(chip);

	chip->ram_size = RAM_BYTES;
	chip->least_period_ns = LEAST_PERIOD_NS;
	titan_add_capacitors(chip, 0);
	to_tm1638(&chip->board)->stb = wiring->stb.item[0];
	return &chip->board;
}
