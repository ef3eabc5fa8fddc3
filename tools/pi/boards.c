// SPDX-License-Identifier: GPL-2.0-only
/* The boards, by the names that the command gives them, and the products that each serves. */
#include <string.h>

#include "../lib/words.h"
#include "boards.h"

#define BACKPACK	"linedisp-ht16k33"
#define PANEL		"linedisp-ht1632c"

#define UNKNOWN		"any other, with the parameters that linedisp learn finds"
#define TALL_FONT	"font=6x14"
#define LOW_FONT	"font=5x7"

const struct board boards[] = {
	{ "7seg", BACKPACK, "7seg", 4,
	  "Adafruit 0.56\" 4-Digit 7-Segment Backpack or FeatherWing\nElecrow CrowPi" },
	{ "7seg-big", BACKPACK, "7seg-big", 4, "Adafruit 1.2\" 4-Digit 7-Segment Backpack" },
	{ "7seg-4", BACKPACK, "7seg-4", 4, "Joy-IT Joy-Pi Note; 4 digits on COM0 to COM3" },
	{ "7seg-8", BACKPACK, "7seg-8", 8, "8 digits on an HT16K33 breakout" },
	{ "14seg", BACKPACK, "14seg", 4,
	  "Adafruit 0.54\" Quad Alphanumeric Backpack or FeatherWing\n"
	  "Pimoroni Four Letter pHAT and Rainbow HAT\nVK16K33 4-digit 14-segment module" },
	{ "14seg-8", BACKPACK, "14seg-8", 8, "8 alphanumeric characters on an HT16K33 breakout" },
	{ "qwiic", BACKPACK, "qwiic", 4, "SparkFun Qwiic Alphanumeric Display" },
	{ "grove-2", BACKPACK, "grove-2", 2, "Seeed Grove 0.54\" Dual Alphanumeric Display" },
	{ "grove-4", BACKPACK, "grove-4", 4,
	  "Seeed Grove 0.54\" Quad Alphanumeric Display", "addr=0x71" },
	{ "8x8", BACKPACK, "8x8", 0,
	  "Adafruit Mini 0.8\" or Small 1.2\" 8x8 LED Matrix Backpack\nKeyestudio KS0064 8x8" },
	{ "8x8-bicolor", BACKPACK, "8x8-bicolor", 0,
	  "Adafruit Bicolor LED Square Pixel Matrix Backpack" },
	{ "16x8", BACKPACK, "16x8", 0, "Adafruit 16x8 1.2\" LED Matrix Backpack" },
	{ "16x8-wing", BACKPACK, "16x8-wing", 0, "Adafruit 0.8\" 8x16 LED Matrix FeatherWing" },
	{ "16x8-generic", BACKPACK, "16x8-generic", 0,
	  "unbranded 8x16 I2C matrix module; Aitendo\nFreenove, with addr=0x71" },
	{ "bar-24", BACKPACK, "bar-24", 0, "Adafruit Bi-Color 24-Bar Bargraph Backpack" },
	{ "ht16k33-custom", BACKPACK, "custom", 0, UNKNOWN },

	{ "tm1637-clock", "linedisp-tm1637", "clock", 4,
	  "TM1637 4-digit clock display module, with a colon\nSeeed Grove 4-Digit Display" },
	{ "tm1637-4digit", "linedisp-tm1637", "4digit", 4,
	  "TM1637 4-digit display module, with decimal points" },
	{ "tm1637-6digit", "linedisp-tm1637", "6digit", 6,
	  "TM1637 6-digit display module; RobotDyn" },
	{ "tm1637-custom", "linedisp-tm1637", "custom", 0, UNKNOWN },

	{ "tm1638-led-key", "linedisp-tm1638", "led-key", 8,
	  "LED&KEY, with 8 keys and 8 LEDs; JY-LKM1638" },
	{ "tm1638-qyf", "linedisp-tm1638", "qyf", 8, "QYF-TM1638, with 16 keys" },
	{ "tm1638-custom", "linedisp-tm1638", "custom", 0, UNKNOWN },

	{ "max7219-fc16", "linedisp-max7219", "fc16", 0,
	  "MAX7219 4-in-1 32x8 dot matrix module; FC-16", "panels=4" },
	{ "max7219-generic", "linedisp-max7219", "generic", 0,
	  "MAX7219 8x8 dot matrix module, with the chip on top" },
	{ "max7219-parola", "linedisp-max7219", "parola", 0, "Parola 8x8 module" },
	{ "max7219-icstation", "linedisp-max7219", "icstation", 0,
	  "ICStation 8x8 dot matrix module" },
	{ "max7219-8digit", "linedisp-max7219", "8digit", 8,
	  "MAX7219 8-digit 7-segment display module" },
	{ "max7219-custom", "linedisp-max7219", "custom", 0, UNKNOWN },

	{ "sure-3216", PANEL, "sure-3216", 0,
	  "Sure Electronics 3216 Bicolor LED Dot Matrix, DE-DP14211", TALL_FONT,
	  "On the panel's input: CS is pin 1, CLK 2, WR 5, DATA 7, GND 15, 5 V 16.\n" },
	{ "sure-3208", PANEL, "sure-3208", 0,
	  "Sure Electronics 3208 LED Dot Matrix, DE-DP13111", LOW_FONT,
	  "On the panel's input: CS is pin 3, CS2 1, WR 5, DATA 7, GND 15, 5 V 16.\n"
	  "Turn only the switch CS1 on, or on a second panel CS2.\n" },
	{ "sure-2416", PANEL, "sure-2416", 0, "Sure Electronics 2416 LED Dot Matrix", TALL_FONT },
	{ "adafruit-2416", PANEL, "adafruit-2416", 0,
	  "Adafruit 16x24 Red LED Matrix Panel", TALL_FONT },
	{ "jy-3208", PANEL, "jy-3208", 0, "JY-MCU 3208 Lattice Clock", LOW_FONT },

	{ "mux", "linedisp-mux", "mux", 0, "bare 7-segment digits, such as the 5641AS or 3461BS" },
	{ "mux-595", "linedisp-mux-595", "mux", 0,
	  "bare digits with a 74HC595 for the segments", NULL,
	  "Segments a to g and the point go to the 74HC595's Q0 to Q7.\n" },
	{ "mux-2x595", "linedisp-mux-2x595", "mux", 0,
	  "bare digits with two 74HC595s", NULL,
	  "The first 74HC595 has the digits, and its Q7' feeds the one with the segments.\n" },
	{ "mux-8digit", "linedisp-mux-2x595", "mux", 0,
	  "8-digit display module with two 74HC595s",
	  "common=anode num_digits=8 digit_order=4,5,6,7,0,1,2,3" },
	{ }
};

const struct chip *board_chip(const struct board *board)
{
	return chip_of(overlay_find(board->overlay));
}

const struct board *board_find(const char *name)
{
	for (const struct board *board = boards; board->name; board++) {
		const char *in_full = joined(board_chip(board)->name, "-", board->value);

		if (!slips_between(name, board->name) || !slips_between(name, board->value) ||
		    !slips_between(name, in_full))
			return board;
	}
	return NULL;
}

const char *board_hint(const char *name)
{
	const char *found = "";

	for (const struct board *board = boards; board->name && *name; board++)
		if (slips_between(name, board->name) <= 1 || strcasestr(board->name, name) ||
		    strcasestr(board->products, name))
			found = joined(found, ", ", board->name);
	return lasting_format("there is no board '%s'; %s%s", name,
			      *found ? "try " : "linedisp boards lists them", found);
}

const struct board *board_of(const struct overlay *overlay, const char *value)
{
	static const struct board bare_custom = { "mux", "linedisp-mux", "custom" };

	for (const struct board *board = boards; board->name; board++)
		if (board_chip(board) == chip_of(overlay) &&
		    (!value || !strcmp(value, board->value)))
			return board;
	return overlay->traits & BARE && !strcmp(value, "custom") ? &bare_custom : NULL;
}

void boards_print(FILE *out, bool numbered)
{
	const struct chip *chip = NULL;

	for (const struct board *board = boards; board->name; board++) {
		const char *name = board->name;

		if (chip != board_chip(board))
			fprintf(out, "%s%s:\n", chip ? "\n" : "", board_chip(board)->title);
		chip = board_chip(board);
		if (numbered)
			name = lasting_format("%2d %s", (int)(board - boards) + 1, name);
		for (char **line = split(board->products, "\n"); *line; line++, name = "")
			fprintf(out, "%*s%-*s%s\n", numbered ? 0 : 2, "", numbered ? 21 : 19, name,
				*line);
	}
}
