// SPDX-License-Identifier: GPL-2.0-only
/* The wires that a display needs, and a picture of them. */
#include "../lib/words.h"
#include "buses.h"
#include "header.h"
#include "values.h"
#include "wiring.h"

#define SPI0_CE0	8

bool wiring_has_74hc164(const struct stanza *display)
{
	return series_item(display->overlay, "cs", 0) &&
	       (stanza_get(display, "clk") || stanza_board(display)->is_chained);
}

bool wiring_needs(const struct stanza *display, const struct parameter *parameter)
{
	if (parameter->kind != VALUE_PIN)
		return false;
	if (series_item(display->overlay, "cs", 0) && !strcmp(parameter->name, "clk"))
		return wiring_has_74hc164(display);
	if (parameter->counter && stanza_get(display, parameter->counter) &&
	    !wiring_has_74hc164(display))
		return parameter->index < stanza_number(display, parameter->counter, 0);
	return stanza_value(display, parameter->name) ||
	       (parameter->series && parameter->index < stanza_count(display, parameter->series));
}

int wiring_gpio_of(const struct stanza *display, const char *label)
{
	const char *bus = stanza_value(display, "spidev") ?: stanza_value(display, "bus");

	for (const struct parameter *each = NULL; parameter_next(display->overlay, &each);)
		if (each->wire && !strcmp(each->wire, label))
			return value_number(stanza_value(display, each->name) ?: "");
	if (stanza_get(display, "soft_bus") || !matches_any(bus ?: "", "0.? 1 i2c1"))
		return -1;
	for (const struct terminal *wire = display->overlay->bus_wires; wire->label; wire++)
		if (!strcmp(wire->label, label))
			return wire->number != SPI0_CE0 ? wire->number : display->select_gpio > 0 ?
			       display->select_gpio : SPI0_CE0 - bus_select(display);
	return -1;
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

static void draw_wires(FILE *out, const struct stanza *display)
{
	const char *labels[HEADER_PINS + 1] = { }, *elsewhere = "";

	for (const struct terminal *supply = display->overlay->supplies; supply->label; supply++)
		labels[supply->number] = supply->label;
	for (const struct terminal *wire = display->overlay->bus_wires; wire->label; wire++) {
		if (wiring_gpio_of(display, wire->label) < 0)
			elsewhere = joined(elsewhere, "; ", wire->label);
		labels[header_position_of(wiring_gpio_of(display, wire->label))] = wire->label;
	}
	for (const struct parameter *each = NULL; parameter_next(display->overlay, &each);)
		if (wiring_needs(display, each))
			labels[header_position_of(wiring_gpio_of(display, each->wire))] =
				each->wire;

	draw_header(out, labels);
	fputs("\nSeen from above, position 1 is at the SD card's end, in the inner row.\n"
	      "Parameters take the number after GPIO, which is the BCM number.\n", out);
	if (*elsewhere)
		fprintf(out, "These go to the bus that you named: %s.\n", elsewhere);
}

static void explain_plug(FILE *out, const struct stanza *display)
{
	if (wiring_gpio_of(display, "SDA") >= 0)
		fputs("It needs no wires: plug the board onto the header, so that it lies over\n"
		      "the Pi. Do that only while the Pi is off.\n", out);
	else
		fputs("On the header it would be on bus 1, so it needs wires. Connect positions\n"
		      "3 (SDA) and 5 (SCL) of its socket to the bus that you named, and 1 (3.3 V),\n"
		      "2 (5 V) and 6 (ground) to the same positions on the Pi.\n", out);
}

void wiring_draw(FILE *out, const struct board *board, const struct stanza *display)
{
	const struct chip *chip = display->overlay->chip;

	fprintf(out, "%s: %s\n\n", board->name, split(board->products ?: "any", "\n")[0]);
	if (board->plugs_on)
		explain_plug(out, display);
	else
		draw_wires(out, display);
	fprintf(out, "%s%sThe manual's page is %s.\n", board->advice ?: "", chip->advice ?: "",
		chip->page);
}
