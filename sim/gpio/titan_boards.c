// SPDX-License-Identifier: GPL-2.0-only
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "titan_boards.h"

static u8 grid_by_grid(const u8 *ram, unsigned int place)
{
	return ram[place];
}

/* Its points are moulded, but only the second grid's SEG8 is wired: to the colon. */
static u8 clock_digit(const u8 *ram, unsigned int place)
{
	return ram[place] & 0x7f;
}

static void show_colon(struct seq_file *out, const u8 *ram, unsigned int light)
{
	seq_printf(out, "mark colon %u\n", ram[1] & 0x80 ? light : 0);
}

/* Two modules of three digits, each from the right. */
static u8 in_threes(const u8 *ram, unsigned int place)
{
	return ram[place / 3 * 3 + 2 - place % 3];
}

static u8 led_key_digit(const u8 *ram, unsigned int place)
{
	return ram[2 * place];
}

/* Each is on its grid's SEG9. */
static void show_leds(struct seq_file *out, const u8 *ram, unsigned int light)
{
	unsigned int grid;

	for (grid = 0; grid < 8; grid++)
		seq_printf(out, "mark led%u %u\n", grid + 1, ram[2 * grid + 1] & 1 ? light : 0);
}

static unsigned int led_key_bit(unsigned int key)
{
	return 8 * (key % 4) + (key < 4 ? 0 : 4);
}

/* Common anodes: a grid is a segment, and a SEG line a digit. */
static u8 qyf_digit(const u8 *ram, unsigned int place)
{
	unsigned int segment, pattern = 0;

	for (segment = 0; segment < 8; segment++)
		if (ram[2 * segment] & 0x80 >> place)
			pattern |= BIT(segment);
	return pattern;
}

static unsigned int qyf_bit(unsigned int key)
{
	static const u8 bits[2][2] = { { 2, 6 }, { 1, 5 } };

	return 8 * (key % 8 / 2) + bits[key / 8][key % 2];
}

/* Common anodes: each eight digits have eight grids for their segments. */
static u8 anode_digit(const u8 *ram, unsigned int place)
{
	const u8 *grids = place < 8 ? ram : ram + 8;
	unsigned int segment, pattern = 0;

	for (segment = 0; segment < 8; segment++)
		if (grids[segment] & BIT(place % 8))
			pattern |= BIT(segment);
	return pattern;
}

static bool rows_from_the_bottom(const u8 *ram, unsigned int x, unsigned int y)
{
	return ram[TITAN_ROWS - 1 - y] & BIT(x);
}

static bool columns_from_the_left(const u8 *ram, unsigned int x, unsigned int y)
{
	return ram[x] & BIT(y);
}

static const struct titan_layout layouts[] = {
	{ "tm1637-clock", TM1637, 4, clock_digit, show_colon },
	{ "tm1637-4digit", TM1637, 4, grid_by_grid },
	{ "tm1637-6digit", TM1637, 6, in_threes },
	{ "tm1638-led-key", TM1638, 8, led_key_digit, show_leds, led_key_bit, 8 },
	{ "tm1638-qyf", TM1638, 8, qyf_digit, NULL, qyf_bit, 16 },
	{ "tm1640-wemos", TM1640, .columns = 8, .pixel = rows_from_the_bottom },
	{ "tm1640-16x8", TM1640, .columns = 16, .pixel = columns_from_the_left },
	{ "tm1640-16digit", TM1640, 16, grid_by_grid },
	{ "tm1640-16digit-anode", TM1640, 16, anode_digit },
};

const struct titan_layout *titan_layout_find(const char *name)
{
	size_t length = strcspn(name, ",");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(layouts); i++)
		if (strlen(layouts[i].name) == length && !strncmp(name, layouts[i].name, length))
			return &layouts[i];
	return NULL;
}
