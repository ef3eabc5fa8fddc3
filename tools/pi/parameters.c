// SPDX-License-Identifier: GPL-2.0-only
/* The parameters of our overlays, and the values that each takes. */
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "../lib/words.h"
#include "parameters.h"

#define MOST_PARAMETERS	128
#define ADDRESSES	8
#define LAST_KEY_CODE	0x2ff

#define WIRED_FREELY	(CHIPS & ~HT1632C)
#define CUSTOM		(OF_CUSTOM | OF_SHAPE)

static const struct parameter table[] = {
	{ "board", CHIPS, VALUE_BOARD },
	{ "brightness", HT16K33 | MAX7219 | HT1632C, VALUE_NUMBER, 0, 0, 16 },
	{ "brightness", TM1637 | TM1638, VALUE_NUMBER, 0, 0, 8 },
	{ "brightness", BARE, VALUE_NUMBER, 0, 0, 255 },
	{ "message", CHIPS, VALUE_TEXT },
	{ "label", CHIPS, VALUE_NAME, .most = 64, .choices = "-" },
	{ "retain", CHIPS, VALUE_FLAG },
	{ "rotate", CHIPS, VALUE_CHOICE, OF_SHAPE, .choices = "0 180 90 270" },
	{ "mirror", CHIPS, VALUE_FLAG, OF_SHAPE },
	{ "rows", CHIPS, VALUE_NUMBER, OF_SHAPE, 1, 32 },
	{ "board_order", CHIPS, VALUE_ORDER, OF_SHAPE },
	{ "board_rotate", CHIPS, VALUE_ANGLES, OF_SHAPE },
	{ "font", CHIPS, VALUE_NAME, OF_SHAPE | OF_PIXELS, .most = 63, .choices = "-_" },
	{ "framebuffer", CHIPS, VALUE_FLAG, OF_SHAPE | OF_PIXELS },
	{ "digit_order", WIRED_FREELY, VALUE_ORDER, OF_SHAPE | OF_DIGITS },
	{ "digit_bits", WIRED_FREELY, VALUE_BYTES, CUSTOM },
	{ "segment_bits", WIRED_FREELY, VALUE_BYTES, CUSTOM },
	{ "colon_after", WIRED_FREELY, VALUE_NUMBER, CUSTOM, 0, 63 },
	{ "colon_bit", WIRED_FREELY, VALUE_NUMBER, CUSTOM, 0, 127 },
	{ "led_bits", WIRED_FREELY, VALUE_BYTES, CUSTOM },
	{ "column_bits", WIRED_FREELY, VALUE_BYTES, CUSTOM },
	{ "row_bits", WIRED_FREELY, VALUE_BYTES, CUSTOM },
	{ "color_bits", WIRED_FREELY, VALUE_BYTES, CUSTOM },
	{ "bus", HT16K33, VALUE_TEXT, OF_PLACE },
	{ "soft_bus", HT16K33, VALUE_NUMBER, OF_PLACE | OF_OVERLAY, 0, 19 },
	{ "channel", HT16K33, VALUE_NUMBER, OF_PLACE | OF_OVERLAY, 0, 7 },
	{ "spidev", ON_SPI, VALUE_CHOICE, OF_PLACE | OF_OVERLAY,
	  .choices = "0.0 0.1 1.0 1.1 1.2 2.0 2.1 3.0 3.1 4.0 4.1 5.0 5.1 6.0 6.1" },
	{ "speed_hz", MAX7219 | HT1632C | ON_SPI, VALUE_NUMBER, 0, 1, INT_MAX },
	{ "step_us", TM1637, VALUE_NUMBER, 0, 1, 1000 },
	{ "panels", MAX7219, VALUE_NUMBER, OF_SHAPE, 1, 32 },
	{ "panels", HT1632C, VALUE_NUMBER, OF_SHAPE, 1, 8 },
	{ "pmos", HT1632C, VALUE_FLAG },
	{ "common", BARE, VALUE_CHOICE, .choices = "cathode anode" },
	{ "resistors", BARE, VALUE_CHOICE, .choices = "segments digits" },
	{ "invert_segments", BARE, VALUE_FLAG },
	{ "invert_digits", BARE, VALUE_FLAG },
	{ "num_segments", BARE, VALUE_NUMBER, 0, 1, 8 },
	{ "num_digits", BARE, VALUE_NUMBER, 0, 1, 8 },
	{ "fps", BARE, VALUE_NUMBER, 0, 30, 1000 },
	{ "sr_digits_first", TWO_595S, VALUE_FLAG },
};

const char *const series_names[] = { "addr", "keymap", "cs", "segments", "digits", NULL };

static const char *wire_counted_by(const struct overlay *overlay, const char *counter, int place)
{
	const struct wire *wire;

	for (int i = 0; (wire = overlay_wire(overlay, i)); i++)
		if (wire->counter && !strcmp(wire->counter, counter) && wire->place == place)
			return wire->parameter;
	return NULL;
}

const char *series_item(const struct overlay *overlay, const char *series, int index)
{
	int keys = overlay->traits & HT16K33 ? 39 : overlay->traits & TM1638 ? 24 : 0;

	if (!strcmp(series, "addr") && overlay->traits & HT16K33 && index < ADDRESSES)
		return index ? lasting_format("addr%d", index + 1) : series;
	if (!strcmp(series, "keymap") && index < keys)
		return lasting_format("key%d", index + 1);
	if (!strcmp(series, "cs") && overlay->traits & HT1632C)
		return index ? wire_counted_by(overlay, "panels", index) : series;
	if (!strcmp(series, "segments") || !strcmp(series, "digits"))
		return wire_counted_by(overlay, joined("num", "_", series), index);
	return NULL;
}

static struct parameter named(const char *name, enum value_kind kind, unsigned int about, long most)
{
	struct parameter parameter = { .kind = kind, .about = about, .most = most };

	snprintf(parameter.name, sizeof(parameter.name), "%s", name);
	return parameter;
}

/* With those of its wires and of its numbered parameters, up to one without a name. */
static const struct parameter *all_of(const struct overlay *overlay)
{
	static struct parameter lists[MOST_OVERLAYS][MOST_PARAMETERS];
	struct parameter *list = lists[overlay - overlays], *end = list;
	const struct wire *wire;
	const char *name;

	if (list->name[0])
		return list;

	for (size_t i = 0; i < ARRAY_SIZE(table); i++)
		if (table[i].traits & overlay->traits)
			*end++ = table[i];
	for (int i = 0; (wire = overlay_wire(overlay, i)); i++)
		if (wire->parameter)
			*end++ = named(wire->parameter, VALUE_PIN, OF_PLACE, 0);
	for (int i = 0; (name = series_item(overlay, "addr", i)); i++)
		*end++ = named(name, VALUE_ADDRESS, OF_PLACE, 0);
	for (int i = 0; (name = series_item(overlay, "keymap", i)); i++)
		*end++ = named(name, VALUE_NUMBER, 0, LAST_KEY_CODE);
	return list;
}

const struct parameter *parameter_find(const struct overlay *overlay, const char *name)
{
	for (const struct parameter *each = all_of(overlay); *each->name; each++)
		if (!strcmp(name, each->name))
			return each;
	return NULL;
}

const struct parameter *parameter_meant(const struct overlay *overlay, const char *name)
{
	const struct parameter *meant = NULL, *same_start = NULL;
	int most = strlen(name) > 4 ? 2 : 1;

	if (slips_between(name, "address") <= most)
		return parameter_find(overlay, "addr");

	for (const struct parameter *each = all_of(overlay); *each->name; each++) {
		int slips = slips_between(name, each->name);

		if (slips <= most) {
			meant = each;
			most = slips - 1;
		}
		/* As "rotation" does. */
		if (!same_start && !strncasecmp(name, each->name, 4))
			same_start = each;
	}
	return meant ?: same_start;
}
