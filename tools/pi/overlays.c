// SPDX-License-Identifier: GPL-2.0-only
/* Our overlays: the driver of each, and its wires. */
#include <string.h>

#include "../lib/util.h"
#include "overlays.h"

const struct chip chips[] = {
	{ HT16K33, "ht16k33", "HT16K33, on I2C", "ht16k33_seg", "ht16k33.md",
	  "Boards may print + for VCC, - for GND, D for SDA and C for SCL. Not all have IO.\n"
	  "At 3.3 V the LEDs are dimmer. Read the manual before you give the board 5 V.\n" },
	{ TM1637, "tm1637", "TM1637", "tm1637_seg", "tm1637.md",
	  "Give it 3.3 V even if its pin says 5V, or it puts 5 V on the Pi's pins.\n" },
	{ TM1638, "tm1638", "TM1638", "tm1638_seg", "tm1638.md",
	  "Give it 3.3 V even if its pin says 5V, or it puts 5 V on the Pi's pins.\n" },
	{ MAX7219, "max7219", "MAX7219", "max7219_spi", "max7219.md",
	  "Use the end that has DIN, and never wire DOUT to the Pi. CS may be called LOAD.\n"
	  "More than two chips need a 5 V supply of their own, with its ground on the Pi's.\n" },
	{ HT1632C, "ht1632c", "HT1632C", "ht1632c_spi", "ht1632c.md",
	  "The panel needs a 5 V supply of its own, with its ground on the Pi's.\n"
	  "Its inputs may need a buffer for the Pi's 3.3 V. RD stays unconnected.\n" },
	{ BARE, "mux", "No controller chip", "seg_mux", "multiplexed.md",
	  "Each segment line needs a resistor: 1 kOhm, or with two 74HC595s 2.2 kOhm.\n" },
	{ }
};

static const struct wire ht16k33[] = {
	{ "SDA", NULL, 2 }, { "SCL", NULL, 3 }, { "INT", "irq", NO_GPIO }, { }
};

static const struct wire titan[] = { { "CLK", "clk", 5 }, { "DIO", "dio", 6 }, { } };
static const struct wire strobe[] = { { "STB", "stb", 13 }, { } };

static const struct wire max7219[] = {
	{ "DIN", "din", 10 }, { "CLK", "clk", 11 }, { "CS", "cs", 8 }, { }
};

static const struct wire max7219_spi[] = {
	{ "DIN", NULL, 10 }, { "CLK", NULL, 11 }, { "CS", NULL, 8 }, { }
};

static const struct wire ht1632c[] = {
	{ "WR", "wr", 11 }, { "DATA", "data", 10 }, { "CS", "cs", 8 }, { "CLK", "clk", 7 }, { }
};

static const struct wire ht1632c_spi[] = {
	{ "WR", NULL, 11 }, { "DATA", NULL, 10 }, { "CS", "cs", 5 }, { "CLK", "clk", 6 }, { }
};

#define SELECT(n) { "CS" #n, "cs" #n, NO_GPIO, "panels", (n) - 1 }

static const struct wire selects[] = {
	SELECT(2), SELECT(3), SELECT(4), SELECT(5), SELECT(6), SELECT(7), SELECT(8), { }
};

#define SEGMENT(name, place, gpio) { "segment " #name, "seg_" #name, gpio, "num_segments", place }

static const struct wire segments[] = {
	SEGMENT(a, 0, 20), SEGMENT(b, 1, 21), SEGMENT(c, 2, 22), SEGMENT(d, 3, 23),
	SEGMENT(e, 4, 24), SEGMENT(f, 5, 25), SEGMENT(g, 6, 26), SEGMENT(dp, 7, 27), { }
};

#define DIGIT(n, gpio) { "digit " #n, "digit" #n, gpio, "num_digits", (n) - 1 }

static const struct wire digits[] = {
	DIGIT(1, 16), DIGIT(2, 17), DIGIT(3, 18), DIGIT(4, 19),
	DIGIT(5, NO_GPIO), DIGIT(6, NO_GPIO), DIGIT(7, NO_GPIO), DIGIT(8, NO_GPIO), { }
};

static const struct wire shifter[] = {
	{ "SER, DIO", "sr_data", 10 }, { "SRCLK, SCK", "sr_clock", 11 },
	{ "RCLK, RCK", "sr_latch", 8 }, { }
};

static const struct wire shifter_spi[] = {
	{ "SER, DIO", NULL, 10 }, { "SRCLK, SCK", NULL, 11 }, { "RCLK, RCK", NULL, 8 }, { }
};

#define SHIFTER_SUPPLIES { { "VCC, SRCLR", 17 }, { "GND, OE", 25 } }

const struct overlay overlays[MOST_OVERLAYS] = {
	{ "linedisp-ht16k33", HT16K33, { ht16k33 }, { { "VCC", 1 }, { "IO", 17 }, { "GND", 6 } } },
	{ "linedisp-tm1637", TM1637, { titan }, { { "VCC", 17 }, { "GND", 30 } } },
	{ "linedisp-tm1638", TM1638, { titan, strobe }, { { "VCC", 17 }, { "GND", 30 } } },
	{ "linedisp-max7219", MAX7219, { max7219 }, { { "VCC", 2 }, { "GND", 25 } } },
	{ "linedisp-max7219-spi", MAX7219 | ON_SPI, { max7219_spi },
	  { { "VCC", 2 }, { "GND", 25 } } },
	{ "linedisp-ht1632c", HT1632C, { ht1632c, selects }, { { "GND", 25 } } },
	{ "linedisp-ht1632c-spi", HT1632C | ON_SPI, { ht1632c_spi, selects }, { { "GND", 25 } } },
	{ "linedisp-mux", BARE, { segments, digits } },
	{ "linedisp-mux-595", BARE, { shifter, digits }, SHIFTER_SUPPLIES },
	{ "linedisp-mux-595-spi", BARE | ON_SPI, { shifter_spi, digits }, SHIFTER_SUPPLIES },
	{ "linedisp-mux-2x595", BARE | TWO_595S, { shifter }, SHIFTER_SUPPLIES },
	{ "linedisp-mux-2x595-spi", BARE | TWO_595S | ON_SPI, { shifter_spi }, SHIFTER_SUPPLIES },
	{ }
};

const struct overlay *overlay_find(const char *name)
{
	for (const struct overlay *overlay = overlays; overlay->name; overlay++)
		if (!strcmp(name, overlay->name))
			return overlay;
	return NULL;
}

const struct chip *chip_of(const struct overlay *overlay)
{
	const struct chip *chip = chips;

	while (!(chip->trait & overlay->traits))
		chip++;
	return chip;
}

const struct wire *overlay_wire(const struct overlay *overlay, int index)
{
	for (const struct wire *const *group = overlay->wires; *group; group++)
		for (const struct wire *wire = *group; wire->label; wire++)
			if (!index--)
				return wire;
	return NULL;
}
