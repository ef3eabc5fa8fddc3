// SPDX-License-Identifier: GPL-2.0-only
/* Checking a user's description of a board, and making a board of it. */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "custom.h"

#define LED_NAME_SIZE	sizeof("column_bits[63] + row_bits[63] + color_bits[63]")

#define refuse(custom, ...)	linedisp_refuse(&(custom)->refusal, __VA_ARGS__)

const struct linedisp_list_name linedisp_list_names[LINEDISP_LISTS] = {
	[LINEDISP_DIGIT_BITS] = { "digit_bits", "linedisp,digit-offsets" },
	[LINEDISP_SEGMENT_BITS] = { "segment_bits", "linedisp,segment-offsets" },
	[LINEDISP_LED_BITS] = { "led_bits", "linedisp,led-offsets" },
	[LINEDISP_COLUMN_BITS] = { "column_bits", "linedisp,column-offsets" },
	[LINEDISP_ROW_BITS] = { "row_bits", "linedisp,row-offsets" },
	[LINEDISP_COLOR_BITS] = { "color_bits", "linedisp,color-offsets" },
};

/* The lists whose entries add up to an LED's bit. */
static const struct sum {
	enum linedisp_list_kind first;
	enum linedisp_list_kind last;
} sums[] = {
	{ LINEDISP_DIGIT_BITS, LINEDISP_SEGMENT_BITS },
	{ LINEDISP_COLUMN_BITS, LINEDISP_COLOR_BITS },
	{ LINEDISP_LED_BITS, LINEDISP_LED_BITS },
};

static unsigned int count(const struct linedisp_custom *custom, enum linedisp_list_kind kind)
{
	return custom->given.lists[kind].count;
}

static bool has_colon(const struct linedisp_custom *custom)
{
	return custom->given.colon_bit != LINEDISP_UNSET;
}

static int check_digits(struct linedisp_custom *custom, unsigned int boards)
{
	unsigned int digits = count(custom, LINEDISP_DIGIT_BITS), after = custom->given.colon_after;
	unsigned int segments = count(custom, LINEDISP_SEGMENT_BITS);

	if (!digits)
		return refuse(custom, "digit_bits is missing: give an offset for each digit");
	if (segments != 7 && segments != 8 && segments != 14 && segments != 15)
		return refuse(custom, "segment_bits has %u entries: %s", segments,
			      "give 7 or 14, and one more for a point");
	if (digits * boards > LINEDISP_MAX_CELLS)
		return refuse(custom, "digit_bits makes %u digits in all: use at most %u",
			      digits * boards, LINEDISP_MAX_CELLS);
	if (has_colon(custom) ? after == LINEDISP_UNSET : after != LINEDISP_UNSET)
		return refuse(custom, "%s is missing: a colon takes colon_after and colon_bit",
			      has_colon(custom) ? "colon_after" : "colon_bit");
	if (has_colon(custom) && after >= digits)
		return refuse(custom, "colon_after is %u: name a digit from 0 to %u", after,
			      digits - 1);
	return 0;
}

static int check_pixels(struct linedisp_custom *custom)
{
	unsigned int colors = count(custom, LINEDISP_COLOR_BITS);

	if (!count(custom, LINEDISP_COLUMN_BITS) || !count(custom, LINEDISP_ROW_BITS))
		return refuse(custom, "%s is missing: pixels take column_bits and row_bits",
			      count(custom, LINEDISP_COLUMN_BITS) ? "row_bits" : "column_bits");
	if (colors && colors != 2)
		return refuse(custom, "color_bits has %u entries: give red's and green's", colors);
	return 0;
}

/* The name of the first list of @sum that was given, or NULL. */
static const char *first_given(const struct linedisp_custom *custom, const struct sum *sum)
{
	unsigned int kind;

	for (kind = sum->first; kind <= sum->last; kind++) {
		if (count(custom, kind))
			return linedisp_list_names[kind].parameter;
	}
	return NULL;
}

static int check_counts(struct linedisp_custom *custom, unsigned int boards)
{
	unsigned int leds = boards * (count(custom, LINEDISP_LED_BITS) + has_colon(custom));
	const char *of_digits = first_given(custom, &sums[0]);
	const char *of_pixels = first_given(custom, &sums[1]);

	if (!of_digits && has_colon(custom))
		of_digits = "colon_bit";
	if (!of_digits && custom->given.colon_after != LINEDISP_UNSET)
		of_digits = "colon_after";

	if (of_digits && of_pixels)
		return refuse(custom, "%s is for digits and %s for pixels: describe only one kind",
			      of_digits, of_pixels);
	if (!of_digits && !of_pixels)
		return refuse(custom, "board=custom needs %s, or %s", "digit_bits and segment_bits",
			      "column_bits and row_bits");
	if (leds > LINEDISP_MAX_INDICATORS)
		return refuse(custom, "led_bits and the colon make %u LEDs in all: use at most %u",
			      leds, LINEDISP_MAX_INDICATORS);
	return of_digits ? check_digits(custom, boards) : check_pixels(custom);
}

static unsigned int leds_of(const struct linedisp_custom *custom, const struct sum *sum)
{
	unsigned int kind, leds = count(custom, sum->first);

	for (kind = sum->first + 1; kind <= sum->last; kind++)
		leds *= max(count(custom, kind), 1U);
	return leds;
}

/* The bit of the @led-th LED of @sum. Its terms are written to @name, if there is one. */
static unsigned int add_up(const struct linedisp_custom *custom, const struct sum *sum,
			   unsigned int led, char *name)
{
	unsigned int kind, bit = 0, step = leds_of(custom, sum);

	for (kind = sum->first; kind <= sum->last && count(custom, kind); kind++) {
		step /= count(custom, kind);
		bit += custom->given.lists[kind].item[led / step];
		if (name)
			name += sprintf(name, "%s%s[%u]", kind == sum->first ? "" : " + ",
					linedisp_list_names[kind].parameter, led / step);
		led %= step;
	}
	return bit;
}

/* Counts through all LEDs, with the colon last. Returns LINEDISP_UNSET after that. */
static unsigned int bit_of(const struct linedisp_custom *custom, unsigned int led, char *name)
{
	const struct sum *sum;

	for (sum = sums; sum < sums + ARRAY_SIZE(sums); led -= leds_of(custom, sum++)) {
		if (led < leds_of(custom, sum))
			return add_up(custom, sum, led, name);
	}
	if (name)
		sprintf(name, "colon_bit");
	return led ? LINEDISP_UNSET : custom->given.colon_bit;
}

/* It stops at the first fault, so it never looks at more LEDs than RAM has bits, and one. */
static int check_bits(struct linedisp_custom *custom, const struct linedisp_ram *ram)
{
	char name[LED_NAME_SIZE], other_name[LED_NAME_SIZE];
	unsigned int led, other, bit;

	for (led = 0; (bit = bit_of(custom, led, name)) != LINEDISP_UNSET; led++) {
		if (bit / 8 >= ram->size || bit % 8 >= ram->byte_bits)
			return refuse(custom,
				      "%s is bit %u, outside RAM: use bits 0 to %u of bytes 0 to %u",
				      name, bit, ram->byte_bits - 1, ram->size - 1);
		if (ram->odd_bits && bit / 8 % 2 && bit % 8 >= ram->odd_bits)
			return refuse(custom,
				      "%s is bit %u, which has no pin: in odd bytes use bits 0 to %u",
				      name, bit, ram->odd_bits - 1);

		for (other = 0; other < led; other++) {
			if (bit_of(custom, other, NULL) != bit)
				continue;
			bit_of(custom, other, other_name);
			return refuse(custom, "bit %u is both %s and %s: give each LED its own",
				      bit, other_name, name);
		}
	}
	return 0;
}

static struct linedisp_bits bits(const struct linedisp_custom *custom, enum linedisp_list_kind kind)
{
	return (struct linedisp_bits){ custom->given.lists[kind].item, count(custom, kind) };
}

/* Returns how many there are. */
static unsigned int add_leds(struct linedisp_custom *custom)
{
	const struct linedisp_description *given = &custom->given;
	struct linedisp_indicator *led = custom->leds;
	unsigned int i;

	if (has_colon(custom))
		*led++ = (struct linedisp_indicator){
			"colon", LINEDISP_ROLE_COLON, given->colon_after, given->colon_bit
		};
	for (i = 0; i < count(custom, LINEDISP_LED_BITS); i++) {
		sprintf(custom->led_names[i], "led%u", i + 1);
		*led++ = (struct linedisp_indicator){
			custom->led_names[i], .id = given->lists[LINEDISP_LED_BITS].item[i]
		};
	}
	return led - custom->leds;
}

/* Makes @custom->board for @ram, of at most 32 bytes a board; or sets @custom->refusal. */
int linedisp_custom_build(struct linedisp_custom *custom, const struct linedisp_ram *ram)
{
	int ret;

	ret = check_counts(custom, ram->boards);
	if (ret)
		return ret;

	ret = check_bits(custom, ram);
	if (ret)
		return ret;

	custom->board = (struct linedisp_board){
		.name = "custom",
		.digits = bits(custom, LINEDISP_DIGIT_BITS),
		.segments = bits(custom, LINEDISP_SEGMENT_BITS),
		.columns = bits(custom, LINEDISP_COLUMN_BITS),
		.rows = bits(custom, LINEDISP_ROW_BITS),
		.colors = bits(custom, LINEDISP_COLOR_BITS),
		.leds = custom->leds,
		.num_leds = add_leds(custom),
	};
	return 0;
}
