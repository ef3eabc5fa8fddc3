// SPDX-License-Identifier: GPL-2.0-only
/* The wires that a display needs, and a picture of them. */
#include <string.h>

#include "../lib/words.h"
#include "header.h"
#include "wiring.h"

#define SPI0_CE0	8
#define SPI0_CE1	7

bool wiring_has_usual_bus(const struct stanza *display)
{
	const char *bus = stanza_get(display, "bus") ?: "1";

	if (display->overlay->traits & ON_SPI)
		return starts_with(stanza_get(display, "spidev") ?: "0.0", "0.");
	return display->overlay->traits & HT16K33 && !stanza_get(display, "soft_bus") &&
	       (!strcmp(bus, "1") || !strcmp(bus, "i2c1") || !strcmp(bus, "i2c_arm"));
}

bool wiring_has_74hc164(const struct stanza *display)
{
	return stanza_get(display, "clk") || !strcmp(stanza_board(display)->value, "sure-3216");
}

bool wiring_gpio(const struct stanza *display, const struct wire *wire, int *gpio)
{
	bool is_panel = display->overlay->traits & HT1632C;

	if (!wire->parameter) {
		*gpio = wiring_has_usual_bus(display) ? wire->gpio : NO_GPIO;
		if (*gpio == SPI0_CE0 && !strcmp(stanza_get(display, "spidev") ?: "", "0.1"))
			*gpio = SPI0_CE1;
		return true;
	}

	*gpio = stanza_number(display, wire->parameter, wire->gpio);
	if (is_panel && !strcmp(wire->parameter, "clk"))
		return wiring_has_74hc164(display);
	if (wire->counter && stanza_get(display, wire->counter) &&
	    !(is_panel && wiring_has_74hc164(display)))
		return wire->place < stanza_number(display, wire->counter, 0);
	return *gpio != NO_GPIO ||
	       (wire->counter && wire->place < stanza_count(display, is_panel ? "cs" : "digits"));
}

static const char *position(int number, const char *label)
{
	return lasting_format(label ? "[%2d]" : " %2d ", number);
}

static void draw_header(FILE *out, const char *const *labels)
{
	fprintf(out, "%12s %13s %7s   %-13s %s\n", "board", "", "position", "", "board");
	for (int left = 1, right = 2; left < HEADER_PINS; left += 2, right += 2) {
		fprintf(out, "%12s %s %7s %s %s ", labels[left] ?: "", labels[left] ? "---" : "   ",
			header_name_at(left), position(left, labels[left]),
			position(right, labels[right]));
		if (labels[right])
			fprintf(out, "%-7s --- %s\n", header_name_at(right), labels[right]);
		else
			fprintf(out, "%s\n", header_name_at(right));
	}
}

void wiring_draw(FILE *out, const struct board *board, const struct stanza *display)
{
	const char *labels[HEADER_PINS + 1] = { }, *elsewhere = "";
	const struct chip *chip = chip_of(display->overlay);
	const struct wire *wire;
	int gpio;

	for (const struct supply *supply = display->overlay->supplies; supply->label; supply++)
		labels[supply->position] = supply->label;
	for (int i = 0; (wire = overlay_wire(display->overlay, i)); i++) {
		if (!wiring_gpio(display, wire, &gpio))
			continue;
		if (gpio == NO_GPIO)
			elsewhere = joined(elsewhere, "; ", wire->label);
		else
			labels[header_position_of(gpio)] = wire->label;
	}

	fprintf(out, "%s: %s\n\n", board->name, split(board->products, "\n")[0]);
	draw_header(out, labels);
	fputs("\nSeen from above, position 1 is at the SD card's end, in the inner row.\n"
	      "Parameters take the number after GPIO, which is the BCM number.\n", out);
	if (*elsewhere)
		fprintf(out, "These go to the bus that you named: %s.\n", elsewhere);
	fprintf(out, "%s%sThe manual's page is %s.\n", board->advice ?: "", chip->advice,
		chip->page);
}
