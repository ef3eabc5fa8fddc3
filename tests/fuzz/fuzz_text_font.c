// SPDX-License-Identifier: GPL-2.0-only
/* The command's readers of BDF and hex fonts: whatever they take fits the rows that it needs. */
#include "fuzz.h"
#include "tools/formats/bdf_font.h"
#include "tools/formats/font_fit.h"
#include "tools/formats/hex_font.h"
#include "tools/lib/words.h"

/* The input goes into one of these, so that a short round gets past the header. */
static const char *const samples[] = {
	"STARTFONT 2.1\nSIZE 6 75 75 1\nCHARS 2\n"
	"STARTCHAR A\nENCODING 65\nDWIDTH 8 0\nBBX 3 2 1 0\nBITMAP\n80\nE0\nENDCHAR\n"
	"STARTCHAR B\nENCODING 200\nBBX 9 2 -1 -4\nBITMAP\nFF80\n4000\nENDCHAR\nENDFONT\n",
	"0041:183C66667E666600\n00C8:80018001800180018001800180018001\n",
};

void fuzz(struct input input)
{
	bool is_hex = choose(&input, 2);
	size_t length = strlen(samples[is_hex]), at = choose(&input, length);
	size_t rest = choose(&input, length - at + 1), size = at + input.size + rest;
	uint8_t *file = malloc(size);
	struct glyph_set set = { 0 };

	memcpy(file, samples[is_hex], at);
	memcpy(file + at, input.data, input.size);
	memcpy(file + size - rest, samples[is_hex] + length - rest, rest);

	if (!(is_hex ? hex_font_read : bdf_font_read)(&set, file, size) && glyph_set_height(&set)) {
		size_t glyphs = set.count + set.left_out;
		int rows = font_rows_needed(&set);

		font_trim(&set, rows);
		assert(glyph_set_height(&set) > 0 && glyph_set_height(&set) <= rows);
		assert(set.width <= GLYPH_MAX_WIDTH && set.count + set.left_out == glyphs);
	}
	glyph_set_free(&set);
	free(file);
	lasting_end();
}
