// SPDX-License-Identifier: GPL-2.0-only
/* Unifont's own format: lines of a character, a colon and its rows, all in hex. */
#include <stdlib.h>
#include <string.h>

#include "font_text.h"
#include "hex_font.h"

#define MOST_ROWS		16
#define SMALL_ROWS		8
#define DIGIT_BITS		4
#define MOST_DIGITS		(MOST_ROWS * GLYPH_MAX_WIDTH / DIGIT_BITS)
#define LEAST_CODE_DIGITS	2
#define MOST_CODE_DIGITS	8

static bool is_glyph(const char *line)
{
	size_t digits = strspn(line, HEX_DIGITS);

	return digits >= LEAST_CODE_DIGITS && digits <= MOST_CODE_DIGITS && line[digits] == ':';
}

bool is_hex_font(const uint8_t *file, size_t size)
{
	return font_text_has(file, size, is_glyph);
}

static const char *bitmap_of(const char *line)
{
	const char *after = strchr(line, ':') + 1;

	return after + strspn(after, " \t");
}

/*
 * The file doesn't give its height: 32 digits are 8x16, or a wide glyph of an 8-row font. But
 * ASCII is 8 columns wide, so it has a byte a row. A font without ASCII goes by all its glyphs.
 */
static int count_rows(struct font_text text)
{
	size_t counts[2][MOST_DIGITS + 1] = { }, commonest[2] = { }, digits;

	while (font_text_next(&text)) {
		unsigned long code = strtoul(text.line, NULL, 16);
		bool is_ascii = code > ' ' && code <= '~';

		digits = is_glyph(text.line) ? strspn(bitmap_of(text.line), HEX_DIGITS) : 0;
		if (digits >= 2 && digits <= MOST_DIGITS &&
		    ++counts[is_ascii][digits] > counts[is_ascii][commonest[is_ascii]])
			commonest[is_ascii] = digits;
	}
	digits = commonest[true] ?: commonest[false];
	return digits && digits < 2 * MOST_ROWS && digits % 2 == 0 ? digits / 2 : MOST_ROWS;
}

static const char *read_glyph(struct glyph_set *set, const struct font_text *text, int font_rows)
{
	uint64_t rows[MOST_ROWS];
	struct glyph glyph = { .code = strtoul(text->line, NULL, 16), .rows = rows };
	const char *hex = bitmap_of(text->line), *rest;
	int digits = strspn(hex, HEX_DIGITS);

	rest = hex + digits + strspn(hex + digits, " \t");
	if (*rest && *rest != '#')
		return font_text_error(text, "the glyph has more than hex digits: %.10s", rest);

	glyph.height = digits == 2 * SMALL_ROWS && font_rows == MOST_ROWS ? SMALL_ROWS : font_rows;
	glyph.top = -glyph.height;
	glyph.width = digits / glyph.height * DIGIT_BITS;
	if (digits % glyph.height || glyph.width < 8 || glyph.width > GLYPH_MAX_WIDTH)
		return font_text_error(text, "%d hex digits are not %d rows of 8 to 64 columns",
				       digits, glyph.height);

	digits /= glyph.height;
	for (int y = 0; y < glyph.height; y++)
		rows[y] = font_text_bits(hex + y * digits, digits);
	glyph_set_add(set, glyph, MOST_ROWS);
	return NULL;
}

const char *hex_font_read(struct glyph_set *set, const uint8_t *file, size_t size)
{
	struct font_text text = font_text_open(file, size);
	int rows = count_rows(text);
	const char *error = NULL;

	while (!error && font_text_next(&text)) {
		if (!is_glyph(text.line))
			return font_text_error(&text, "a glyph must start as 0041: does");
		error = read_glyph(set, &text, rows);
	}
	return error;
}
