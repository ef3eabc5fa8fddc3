// SPDX-License-Identifier: GPL-2.0-only
/* Escape sequences and characters, read from a buffer that ends where the text does. */
#include "core/text/escape.h"
#include "core/text/reader.h"
#include "fuzz.h"

static void check_ink(struct linedisp_ink ink)
{
	assert(ink.style <= LINEDISP_NUM_STYLES && ink.color <= LINEDISP_ORANGE);
}

/* What follows a sequence has no bearing on it. */
static void check_escape(const u8 *text, size_t len)
{
	struct linedisp_ink ink = {}, ink_alone = {};
	struct linedisp_escape escape = linedisp_parse_escape(text, len, &ink), alone;

	assert(escape.len >= 1 && escape.len <= len);
	assert(!memchr(text + 1, LINEDISP_ESC, escape.len - 1));
	check_ink(ink);

	alone = linedisp_parse_escape(text, escape.len, &ink_alone);
	assert(alone.len == escape.len && alone.kind == escape.kind && alone.value == escape.value);
	assert(ink_alone.style == ink.style && ink_alone.color == ink.color);
}

void fuzz(struct input input)
{
	struct linedisp_reader reader;
	size_t glyphs = 0;

	for (size_t i = 0; i < input.size; i++) {
		if (input.data[i] == LINEDISP_ESC)
			check_escape(input.data + i, input.size - i);
	}

	linedisp_reader_init(&reader, (struct linedisp_text){ input.data, input.size }, NULL);
	while (reader.more) {
		struct linedisp_cell cell = linedisp_read_glyph(&reader, LINEDISP_SEG7_POINT);
		struct linedisp_glyph glyph = cell.glyph;

		if (glyph.raw)
			assert(glyph.code < LINEDISP_SEG7_POINT);
		else
			assert(glyph.code >= ' ' && glyph.code <= LINEDISP_CHAR_UNKNOWN);
		check_ink(glyph.ink);
		assert(++glyphs <= 3 * input.size);
	}
}
