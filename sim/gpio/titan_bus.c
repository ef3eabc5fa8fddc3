// SPDX-License-Identifier: GPL-2.0-only
/* TM1637s or TM1640s on one CLK, or TM1638s on one CLK and one DIO. Each hears every edge. */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/bitops.h>
#include <linux/container_of.h>
#include <linux/err.h>
#include <linux/mm.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "link.h"
#include "picture.h"
#include "titan.h"
#include "wiring.h"

/* To 70% through 10 kOhm, with 100 pF and for each nF. */
#define RISE_NS 1200
#define RISE_NS_PER_NF 12000
/* Some 12 mA. */
#define DRIVE_NS_PER_NF 200

static const struct titan_model *const models[] = {
	[TM1637] = &tm1637_model, [TM1638] = &tm1638_model, [TM1640] = &tm1640_model,
};

static const u8 sixteenths[] = { 1, 2, 4, 10, 11, 12, 13, 14 };

static struct titan_bus *to_bus(const struct board *board)
{
	return container_of(board, struct titan_bus, board);
}

static void bus_catch_up(struct board *board, u64 now)
{
	struct titan_bus *bus = to_bus(board);
	struct titan *chip;

	for (chip = bus->chip; chip < bus->chip + bus->count; chip++)
		titan_catch_up(chip, now);
}

static void bus_settle(struct board *board, u64 now)
{
	struct titan_bus *bus = to_bus(board);
	struct titan *chip;

	for (chip = bus->chip; chip < bus->chip + bus->count; chip++) {
		if (chip->model->settle)
			chip->model->settle(chip, now);
		titan_aim_lines(chip, now);
	}
	bus_catch_up(board, now);
}

static void bus_edge(struct board *board, unsigned int line, bool level, u64 now)
{
	bus_settle(board, now);
}

/* The second argument is the board's number. */
static bool bus_command(struct board *board, const char *name, const int *argument, u64 now)
{
	unsigned int number = argument[1];
	struct titan *chip;

	if (number >= to_bus(board)->count)
		return false;

	chip = &to_bus(board)->chip[number];
	if (!strcmp(name, "keys") && chip->model->key_data) {
		titan_hold_keys(chip, argument[0], now);
		return true;
	}

	if (!strcmp(name, "connect")) {
		chip->connected = argument[0];
	} else if (!strcmp(name, "power")) {
		chip->powered = argument[0];
		titan_power_on(chip, now);
	} else {
		return false;
	}
	bus_settle(board, now);
	return true;
}

static void bus_power_on(struct board *board, u64 now)
{
	struct titan_bus *bus = to_bus(board);
	struct titan *chip;

	for (chip = bus->chip; chip < bus->chip + bus->count; chip++)
		titan_power_on(chip, now);
}

static void bus_reset_counters(struct board *board, u64 now)
{
	struct titan_bus *bus = to_bus(board);
	struct titan *chip;

	for (chip = bus->chip; chip < bus->chip + bus->count; chip++)
		chip->counters = (struct titan_counters){ };
}

static bool bus_is_lit(const struct board *board)
{
	const struct titan_bus *bus = to_bus(board);
	const struct titan *chip;

	for (chip = bus->chip; chip < bus->chip + bus->count; chip++)
		if (chip->on)
			return true;
	return false;
}

static void show_digits(struct seq_file *out, const struct titan *chip, unsigned int light)
{
	const struct titan_layout *layout = chip->layout;
	u8 patterns[TITAN_MAX_DIGITS];
	unsigned int i;

	for (i = 0; i < layout->digits; i++)
		patterns[i] = layout->digit(chip->ram, i);
	picture_digits(out, patterns, layout->digits, light);
	if (layout->show_marks)
		layout->show_marks(out, chip->ram, light);
}

static void show_pixels(struct seq_file *out, const struct titan *chip, unsigned int light)
{
	unsigned int i, width = chip->layout->columns;
	u8 pixels[TITAN_MAX_COLUMNS * TITAN_ROWS];

	for (i = 0; i < width * TITAN_ROWS; i++)
		pixels[i] = light && chip->layout->pixel(chip->ram, i % width, i / width);
	picture_pixels(out, pixels, width, TITAN_ROWS, light, 1);
}

static int bus_show_picture(struct seq_file *out)
{
	struct titan_bus *bus = link_copy_board(NULL);
	const struct titan *chip;

	if (!bus)
		return -ENOMEM;

	for (chip = bus->chip; chip < bus->chip + bus->count; chip++) {
		unsigned int light = chip->on ? sixteenths[chip->duty] * 255 / 14 : 0;

		if (chip->layout->digits)
			show_digits(out, chip, light);
		else
			show_pixels(out, chip, light);
	}
	kvfree(bus);
	return 0;
}

static void show_chip(struct seq_file *out, const struct titan *chip)
{
	const struct titan_counters *counters = &chip->counters;

	seq_printf(out, "chip lit=%d level=%u unknown_bits=%u switches=%u", chip->on,
		   chip->duty + 1, 8 * hweight16(chip->unknown), counters->switches);
	seq_printf(out, " bytes=%u frames=%u key_reads=%u in_frame=%d\n", counters->bytes,
		   counters->frames, counters->key_reads, chip->in_frame);
	seq_printf(out, "ram %*ph\n", chip->model->ram_size, chip->ram);
}

static int bus_show_state(struct seq_file *out)
{
	struct titan_bus *bus = link_copy_board(NULL);
	struct titan_counters all = { };
	const struct titan *chip;

	if (!bus)
		return -ENOMEM;

	for (chip = bus->chip; chip < bus->chip + bus->count; chip++) {
		show_chip(out, chip);
		all.clocks = max(all.clocks, chip->counters.clocks);
		all.bytes += chip->counters.bytes;
		all.frames += chip->counters.frames;
		all.key_reads += chip->counters.key_reads;
	}
	seq_printf(out, "clocks %u\nbytes %u\nframes %u\nkey_reads %u\n", all.clocks, all.bytes,
		   all.frames, all.key_reads);
	kvfree(bus);
	return 0;
}

static const struct board_ops bus_ops = {
	.edge = bus_edge,
	.settle = bus_settle,
	.catch_up = bus_catch_up,
	.command = bus_command,
	.power_on = bus_power_on,
	.reset_counters = bus_reset_counters,
	.is_lit = bus_is_lit,
	.show_picture = bus_show_picture,
	.show_state = bus_show_state,
};

/* One for each line that the boards don't share; or 0 if the lines don't suit the chip. */
static unsigned int count_boards(const struct wiring *wiring, enum titan_kind kind)
{
	if (wiring->clk.count != 1)
		return 0;
	if (kind == TM1638)
		return wiring->dio.count == 1 ? wiring->stb.count : 0;
	if (wiring->stb.count)
		return 0;
	return kind == TM1640 ? wiring->din.count : wiring->dio.count;
}

static void add_board(struct titan_bus *bus, const struct titan_layout *layout,
		      const struct wiring *wiring)
{
	const struct titan_model *model = models[layout->kind];
	const struct number_list *data = layout->kind == TM1640 ? &wiring->din : &wiring->dio;
	unsigned int nf = number_or(&wiring->capacitor_nf, model->usual_nf);
	unsigned int number = bus->count++;

	bus->chip[number] = (struct titan){
		.bus = bus,
		.model = model,
		.layout = layout,
		.rise_ns = nf ? nf * RISE_NS_PER_NF : RISE_NS,
		.drive_ns = nf * DRIVE_NS_PER_NF,
		.connected = true,
		.powered = true,
		.clk = { wiring->clk.item[0], true, true },
		.dio = { data->item[data->count > 1 ? number : 0], true, true },
		.stb = wiring->stb.item[number],
	};
}

/* The last name in the list also stands for the boards after it. */
static bool add_boards(struct titan_bus *bus, const struct wiring *wiring)
{
	const struct titan_layout *first = titan_layout_find(wiring->board);
	unsigned int count = first ? count_boards(wiring, first->kind) : 0;
	const char *name = wiring->board;

	if (!count || count > TITAN_MAX_BOARDS)
		return false;

	while (bus->count < count) {
		const struct titan_layout *layout = titan_layout_find(name);
		const char *comma = strchr(name, ',');

		if (!layout || layout->kind != first->kind)
			return false;
		add_board(bus, layout, wiring);
		if (comma)
			name = comma + 1;
	}
	return true;
}

struct board *titan_create(const struct wiring *wiring)
{
	struct titan_bus *bus = kvzalloc(sizeof(*bus), GFP_KERNEL);

	if (!bus)
		return ERR_PTR(-ENOMEM);

	bus->board = (struct board){ &bus_ops, sizeof(*bus) };
	if (add_boards(bus, wiring))
		return &bus->board;

	pr_err("give up to 8 known boards of one chip, and its lines: see sim/gpio/README.md\n");
	kvfree(bus);
	return ERR_PTR(-EINVAL);
}
