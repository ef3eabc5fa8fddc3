// SPDX-License-Identifier: GPL-2.0-only
/* The small values of parameters and attributes, each against a second way of reading it. */
#include "core/text/parse.h"
#include "fuzz.h"
#include "kunit/display.h"

static void check_blink_rate(const char *text)
{
	unsigned int millihertz;
	double exact;

	if (linedisp_parse_blink_rate(text, &millihertz))
		return;
	exact = 1000 * strtod(skip_spaces(text), NULL);
	assert(!millihertz || (millihertz >= 100 && millihertz <= 10000));
	assert(exact > millihertz - 0.000001 && exact < millihertz + 1 + 0.000001);
}

static void check_word(const char *text)
{
	const char *rest = text;
	char *end;
	u32 value;

	if (!linedisp_parse_word(&rest, 0, U16_MAX, &value))
		assert(value <= U16_MAX && value == strtoul(skip_spaces(text), &end, 0) &&
		       rest == end);
}

static void check_digit_order(struct input input)
{
	unsigned int count = min_t(size_t, input.size, LINEDISP_MAX_CELLS);
	bool has_all = true;

	for (unsigned int digit = 0; digit < count; digit++)
		has_all &= !!memchr(input.data, digit, count);
	assert(linedisp_is_permutation(input.data, count) == has_all);
}

static void check_names(const char *text)
{
	const struct linedisp_board *board = display_board(text);
	static struct display display;

	assert(!board || !strcmp(board->name, text));

	display_init(&display, "sure-2416", 1);
	if (display_set_font(&display, text))
		assert(!display.layer->face.font);
	else
		assert(sysfs_streq(text, linedisp_layer_font_name(display.layer)));
}

void fuzz(struct input input)
{
	char *text = as_string(input);

	check_blink_rate(text);
	check_word(text);
	check_digit_order(input);
	check_names(text);
	free(text);
}
