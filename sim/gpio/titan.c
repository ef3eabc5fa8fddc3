// SPDX-License-Identifier: GPL-2.0-only
#include <linux/bitops.h>
#include <linux/math64.h>

#include "drive.h"
#include "titan.h"
#include "violations.h"
#include "wires.h"

#define PULSE_NS 400
#define SETUP_NS 100
#define HOLD_NS 100
#define KEY_SCAN_NS 4700000

bool titan_host_drives(const struct titan *chip, unsigned int line)
{
	return chip->connected && wires_is_driven(line);
}

bool titan_hears_high(const struct titan *chip, unsigned int line)
{
	return titan_host_drives(chip, line) ? wires_level(line) : chip->powered;
}

/* The capacitors of all the boards slow CLK down together. */
static unsigned int drive_ns(const struct titan *chip, const struct slow_line *line)
{
	const struct titan *other;
	unsigned int ns = 0;

	for (other = chip->bus->chip; other < chip->bus->chip + chip->bus->count; other++)
		if (other == chip || (other->connected && line == &chip->clk))
			ns += other->drive_ns;
	return ns;
}

static void aim(struct titan *chip, struct slow_line *line, bool pulled_low, u64 now)
{
	bool high = !pulled_low && titan_hears_high(chip, line->number);
	bool driven = titan_host_drives(chip, line->number);

	if (driven && line == &chip->clk && high == line->level && high != line->target)
		violations_flag(VIOLATION_SLOW_EDGE, line->number);
	slow_line_head_for(line, high,
			   now + (high && !driven ? chip->rise_ns : drive_ns(chip, line)));
}

/* Any board on the line can hold it low. With none, and no pull-up, it picks up noise. */
static void show_dio(const struct titan *chip, u64 now)
{
	unsigned int line = chip->dio.number;
	bool level = true, open = true;
	const struct titan *other;

	for (other = chip->bus->chip; other < chip->bus->chip + chip->bus->count; other++) {
		if (other->connected && other->dio.number == line) {
			level &= other->dio.level;
			open = false;
		}
	}
	if (open)
		level = wires.pulled_up & BIT_ULL(line) || wires_noise() & 1;
	wires_show_level(line, level, now);
}

void titan_aim_lines(struct titan *chip, u64 now)
{
	if (chip->pulling_dio && titan_host_drives(chip, chip->dio.number) &&
	    wires_level(chip->dio.number))
		violations_flag(VIOLATION_CONTENTION, chip->dio.number);

	aim(chip, &chip->clk, false, now);
	aim(chip, &chip->dio, chip->pulling_dio, now);
	show_dio(chip, now);
}

static void time_clk(struct titan *chip, u64 now)
{
	bool rose = chip->clk.level;

	if (chip->in_frame) {
		violations_require(now - (rose ? chip->clk_fell : chip->clk_rose), PULSE_NS,
				   VIOLATION_CLK_PULSE);
		if (rose)
			violations_require(now - chip->clk_rose, chip->model->least_period_ns,
					   VIOLATION_CLK_RATE);
	}
	chip->counters.clocks += rose;
	*(rose ? &chip->clk_rose : &chip->clk_fell) = now;
}

/* Lets the next edge arrive that is due, and returns its line; or NULL. */
static struct slow_line *next_edge(struct titan *chip, u64 now)
{
	struct slow_line *line = slow_line_is_due(&chip->clk, now) ? &chip->clk : NULL;

	if (slow_line_is_due(&chip->dio, now) && (!line || chip->dio.arrives < line->arrives))
		line = &chip->dio;
	if (!line)
		return NULL;

	line->level = line->target;
	if (line == &chip->clk) {
		time_clk(chip, line->arrives);
		return line;
	}

	if (chip->in_frame && (chip->bits || chip->frame_bytes))
		violations_require(line->arrives - chip->clk_rose, HOLD_NS, VIOLATION_BIT_HOLD);
	chip->dio_changed = line->arrives;
	show_dio(chip, line->arrives);
	return line;
}

void titan_catch_up(struct titan *chip, u64 now)
{
	struct slow_line *line;

	while ((line = next_edge(chip, now)))
		chip->model->edge(chip, line);
}

void titan_start_frame(struct titan *chip)
{
	chip->in_frame = chip->powered;
	chip->frame_bytes = 0;
	chip->bits = 0;
}

void titan_end_frame(struct titan *chip)
{
	chip->in_frame = false;
	chip->reading = false;
	chip->pulling_dio = false;
}

/* The rise of CLK before a stop is taken for a first bit. Any more are a byte cut short. */
void titan_start_or_stop(struct titan *chip, unsigned int byte_clocks)
{
	if (chip->in_frame && chip->bits > 1)
		violations_flag(VIOLATION_UNFINISHED_FRAME,
				byte_clocks * chip->frame_bytes + chip->bits);

	titan_end_frame(chip);
	if (!chip->dio.level)
		titan_start_frame(chip);
}

/* The lowest bit comes first. */
void titan_take_bit(struct titan *chip)
{
	violations_require(chip->clk_rose - chip->dio_changed, SETUP_NS, VIOLATION_BIT_SETUP);
	chip->byte = chip->byte >> 1 | chip->dio.level << 7;
	chip->bits++;
}

static void control_display(struct titan *chip, u8 command)
{
	bool on = command & 0x08;

	if (on && chip->unknown)
		violations_flag(VIOLATION_NOISE, 8 * hweight16(chip->unknown));
	chip->counters.switches += on != chip->on;
	chip->on = on;
	chip->duty = command & 0x07;
}

static void scan_keys(struct titan *chip, u64 now)
{
	u32 late;

	if (now < chip->next_scan)
		return;

	div_u64_rem(now, KEY_SCAN_NS, &late);
	chip->next_scan = now - late + KEY_SCAN_NS;
	chip->scanned = chip->held;
}

static void start_reading(struct titan *chip, u64 now)
{
	scan_keys(chip, now);
	chip->being_read = chip->model->key_data(chip, chip->scanned);
	chip->mode = TITAN_READING;
	chip->reading = true;
	chip->key_clocks = 0;
	chip->counters.key_reads++;
}

static void obey(struct titan *chip, u8 command, u64 now)
{
	switch (command) {
	case 0x40:
		chip->mode = TITAN_ADVANCING;
		break;
	case 0x44:
		chip->mode = TITAN_FIXED;
		break;
	case 0x42:
		if (chip->model->key_data)
			start_reading(chip, now);
		else
			violations_flag(VIOLATION_COMMAND, command);
		break;
	case 0x80 ... 0x8f:
		control_display(chip, command);
		break;
	case 0xc0 ... 0xcf:
		chip->address = command & 0x0f;
		break;
	default:
		violations_flag(VIOLATION_COMMAND, command);
	}
}

static void store(struct titan *chip, u8 data)
{
	if (chip->command >> 4 != 0xc) {
		violations_flag(VIOLATION_COMMAND, chip->command);
	} else if (chip->mode != TITAN_ADVANCING && chip->mode != TITAN_FIXED) {
		violations_flag(VIOLATION_WRITE_MODE, chip->command);
	} else if (chip->address >= chip->model->ram_size) {
		violations_flag(VIOLATION_ADDRESS, chip->address);
	} else {
		chip->ram[chip->address] = data;
		chip->unknown &= ~BIT(chip->address);
		chip->address += chip->mode == TITAN_ADVANCING;
	}
}

void titan_take_byte(struct titan *chip, u64 now)
{
	chip->bits = 0;
	chip->counters.bytes++;
	if (chip->frame_bytes++) {
		store(chip, chip->byte);
		return;
	}

	chip->counters.frames++;
	chip->command = chip->byte;
	obey(chip, chip->byte, now);
}

void titan_hold_keys(struct titan *chip, u32 keys, u64 now)
{
	scan_keys(chip, now);
	chip->held = keys;
}

void titan_put_out_key_bit(struct titan *chip)
{
	chip->pulling_dio = !(chip->being_read & 1);
	chip->being_read >>= 1;
}

void titan_power_on(struct titan *chip, u64 now)
{
	unsigned int i;

	for (i = 0; i < chip->model->ram_size; i++)
		chip->ram[i] = wires_noise();
	chip->unknown = GENMASK(chip->model->ram_size - 1, 0);
	chip->mode = TITAN_NO_MODE;
	chip->on = false;
	chip->duty = 0;
	titan_end_frame(chip);
	titan_aim_lines(chip, now);
}
