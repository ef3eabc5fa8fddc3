// SPDX-License-Identifier: GPL-2.0-only
#include <linux/kernel.h>
#include <linux/string.h>

#include "panel_layouts.h"

/* Each chip has a quarter of the panel: 16 green columns, then the same 16 in red. */
static struct panel_led sure_3216(unsigned int chip, unsigned int address, unsigned int bit)
{
	return (struct panel_led){
		.x = chip % 2 * 16 + address / 2 % 16,
		.y = chip / 2 * 8 + address % 2 * 4 + bit,
		.colour = address < 32 ? LED_GREEN : LED_RED,
	};
}

static struct panel_led sure_3208(unsigned int chip, unsigned int address, unsigned int bit)
{
	return (struct panel_led){ address / 2, address % 2 * 4 + bit, LED_RED };
}

static struct panel_led sure_2416(unsigned int chip, unsigned int address, unsigned int bit)
{
	return (struct panel_led){ address / 4, address % 4 * 4 + bit, LED_RED };
}

/* Three blocks 8 wide. Four nibbles hold a row of a block's top half and one of its bottom. */
static struct panel_led adafruit_2416(unsigned int chip, unsigned int address, unsigned int bit)
{
	return (struct panel_led){
		.x = address / 32 * 8 + address % 2 * 4 + bit,
		.y = address / 2 % 2 * 8 + address / 4 % 8,
		.colour = LED_RED,
	};
}

/* Four blocks of 8 by 8, each row by row. */
static struct panel_led jy_3208(unsigned int chip, unsigned int address, unsigned int bit)
{
	return (struct panel_led){
		.x = address / 16 * 8 + address % 2 * 4 + bit,
		.y = address / 2 % 8,
		.colour = LED_RED,
	};
}

static const struct panel_layout layouts[] = {
	{ "sure-3216", 32, 16, .colours = 2, .chips = 4, .commons = 8, sure_3216 },
	{ "sure-3208", 32, 8, .colours = 1, .chips = 1, .commons = 8, sure_3208 },
	{ "sure-2416", 24, 16, .colours = 1, .chips = 1, .commons = 16, sure_2416 },
	{ "adafruit-2416", 24, 16, .colours = 1, .chips = 1, .commons = 16, adafruit_2416 },
	{ "jy-3208", 32, 8, .colours = 1, .chips = 1, .commons = 8, jy_3208 },
};

const struct panel_layout *panel_layout_find(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(layouts); i++)
		if (!strcmp(name, layouts[i].name))
			return &layouts[i];
	return NULL;
}
