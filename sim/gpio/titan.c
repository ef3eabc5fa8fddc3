// SPDX-License-Identifier: GPL-2.0-only
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/bitops.h>
#include <linux/err.h>
#include <linux/mm.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "drive.h"
#include "link.h"
#include "picture.h"
#include "titan.h"
#include "violations.h"
#include "wires.h"
#include "wiring.h"

#define PULSE_NS 400
#define SETUP_NS 100
#define HOLD_NS 100

/* To 70% through 10 kOhm, with 100 pF and for each nF. */
#define RISE_NS 1200
#define RISE_NS_PER_NF 12000
/* Some 12 mA. */
#define DRIVE_NS_PER_NF 200

static const u8 sixteenths[] = { 1, 2, 4, 10, 11, 12, 13, 14 };

static bool host_drives(const struct titan *chip, unsigned int line)
{
	return chip->connected && wires_is_driven(line);
}

bool titan_hears_high(const struct titan *chip, unsigned int line)
{
	return host_drives(chip, line) ? wires_level(line) : chip->powered;
}

static void aim(struct titan *chip, struct slow_line *line, bool pulled_low, u64 now)
{
	bool high = !pulled_low && titan_hears_high(chip, line->number);
	bool driven = host_drives(chip, line->number);

	if (driven && line == &chip->clk && high == line->level && high != line->target)
		violations_flag(VIOLATION_SLOW_EDGE, line->number);
	slow_line_head_for(line, high, now + (high && !driven ? chip->rise_ns : chip->drive_ns));
}

/* Without the board and without a pull-up, the line picks up noise. */
static void show_dio(const struct titan *chip, u64 now)
{
	unsigned int line = chip->dio.number;
	bool level = chip->dio.level;

	if (!chip->connected)
		level = wires.pulled_up & BIT_ULL(line) || wires_noise() & 1;
	wires_show_level(line, level, now);
}

void titan_aim_lines(struct titan *chip, u64 now)
{
	if (chip->pulling_dio && host_drives(chip, chip->dio.number) &&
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
			violations_require(now - chip->clk_rose, chip->least_period_ns,
					   VIOLATION_CLK_RATE);
	}
	chip->counters.clocks += rose;
	*(rose ? &chip->clk_rose : &chip->clk_fell) = now;
}

struct slow_line *titan_next_edge(struct titan *chip, u64 now)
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

	if (chip->in_frame && chip->bits)
		violations_require(line->arrives - chip->clk_rose, HOLD_NS, VIOLATION_BIT_HOLD);
	chip->dio_changed = line->arrives;
	show_dio(chip, line->arrives);
	return line;
}

void titan_start_frame(struct titan *chip)
{
	chip->in_frame = chip->powered;
	chip->frame_bytes = 0;
	chip->bits = 0;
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

static void obey(struct titan *chip, u8 command)
{
	switch (command) {
	case 0x40:
		chip->mode = TITAN_ADVANCING;
		break;
	case 0x44:
		chip->mode = TITAN_FIXED;
		break;
	case 0x42:
		chip->mode = TITAN_READING;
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
	} else if (chip->address >= chip->ram_size) {
		violations_flag(VIOLATION_ADDRESS, chip->address);
	} else {
		chip->ram[chip->address] = data;
		chip->unknown &= ~BIT(chip->address);
		chip->address += chip->mode == TITAN_ADVANCING;
	}
}

void titan_take_byte(struct titan *chip)
{
	chip->counters.bytes++;
	if (chip->frame_bytes++) {
		store(chip, chip->byte);
		return;
	}

	chip->counters.frames++;
	chip->command = chip->byte;
	obey(chip, chip->byte);
}

void titan_power_on(struct board *board, u64 now)
{
	struct titan *chip = to_titan(board);
	unsigned int i;

	for (i = 0; i < chip->ram_size; i++)
		chip->ram[i] = wires_noise();
	chip->unknown = GENMASK(chip->ram_size - 1, 0);
	chip->mode = TITAN_NO_MODE;
	chip->on = false;
	chip->duty = 0;
	chip->in_frame = false;
	chip->pulling_dio = false;
	titan_aim_lines(chip, now);
}

bool titan_command(struct board *board, const char *name, const int *argument, u64 now)
{
	struct titan *chip = to_titan(board);

	if (!strcmp(name, "connect")) {
		chip->connected = argument[0];
	} else if (!strcmp(name, "power")) {
		chip->powered = argument[0];
		board->ops->power_on(board, now);
	} else {
		return false;
	}
	board->ops->settle(board, now);
	return true;
}

void titan_reset_counters(struct board *board, u64 now)
{
	to_titan(board)->counters = (struct titan_counters){ };
}

bool titan_is_lit(const struct board *board)
{
	return to_titan(board)->on;
}

int titan_show_picture(struct seq_file *out)
{
	struct titan *chip = link_copy_board(NULL);
	u8 patterns[TITAN_MAX_DIGITS];
	unsigned int i, light;

	if (!chip)
		return -ENOMEM;

	light = chip->on ? sixteenths[chip->duty] * 255 / 14 : 0;
	for (i = 0; i < chip->layout->digits; i++)
		patterns[i] = chip->layout->digit(chip->ram, i);
	picture_digits(out, patterns, chip->layout->digits, light);
	if (chip->layout->show_marks)
		chip->layout->show_marks(out, chip->ram, light);
	kvfree(chip);
	return 0;
}

int titan_show_state(struct seq_file *out)
{
	struct titan *chip = link_copy_board(NULL);

	if (!chip)
		return -ENOMEM;

	seq_printf(out, "clocks %u\nbytes %u\nframes %u\nkey_reads %u\n", chip->counters.clocks,
		   chip->counters.bytes, chip->counters.frames, chip->counters.key_reads);
	seq_printf(out, "chip lit=%d level=%u unknown_bits=%u switches=%u\n", chip->on,
		   chip->duty + 1, 8 * hweight16(chip->unknown), chip->counters.switches);
	seq_printf(out, "ram %*ph\n", chip->ram_size, chip->ram);
	kvfree(chip);
	return 0;
}

struct titan *titan_create(const struct wiring *wiring, const struct board_ops *ops, size_t size)
{
	const struct titan_layout *layout = titan_layout_find(wiring->board);
	struct titan *chip;

	if (!layout || !wiring->clk.count || !wiring->dio.count ||
	    !wiring->stb.count != !layout->keys) {
		pr_err("a TM1637 needs a known board, clk and dio, and a TM1638 stb too\n");
		return ERR_PTR(-EINVAL);
	}

	chip = kvzalloc(size, GFP_KERNEL);
	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->board = (struct board){ ops, size };
	chip->layout = layout;
	chip->connected = true;
	chip->powered = true;
	chip->clk = (struct slow_line){ wiring->clk.item[0], true, true };
	chip->dio = (struct slow_line){ wiring->dio.item[0], true, true };
	return chip;
}

void titan_add_capacitors(struct titan *chip, unsigned int nf)
{
	chip->rise_ns = nf ? nf * RISE_NS_PER_NF : RISE_NS;
	chip->drive_ns = nf * DRIVE_NS_PER_NF;
}
