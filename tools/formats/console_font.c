// SPDX-License-Identifier: GPL-2.0-only
/* The Linux console's fonts, PSF 1 and PSF 2, which FreeType doesn't read. */
#include <endian.h>
#include <string.h>
#include <sys/param.h>

#include "../lib/util.h"
#include "console_font.h"
#include "utf8.h"

#define PSF1_MAGIC	"\x36\x04"
#define PSF1_HEADER	4
#define PSF1_512_GLYPHS	1
#define PSF1_HAS_TABLE	(2 | 4)

/* As PSF 1 has them in its table. */
#define SEQUENCE	0xfffe
#define END		0xffff

static const char cut_off[] = "the font is cut off";

struct console_font {
	int version;
	bool has_table;
	uint32_t count, width, height, start;
	const uint8_t *glyphs, *table, *end;
};

bool is_console_font(const uint8_t *file, size_t size)
{
	return bytes_start_with(file, size, PSF1_MAGIC) || bytes_start_with(file, size, PSF2_MAGIC);
}

static size_t glyph_size(const struct console_font *font)
{
	return howmany(font->width, 8) * font->height;
}

static const char *read_header(struct console_font *font, const uint8_t *file, size_t size)
{
	struct psf2_header header;

	if (size < sizeof(header))
		return cut_off;

	memcpy(&header, file, sizeof(header));
	if (bytes_start_with(file, size, PSF1_MAGIC))
		*font = (struct console_font){
			.version = 1,
			.has_table = file[2] & PSF1_HAS_TABLE,
			.count = file[2] & PSF1_512_GLYPHS ? 512 : 256,
			.width = 8,
			.height = file[3],
			.start = PSF1_HEADER,
		};
	else
		*font = (struct console_font){
			.version = 2,
			.has_table = le32toh(header.flags) & PSF2_HAS_TABLE,
			.count = le32toh(header.glyphs),
			.width = le32toh(header.width),
			.height = le32toh(header.height),
			.start = le32toh(header.size),
		};

	if (!font->width || font->width > GLYPH_MAX_WIDTH || !font->height ||
	    font->height > GLYPH_MAX_HEIGHT)
		return "its glyphs are not from 1x1 to 64x255";
	if (font->version == 2 &&
	    (font->start < sizeof(header) || le32toh(header.glyph_size) != glyph_size(font)))
		return "the font's header contradicts itself";
	if (font->start > size || font->count > (size - font->start) / glyph_size(font))
		return cut_off;

	font->glyphs = file + font->start;
	font->table = font->glyphs + font->count * glyph_size(font);
	font->end = file + size;
	return NULL;
}

static void add(struct glyph_set *set, const struct console_font *font, size_t index, uint32_t code)
{
	const uint8_t *bytes = font->glyphs + index * glyph_size(font);
	size_t stride = howmany(font->width, 8);
	uint64_t rows[GLYPH_MAX_HEIGHT] = { 0 };

	for (uint32_t y = 0; y < font->height; y++) {
		memcpy(&rows[y], bytes + y * stride, stride);
		rows[y] = be64toh(rows[y]) & UINT64_MAX << (GLYPH_MAX_WIDTH - font->width);
	}
	glyph_set_add(set, (struct glyph){ code, 0, font->height, font->width, rows },
		      GLYPH_MAX_HEIGHT);
}

/* Takes the next character, SEQUENCE or END off the table. Returns false if there is none. */
static bool next_in_table(struct console_font *font, uint32_t *code)
{
	const uint8_t *at = font->table;
	size_t length = font->version == 1 ? 2 : 1;

	if ((size_t)(font->end - at) < length)
		return false;

	if (font->version == 1)
		*code = at[0] | at[1] << 8;
	else if (*at == PSF2_SEQUENCE || *at == PSF2_END)
		*code = 0xff00 | *at;
	else
		length = utf8_decode(at, font->end - at, code);

	/* The two that are no characters must not pass for the markers. */
	if (length == 3 && (*code == SEQUENCE || *code == END))
		*code = 0;
	font->table += length;
	return length;
}

const char *console_font_read(struct glyph_set *set, const uint8_t *file, size_t size)
{
	struct console_font font;
	const char *error = read_header(&font, file, size);
	bool in_sequence = false;
	uint32_t code;

	if (error)
		return error;

	/* Nothing says which code page such a font is for, but they all agree on ASCII. */
	if (!font.has_table) {
		for (code = ' '; code <= '~' && code < font.count; code++)
			add(set, &font, code, code);
		return NULL;
	}

	for (size_t index = 0; index < font.count; index += code == END) {
		if (!next_in_table(&font, &code))
			return "the font's Unicode table is broken or cut off";
		if (code == SEQUENCE || code == END)
			in_sequence = code == SEQUENCE;
		else if (!in_sequence)
			add(set, &font, index, code);
	}
	return NULL;
}
