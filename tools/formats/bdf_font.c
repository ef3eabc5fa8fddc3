// SPDX-License-Identifier: GPL-2.0-only
/* BDF fonts. People edit them by hand, and FreeType can't say on which line one is broken. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "bdf_font.h"
#include "charset.h"
#include "font_text.h"

#define MOST_OFFSET 1000

struct reader {
	struct font_text text;
	struct glyph_set *set;
	struct charset charset;
	char registry[64], encoding[64];
	int depth;		/* bits for each pixel */
	long glyphs_due;	/* of those that CHARS announces */
};

/* What the lines between STARTCHAR and BITMAP say. */
struct box {
	int number, advance;
	int width, height, left, bottom;
	bool has_number, has_size;
};

/* Returns what follows the keyword, or NULL if the line has another. */
static const char *after(const char *line, const char *keyword)
{
	size_t length = strlen(keyword);

	if (strcspn(line, " \t") != length || strncmp(line, keyword, length))
		return NULL;
	return line + length + strspn(line + length, " \t\"");
}

static bool is_start(const char *line)
{
	return after(line, "STARTFONT") || after(line, "STARTCHAR");
}

bool is_bdf_font(const uint8_t *file, size_t size)
{
	return font_text_has(file, size, is_start);
}

static const char *cut_off(const struct reader *reader)
{
	return font_text_error(&reader->text, "the font is cut off");
}

static void read_property(const char *line, const char *keyword, char value[64])
{
	if (after(line, keyword))
		sscanf(after(line, keyword), "%63[^\"]", value);
}

/* Reads up to the first glyph. */
static const char *read_header(struct reader *reader)
{
	const char *line = reader->text.line;

	while (font_text_next(&reader->text)) {
		if (after(line, "STARTCHAR") || after(line, "ENDFONT"))
			return charset_open(&reader->charset, reader->registry, reader->encoding);

		read_property(line, "CHARSET_REGISTRY", reader->registry);
		read_property(line, "CHARSET_ENCODING", reader->encoding);
		if (after(line, "CHARS"))
			reader->glyphs_due = MAX(strtol(after(line, "CHARS"), NULL, 10), 0);
		if (sscanf(line, "SIZE %*s %*s %*s %1d", &reader->depth) == 1 &&
		    (reader->depth < 1 || 8 % reader->depth))
			return font_text_error(&reader->text, "a pixel has 1, 2, 4 or 8 bits");
	}
	return cut_off(reader);
}

static const char *read_box_line(const struct font_text *text, struct box *box)
{
	const char *line = text->line;

	if (after(line, "ENCODING")) {
		/* After -1, a second number is the glyph's place in a set of the font's own. */
		box->has_number = sscanf(line, "ENCODING -1 %9d", &box->number) == 1 ||
				  sscanf(line, "ENCODING %9d", &box->number) == 1;
		if (!box->has_number)
			return font_text_error(text, "ENCODING needs a number");
	} else if (after(line, "DWIDTH")) {
		if (sscanf(line, "DWIDTH %9d", &box->advance) != 1)
			return font_text_error(text, "DWIDTH needs a number");
	} else if (after(line, "BBX")) {
		box->has_size = sscanf(line, "BBX %9d %9d %9d %9d", &box->width, &box->height,
				       &box->left, &box->bottom) == 4;
		if (!box->has_size || box->width < 0 || box->height < 0 ||
		    abs(box->bottom) > MOST_OFFSET)
			return font_text_error(text, "BBX needs a width, a height and two offsets");
	} else if (after(line, "STARTCHAR") || after(line, "ENDFONT")) {
		return font_text_error(text, "the glyph before this has no BITMAP");
	}
	return NULL;
}

/* A grey pixel is lit from half on, which is its top bit. */
static uint64_t row_of(const struct reader *reader, int width)
{
	const char *hex = reader->text.line;
	int digits = strlen(hex);
	uint64_t row = 0;

	for (int x = 0, bit = 0; x < MIN(width, GLYPH_MAX_WIDTH) && bit / 4 < digits;
	     x++, bit += reader->depth)
		row |= font_text_bits(hex + bit / 4, 1) << bit % 4 >> 63 << (63 - x);
	return row;
}

static const char *read_rows(struct reader *reader, const struct box *box, uint64_t *rows)
{
	struct font_text *text = &reader->text;

	for (int y = 0; font_text_next(text); y++) {
		if (after(text->line, "ENDCHAR") && y < box->height && box->width)
			return font_text_error(text, "the glyph has %d rows, and its BBX says %d",
					       y, box->height);
		if (after(text->line, "ENDCHAR"))
			return NULL;
		if (text->line[strspn(text->line, HEX_DIGITS)])
			return font_text_error(text, "a row in hex or ENDCHAR belongs here");
		if (y < MIN(box->height, GLYPH_MAX_HEIGHT))
			rows[y] = row_of(reader, box->width);
	}
	return cut_off(reader);
}

static const char *read_glyph(struct reader *reader)
{
	struct font_text *text = &reader->text;
	uint64_t rows[GLYPH_MAX_HEIGHT] = { };
	const char *error = NULL;
	struct box box = { };
	struct glyph glyph;

	while (!error && !after(text->line, "BITMAP") && !after(text->line, "ENDCHAR"))
		error = font_text_next(text) ? read_box_line(text, &box) : cut_off(reader);
	if (error)
		return error;
	if (!box.has_number || !box.has_size)
		return font_text_error(text, "the glyph has no %s",
				       box.has_size ? "ENCODING" : "BBX");
	if (after(text->line, "BITMAP"))
		error = read_rows(reader, &box, rows);
	if (error || box.number < 0)
		return error;

	glyph = (struct glyph){ charset_to_unicode(&reader->charset, box.number),
				-box.bottom - box.height, box.height, box.width, rows };
	if (glyph_place(&glyph, box.left, box.advance, GLYPH_MAX_WIDTH))
		glyph_set_add(reader->set, glyph, INT_MAX);
	else
		reader->set->left_out++;
	return NULL;
}

/* People add glyphs and forget CHARS, and converters leave out ENDFONT. One of them will do. */
const char *bdf_font_read(struct glyph_set *set, const uint8_t *file, size_t size)
{
	struct reader reader = { font_text_open(file, size), set, .depth = 1 };
	const char *line = reader.text.line, *error = read_header(&reader);

	while (!error && !after(line, "ENDFONT")) {
		if (after(line, "STARTCHAR"))
			error = read_glyph(&reader);
		else
			error = font_text_error(&reader.text, "STARTCHAR or ENDFONT belongs here");
		reader.glyphs_due--;
		if (!error && !font_text_next(&reader.text)) {
			error = reader.glyphs_due > 0 ? cut_off(&reader) : NULL;
			break;
		}
	}
	charset_close(&reader.charset);
	return error;
}
