// SPDX-License-Identifier: GPL-2.0-only
/* Exact decimal rounding to the width of a display. */
#include <stdio.h>
#include <string.h>

#include "../lib/layout.h"
#include "decimal.h"

/* Far beyond any display, and far from overflow. */
#define EXPONENT_LIMIT	1000000
#define TEXT_LIMIT	100000

static const char numerals[] = "0123456789";
static const char blanks[] = " \t";

static bool skip(const char **text, const char *prefix)
{
	if (strncmp(*text, prefix, strlen(prefix)))
		return false;
	*text += strlen(prefix);
	return true;
}

static bool skip_sign(const char **text)
{
	return !skip(text, "+") && (skip(text, "-") || skip(text, "\u2212"));
}

static bool parse_exponent(const char **text, int *exponent)
{
	bool negative = skip_sign(text);
	size_t count = strspn(*text, numerals);

	for (size_t i = 0; i < count && *exponent < EXPONENT_LIMIT; i++)
		*exponent = *exponent * 10 + (*text)[i] - '0';
	if (negative)
		*exponent = -*exponent;
	*text += count;
	return count;
}

static void add_digits(struct decimal *value, const char *text, size_t count)
{
	size_t length = strlen(value->digits);

	for (size_t i = 0; i < count; i++) {
		if (!length && text[i] == '0')
			value->exponent--;
		else if (length < sizeof(value->digits) - 1)
			value->digits[length++] = text[i];
	}
}

bool decimal_parse(const char *text, struct decimal *value)
{
	size_t whole, fraction = 0;
	bool may_be_thousands;
	int exponent = 0;

	if (strlen(text) > TEXT_LIMIT)
		return false;
	skip(&text, "\ufeff");
	text += strspn(text, blanks);
	*value = (struct decimal){ .negative = skip_sign(&text) };

	whole = strspn(text, numerals);
	may_be_thousands = whole >= 1 && whole <= 3 && *text != '0' && text[whole] == ',';
	add_digits(value, text, whole);
	text += whole;
	if (skip(&text, ".") || skip(&text, ",")) {
		fraction = strspn(text, numerals);
		add_digits(value, text, fraction);
		text += fraction;
	}
	if (!(whole + fraction) || (may_be_thousands && fraction == 3))
		return false;
	if ((skip(&text, "e") || skip(&text, "E")) && !parse_exponent(&text, &exponent))
		return false;

	value->exponent = value->digits[0] ? value->exponent + (int)whole + exponent : 0;
	value->decimals = (int)fraction > exponent ? (int)fraction - exponent : 0;
	return !text[strspn(text, blanks)];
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

bool decimal_fit(const struct decimal *value, const char *layout, int unit_cells, int decimals,
		 char text[DECIMAL_TEXT_SIZE])
{
	int last_cell = layout_cells(layout) - unit_cells - 1;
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
