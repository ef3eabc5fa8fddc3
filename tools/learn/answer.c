// SPDX-License-Identifier: GPL-2.0-only
/* How the user says what is lit: terms such as 2, a, 1-4p, r3 or c5 green. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/words.h"
#include "answer.h"

#define DIGITS_HELP								\
	"  2      all of digit 2, from the left      :      the colon, or a dot of it\n" \
	"  a      segment a of every digit           led1   any other LED, from the left\n" \
	"  p      every digit's point                none   nothing is lit\n"	\
	"  2ab    only a and b of digit 2            1-3p   the points of digits 1 to 3\n" \
	"Put spaces between several, as in: 2 :\n"

static const char seven_help[] =
	"   --a--\n  f     b\n   --g--\n  e     c\n   --d--  p\n" DIGITS_HELP;
static const char fourteen_help[] =
	"   ----a----\n  f  h i j  b\n   -g1- -g2-\n  e  k l m  c\n   ----d----  p\n" DIGITS_HELP;

#define PIXELS_HELP								\
	"  r3       all of row 3, from the top        led1   any other LED, from the left\n" \
	"  c5       all of column 5, from the left    none   nothing is lit\n"	\
	"  r3c1-8   only columns 1 to 8 of row 3\n"				\
	"Put spaces between several, as in: c1 c9\n"

/* The places that a term names on each axis. With none named, it means all. */
struct term {
	bool has[AXES][MOST_RAM_BITS];
	bool is_named[AXES];
};

const char *answer_help(const struct shape *shape)
{
	if (shape->has_digits)
		return shape->length[DOWN] == 8 ? seven_help : fourteen_help;
	if (shape->length[COLOUR] == 1)
		return PIXELS_HELP;
	return PIXELS_HELP "Add the colour, unless it is both at once: r3 red c5 green\n";
}

/* Reads 3 or 1-4, and returns what follows; NULL if it is neither, or out of range. */
static const char *take_range(const char *text, int most, bool *has)
{
	char *end;
	long first = isdigit((unsigned char)*text) ? strtol(text, &end, 10) : 0, last = first;

	if (!first)
		return NULL;
	if (*end == '-' && isdigit((unsigned char)end[1]))
		last = strtol(end + 1, &end, 10);
	if (last < first || last > most)
		return NULL;
	while (first <= last)
		has[first++ - 1] = true;
	return end;
}

static const char *take_segment(const struct shape *shape, const char *text, bool *has)
{
	int length = *text == 'g' && isdigit((unsigned char)text[1]) ? 2 : 1;
	bool is_known = false;

	/* A plain g is both halves. */
	for (int segment = 0; segment < shape->length[DOWN]; segment++) {
		if (!strncmp(segment_name(shape, segment), *text == '.' ? "p" : text, length)) {
			has[segment] = true;
			is_known = true;
		}
	}
	return is_known ? text + length : NULL;
}

static const char *take_part(const struct shape *shape, const char *text, struct term *term)
{
	int axis = isdigit((unsigned char)*text) || (!shape->has_digits && *text == 'c') ? ACROSS :
											    DOWN;

	if (shape->has_digits && axis == ACROSS && term->is_named[DOWN])
		return NULL;
	term->is_named[axis] = true;
	if (shape->has_digits && axis == DOWN)
		return take_segment(shape, text, term->has[DOWN]);
	if (!shape->has_digits && *text != 'c' && *text != 'r')
		return NULL;
	return take_range(text + !shape->has_digits, shape->length[axis], term->has[axis]);
}

static void add_term(const struct shape *shape, const struct term *term, struct answer *answer)
{
	for (int led = 0; led < colon_led(shape); led++) {
		int sighting = is_point(shape, led) && !term->is_named[DOWN] ? IMPLIED : SEEN;

		for (int axis = 0, rest = led; axis < AXES; rest /= shape->length[axis++])
			if (term->is_named[axis] && !term->has[axis][rest % shape->length[axis]])
				sighting = UNSEEN;
		if (sighting > answer->leds[led])
			answer->leds[led] = sighting;
	}
}

/* Returns 0 for red, 1 for green, 2 for both; or -1. */
static int colour_of(const char *word)
{
	static const char *const colours[] = { "red", "green", "orange", "yellow" };

	for (size_t i = 0; i < ARRAY_SIZE(colours); i++)
		if (!strcmp(word, colours[i]))
			return i < 2 ? i : 2;
	return -1;
}

/* A colour holds for the terms before it, back to the colour before. */
static void take_colour(const struct shape *shape, char *const *words, struct term *term)
{
	while (*words && colour_of(*words) < 0)
		words++;
	if (*words && colour_of(*words) < 2 && shape->length[COLOUR] > 1) {
		term->is_named[COLOUR] = true;
		term->has[COLOUR][colour_of(*words)] = true;
	}
}

static bool take_word(const struct shape *shape, char *const *words, struct answer *answer)
{
	bool lone[MOST_LONE_LEDS] = { };
	const char *text = *words;
	struct term term = { };

	if (shape->has_digits && (!strcmp(text, ":") || !strcmp(text, "colon"))) {
		answer->leds[colon_led(shape)] = SEEN;
		return true;
	}
	if (starts_with(text, "led") && isdigit((unsigned char)text[3])) {
		text = take_range(text + 3, MOST_LONE_LEDS, lone);
		for (int i = 0; i < MOST_LONE_LEDS; i++)
			if (lone[i])
				answer->leds[colon_led(shape) + 1 + i] = SEEN;
		return text && !*text;
	}

	while (text && *text)
		text = take_part(shape, text, &term);
	take_colour(shape, words, &term);
	add_term(shape, &term, answer);
	return text;
}

const char *answer_parse(const struct shape *shape, const char *text, struct answer *answer)
{
	char *lower = lasting_format("%s", text), **words;

	for (char *c = lower; *c; c++)
		*c = tolower((unsigned char)*c);
	words = split(lower, " \t,");
	*answer = (struct answer){ };
	if (!*words)
		return "say what is lit, or none; ? shows how";
	if (!words[1] && nearest_word(*words, split("none nothing no n 0 -", " "), 0))
		return NULL;

	for (char **word = words; *word; word++)
		if ((word == words || colour_of(*word) < 0) && !take_word(shape, word, answer))
			return lasting_format("'%s' names nothing here; ? shows how", *word);
	return NULL;
}
