// SPDX-License-Identifier: GPL-2.0-only
/* Numbers as people and programs write them, and exact rounding to the width of a display. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "../lib/layout.h"
#include "decimal.h"

/* Far beyond any display, and far from overflow. */
#define EXPONENT_LIMIT	1000000
#define TEXT_LIMIT	100000

static const char numerals[] = "0123456789";

static bool skip(const char **text, const char *prefix)
{
	if (strncmp(*text, prefix, strlen(prefix)))
		return false;
	*text += strlen(prefix);
	return true;
}

/* The no-break spaces are what locales put between thousands, and before a unit. */
static bool skip_space(const char **text)
{
	return skip(text, " ") || skip(text, "\u00a0") || skip(text, "\u202f") ||
	       skip(text, "\u2009");
}

static bool skip_blank(const char **text)
{
	return skip_space(text) || skip(text, "\t") || skip(text, "\r") || skip(text, "\n") ||
	       skip(text, "\ufeff");
}

const char *decimal_skip_blanks(const char *text)
{
	while (skip_blank(&text))
		;
	return text;
}

static bool skip_sign(const char **text)
{
	return !skip(text, "+") && (skip(text, "-") || skip(text, "\u2212"));
}

/* An e may also start a unit, as in 5eV. */
static bool parse_exponent(const char **text, int *exponent)
{
	bool negative;
	size_t count;

	if (tolower((unsigned char)**text) != 'e' || isalpha((unsigned char)(*text)[1]))
		return true;

	++*text;
	negative = skip_sign(text);
	count = strspn(*text, numerals);
	for (size_t i = 0; i < count && *exponent < EXPONENT_LIMIT; i++)
		*exponent = *exponent * 10 + (*text)[i] - '0';
	if (negative)
		*exponent = -*exponent;
	*text += count;
	return count;
}

/* Takes the digits at *@text, and returns how many. */
static int add_digits(struct decimal *value, const char **text)
{
	size_t length = strlen(value->digits), count = strspn(*text, numerals);

	for (size_t i = 0; i < count; i++) {
		if (!length && (*text)[i] == '0')
			value->exponent--;
		else if (length < sizeof(value->digits) - 1)
			value->digits[length++] = (*text)[i];
	}
	*text += count;
	return count;
}

/* Skips a separator if three digits follow it. Returns it, with any space as ' '; or 0. */
static char skip_separator(const char **text)
{
	const char *after = *text;
	char separator = skip(&after, "\u2019") ? '\'' : skip_space(&after) ? ' ' : 0;

	if (!separator && *after && strchr(",.'", *after))
		separator = *after++;
	if (!separator || strspn(after, numerals) != 3)
		return 0;
	*text = after;
	return separator;
}

/* Takes the whole part with its groups of thousands. Returns its digits, or -1 for 1,234. */
static int add_whole(struct decimal *value, const char **text)
{
	bool may_have_groups = **text != '0';
	int count = add_digits(value, text);
	const char *rest = *text;
	char separator = skip_separator(&rest);

	if (!may_have_groups || count < 1 || count > 3 || !separator)
		return count;

	/* A lone point is a decimal point. A lone comma may be one. */
	if (strchr(",.", separator) && rest[3] != ',' && rest[3] != '.')
		return separator == ',' ? -1 : count;

	do {
		count += add_digits(value, &rest);
		*text = rest;
	} while (skip_separator(&rest) == separator);
	return **text == separator && separator != ' ' ? -1 : count;
}

const char *decimal_parse(const char *text, struct decimal *value)
{
	int whole, fraction = 0, exponent = 0;
	const char *unit;

	if (strlen(text) > TEXT_LIMIT)
		return NULL;
	text = decimal_skip_blanks(text);
	*value = (struct decimal){ .negative = skip_sign(&text) };

	whole = add_whole(value, &text);
	if (skip(&text, ".") || skip(&text, ","))
		fraction = add_digits(value, &text);
	if (whole < 0 || !(whole + fraction) || !parse_exponent(&text, &exponent))
		return NULL;

	value->exponent = value->digits[0] ? value->exponent + whole + exponent : 0;
	value->decimals = fraction > exponent ? fraction - exponent : 0;

	/* What follows must not be more of a number, as in 12:34, 5 0, 1k5 or 0xff. */
	unit = decimal_skip_blanks(text);
	if (strspn(unit, DECIMAL_CHARACTERS) || (unit == text && strpbrk(unit, numerals)) ||
	    (tolower((unsigned char)*text) == 'x' && isxdigit((unsigned char)text[1])))
		return NULL;
	return unit;
}

size_t decimal_unit_length(const char *unit)
{
	const char *end = unit;

	for (const char *at = unit; *at;)
		if (!skip_blank(&at))
			end = ++at;
	return end - unit;
}

double decimal_to_double(const struct decimal *value)
{
	char text[sizeof(value->digits) + 32];

	snprintf(text, sizeof(text), "%s0.%se%d", value->negative ? "-" : "", value->digits,
		 value->exponent);
	return strtod(text, NULL);
}

/* The digit that is worth ten to the @power. */
static char digit_at(const struct decimal *value, int power)
{
	int index = value->exponent - 1 - power;

	return index >= 0 && index < (int)strlen(value->digits) ? value->digits[index] : '0';
}

/* Writes the rounded digits without sign or point, and returns where they start in @buffer. */
static const char *round_digits(const struct decimal *value, int decimals, char *buffer)
{
	int count = (value->exponent > 1 ? value->exponent : 1) + decimals;
	bool carry = digit_at(value, -decimals - 1) >= '5';

	buffer[count + 1] = '\0';
	for (int i = count; i >= 0; i--) {
		char digit = digit_at(value, count - i - decimals) + carry;

		carry = digit > '9';
		buffer[i] = carry ? '0' : digit;
	}
	return buffer + (buffer[0] == '0');
}

bool decimal_fit(const struct decimal *value, const char *layout, int kept_cells, int decimals,
		 char text[DECIMAL_TEXT_SIZE])
{
	int last_cell = layout_cells(layout) - kept_cells - 1;
	int room = last_cell < DECIMAL_MAX_CELLS ? last_cell + 1 : DECIMAL_MAX_CELLS;

	if (value->exponent > room)
		return false;
	if (decimals == DECIMALS_AS_GIVEN)
		decimals = value->decimals;
	for (decimals = decimals < room ? decimals : room; decimals >= 0; decimals--) {
		char buffer[2 * DECIMAL_MAX_CELLS + 2];
		const char *digits = round_digits(value, decimals, buffer);
		int count = strlen(digits);
		bool minus = value->negative && digits[strspn(digits, "0")];
		bool point_takes_cell = decimals && !layout_has(layout, last_cell - decimals, '.');

		if (minus + count + point_takes_cell > room)
			continue;
		snprintf(text, DECIMAL_TEXT_SIZE, "%s%.*s%s%s", minus ? "-" : "", count - decimals,
			 digits, decimals ? "." : "", digits + count - decimals);
		return true;
	}
	return false;
}

int decimal_fit_colon(const struct decimal *value, const char *layout, int kept_cells, int decimals,
		      char text[DECIMAL_TEXT_SIZE])
{
	int room = MIN(layout_cells(layout), DECIMAL_MAX_CELLS) - kept_cells;

	if (decimals == DECIMALS_AS_GIVEN)
		decimals = value->decimals;

	/* The leftmost colon that leaves room for the whole part gives the most decimals. */
	for (int whole = MAX(value->exponent, 1); whole < room && decimals; whole++) {
		int shown = MIN(decimals, room - whole), count;
		char buffer[2 * DECIMAL_MAX_CELLS + 2];
		const char *digits = round_digits(value, shown, buffer);
		bool minus = value->negative && digits[strspn(digits, "0")];

		count = strlen(digits) - shown;
		if (!layout_has(layout, whole - 1, ':') || minus + count > whole)
			continue;
		snprintf(text, DECIMAL_TEXT_SIZE, "%*s%.*s:%s", whole - count, minus ? "-" : "",
			 count, digits, digits + count);
		return room - whole - shown;
	}
	return -1;
}
