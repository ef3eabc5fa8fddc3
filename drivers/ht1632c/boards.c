// SPDX-License-Identifier: GPL-2.0-only
/* How the HT1632C boards are wired. */
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "boards.h"

static struct ht1632c_led sure_3216(unsigned int x, unsigned int y, bool green)
{
	return (struct ht1632c_led){
		x / 16 + 2 * (y / 8), (green ? 0 : 32) + 2 * (x % 16) + y % 8 / 4, y % 4
	};
}

static struct ht1632c_led sure_3208(unsigned int x, unsigned int y, bool green)
{
	return (struct ht1632c_led){ 0, 2 * x + y / 4, y % 4 };
}

static struct ht1632c_led sure_2416(unsigned int x, unsigned int y, bool green)
{
	return (struct ht1632c_led){ 0, 4 * x + y / 4, y % 4 };
}

static struct ht1632c_led adafruit_2416(unsigned int x, unsigned int y, bool green)
{
	return (struct ht1632c_led){
		0, 32 * (x / 8) + 4 * (y % 8) + 2 * (y / 8) + x % 8 / 4, x % 4
	};
}

static struct ht1632c_led jy_3208(unsigned int x, unsigned int y, bool green)
{
	return (struct ht1632c_led){ 0, 16 * (x / 8) + 2 * y + x % 8 / 4, x % 4 };
}

static const struct ht1632c_board boards[] = {
	/* At full brightness this one draws 1.37 A. */
	{ "sure-3216", 32, 16, .chips = 4, .bicolor = true, .brightness = 8, .locate = sure_3216 },
	{ "sure-3208", 32, 8, .chips = 1, .locate = sure_3208 },
	{ "sure-2416", 24, 16, .chips = 1, .com16 = true, .locate = sure_2416 },
	{ "adafruit-2416", 24, 16, .chips = 1, .com16 = true, .locate = adafruit_2416 },
	{ "jy-3208", 32, 8, .chips = 1, .locate = jy_3208 },
};

const struct ht1632c_board *ht1632c_find_board(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		if (!strcmp(name, boards[i].name))
			return &boards[i];
	}
	return NULL;
}

static void light(u8 *ram, const struct ht1632c_board *board, struct ht1632c_led led)
{
	ram[led.chip * ht1632c_nibbles(board) + led.address] |= BIT(led.bit);
}

static void fill_panel(u8 *ram, const struct ht1632c_board *board, const u8 *pixels,
		       unsigned int stride)
{
	unsigned int x, y;

	for (y = 0; y < board->height; y++, pixels += stride) {
		for (x = 0; x < board->width; x++) {
			if (pixels[x] & LINEDISP_RED)
				light(ram, board, board->locate(x, y, false));
			if (pixels[x] & LINEDISP_GREEN)
				light(ram, board, board->locate(x, y, true));
		}
	}
}

/* Fills @ram, a byte a nibble and one chip after another, with what shows @pixels. */
void ht1632c_fill_ram(u8 *ram, const struct ht1632c_board *board, unsigned int panels,
		      const u8 *pixels)
{
	unsigned int panel, size = board->chips * ht1632c_nibbles(board);

	memset(ram, 0, panels * size);
	for (panel = 0; panel < panels; panel++)
		fill_panel(ram + panel * size, board, pixels + panel * board->width,
			   panels * board->width);
}
