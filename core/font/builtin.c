// SPDX-License-Identifier: GPL-2.0-only
/* The fonts that need no file. */
#include <linux/container_of.h>
#include <linux/kernel.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "../text/unicode.h"
#include "font.h"
#include "font_strips.h"

struct builtin {
	struct linedisp_font font;
	const u8 *strips;
};

/* The characters in the strips, in their order. */
static const struct {
	u16 first;
	u16 last;
} ranges[] = {
	{ 0x0020, 0x007e },	/* ASCII */
	{ 0x20ac, 0x20ac },	/* euro */
	{ 0x00a0, 0x017f },	/* Latin-1 and Latin Extended-A */
	{ 0x0400, 0x045f },	/* Cyrillic */
	{ 0x0384, 0x03ce },	/* Greek */
	{ 0x2126, 0x2126 },	/* ohm */
	{ 0x2190, 0x2193 },	/* arrows */
	{ 0x0218, 0x021b },	/* Romanian S and T */
	{ 0x0490, 0x0491 },	/* Ukrainian G */
	{ 0x1e9e, 0x1e9e },	/* capital sharp s */
	{ 0x2022, 0x2022 },	/* bullet */
};

/* The symbols follow those ranges. Some also stand for a bolder twin, which is their emoji. */
static const wchar_t symbols[] = L"♥★☀☁☂❄⚡⚠✓✗♪▲▼◀▶●○";
static const wchar_t twins[] = L"❤⭐      ✔✘       ";

#define LOWEST_SYMBOL	0x25b2
#define HIGHEST_SYMBOL	0x2b50

static struct linedisp_bitmap glyph_at(const struct linedisp_font *font, unsigned int index)
{
	unsigned int y, slot = index % LINEDISP_GLYPHS_PER_STRIP;
	const u8 *rows = container_of(font, struct builtin, font)->strips +
			 (index - slot) * font->height + slot;
	u8 lit = 0;

	for (y = 0; y < font->height; y++)
		lit |= rows[y * LINEDISP_GLYPHS_PER_STRIP];
	return (struct linedisp_bitmap){
		lit ? rows : NULL, linedisp_lit_columns((u64)lit << (LINEDISP_MAX_FONT_WIDTH - 8))
	};
}

static struct linedisp_bitmap find_builtin(const struct linedisp_font *font, u32 codepoint)
{
	unsigned int i, index = 0;

	for (i = 0; i < ARRAY_SIZE(ranges); i++) {
		if (codepoint >= ranges[i].first && codepoint <= ranges[i].last)
			return glyph_at(font, index + codepoint - ranges[i].first);
		index += ranges[i].last - ranges[i].first + 1;
	}

	if (codepoint < LOWEST_SYMBOL || codepoint > HIGHEST_SYMBOL)
		return (struct linedisp_bitmap){};
	for (i = 0; symbols[i]; i++) {
		if (codepoint == symbols[i] || codepoint == twins[i])
			return glyph_at(font, index + i);
	}
	return (struct linedisp_bitmap){};
}

/* For a font whose strips end with ASCII and the degree sign. */
static struct linedisp_bitmap find_ascii(const struct linedisp_font *font, u32 codepoint)
{
	if (codepoint == LINEDISP_DEGREE_SIGN)
		return glyph_at(font, LINEDISP_CHAR_DEGREE - ' ');
	return linedisp_is_plain(codepoint) ? glyph_at(font, codepoint - ' ') :
					      (struct linedisp_bitmap){};
}

/* From the lowest to the tallest. Each has every character of those before it. */
static const struct builtin builtins[] = {
	{ { "3x5", 3, 5, LINEDISP_GLYPHS_PER_STRIP, find_ascii }, (u8 *)linedisp_strips_3x5 },
	{ { "5x7", 5, 7, LINEDISP_GLYPHS_PER_STRIP, find_builtin }, (u8 *)linedisp_strips_5x7 },
	{ { "6x14", 6, 14, LINEDISP_GLYPHS_PER_STRIP, find_builtin }, (u8 *)linedisp_strips_6x14 },
};

/* Whether @name, as sysfs gives it, is built in. The strokes are, and their font is NULL. */
bool linedisp_builtin_font(const char *name, const struct linedisp_font **font)
{
	unsigned int i;

	*font = NULL;
	for (i = 0; i < ARRAY_SIZE(builtins); i++) {
		if (sysfs_streq(name, builtins[i].font.name))
			*font = &builtins[i].font;
	}
	return *font || sysfs_streq(name, LINEDISP_STROKES_NAME);
}

/* Of at most @rows; or NULL. */
const struct linedisp_font *linedisp_tallest_builtin(int rows)
{
	unsigned int i = ARRAY_SIZE(builtins);

	while (i--) {
		if (builtins[i].font.height <= rows)
			return &builtins[i].font;
	}
	return NULL;
}
