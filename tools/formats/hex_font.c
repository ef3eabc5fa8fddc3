// SPDX-License-Identifier: GPL-2.0-only
/* Unifont's own format: lines of a character, a colon and its 16 rows, all in hex. */
#include <ctype.h>

#include "hex_font.h"

#define ROWS			16
#define DIGIT_BITS		4
#define LEAST_CODE_DIGITS	4
#define MOST_CODE_DIGITS	8

static size_t count_digits(const uint8_t *at, const uint8_t *end)
{
	size_t count = 0;

	while (at + count < end && isxdigit(at[count]))
		count++;
	return count;
}

static uint64_t take_number(const uint8_t **at, size_t digits)
{
	uint64_t value = 0;

	while (digits--) {
		int digit = tolower(*(*at)++);

		value = value << DIGIT_BITS | (isdigit(digit) ? digit - '0' : digit - 'a' + 10);
	}
	return value;
}

bool is_hex_font(const uint8_t *file, size_t size)
{
	size_t digits = count_digits(file, file + size);

	return digits >= LEAST_CODE_DIGITS && digits <= MOST_CODE_DIGITS && digits < size &&
	       file[digits] == ':';
}

const char *hex_font_read(struct glyph_set *set, const uint8_t *file, size_t size)
{
	const uint8_t *at = file, *end = file + size;

	while (at < end) {
		uint64_t rows[ROWS];
		struct glyph glyph = { .height = ROWS, .rows = rows };
		size_t digits;

		if (!is_hex_font(at, end - at))
			return "a line does not start with a character's number and a colon";
		glyph.code = take_number(&at, count_digits(at, end));

		digits = count_digits(++at, end);
		if (!digits || digits % ROWS || digits / ROWS * DIGIT_BITS > GLYPH_MAX_WIDTH)
			return "a glyph does not have 16 rows of up to 64 columns";
		digits /= ROWS;
		glyph.width = digits * DIGIT_BITS;
		for (int y = 0; y < ROWS; y++)
			rows[y] = take_number(&at, digits) << (GLYPH_MAX_WIDTH - glyph.width);
		glyph_set_add(set, glyph, ROWS);

		while (at < end && isspace(*at))
			at++;
	}
	return NULL;
}
