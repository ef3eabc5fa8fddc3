// SPDX-License-Identifier: GPL-2.0-only
/* Escape sequences and characters, read from a buffer that ends where the text does. */
#include "core/text/escape.h"
#include "fuzz.h"
#include "kunit/display.h"

static void check_ink(struct linedisp_ink ink)
{
	assert(ink.style <= LINEDISP_NUM_STYLES && ink.color <= LINEDISP_ORANGE);
}

/* A whole sequence is parsed from a block of its own size. */
static void check_escape(const u8 *text, size_t size)
{
	struct linedisp_ink ink = {};
	size_t len = 1;
	u8 *copy;

	while (len < size && linedisp_escape_state(text, len) == LINEDISP_ESCAPE_GOES_ON)
		len++;
	if (linedisp_escape_state(text, len) != LINEDISP_ESCAPE_WHOLE)
		return;

	assert(!memchr(text + 1, LINEDISP_ESC, len - 1));
	copy = memcpy(malloc(len), text, len);
	assert(linedisp_parse_escape(copy, len, &ink).kind <= LINEDISP_ESCAPE_ERASE);
	check_ink(ink);
	free(copy);
}

static void check_glyphs(const struct linedisp_text *text)
{
	for (unsigned int i = 0; i < text->count; i++) {
		const struct linedisp_glyph *glyph = &text->glyphs[i];

		assert(linedisp_is_pattern(glyph) ||
		       (glyph->code >= ' ' && glyph->code <= LINEDISP_CHAR_UNKNOWN));
		assert(glyph->end <= text->len && (!i || glyph[-1].end <= glyph->end));
		check_ink(glyph->ink);
	}
}

/* Edits keep the glyphs and the bytes in step, so decoding those anew changes nothing. */
static void check_decoding(struct display *display)
{
	const struct linedisp_text *text = &display->layer->message.text;
	struct linedisp_text before = {};

	assert(!linedisp_text_init(&before) && !linedisp_text_copy(&before, text));
	display_set_font(display, "seg7");
	check_glyphs(text);
	display_set_font(display, "5x7");

	assert(text->count == before.count);
	for (unsigned int i = 0; i < text->count; i++) {
		const struct linedisp_glyph *a = &text->glyphs[i], *b = &before.glyphs[i];

		assert(a->code == b->code && a->value == b->value && a->end == b->end);
		assert(a->ink.style == b->ink.style && a->ink.color == b->ink.color);
	}
	linedisp_text_free(&before);
}

void fuzz(struct input input)
{
	static struct display display;

	for (size_t i = 0; i < input.size; i++) {
		if (input.data[i] == LINEDISP_ESC)
			check_escape(input.data + i, input.size - i);
	}

	display_init(&display, "8x8", 1);
	display_set_font(&display, "5x7");
	display_write(&display, input.data, input.size);
	display_close(&display);
	check_glyphs(&display.layer->message.text);
	check_decoding(&display);
}
