// SPDX-License-Identifier: GPL-2.0-only
/* The fonts that FreeType reads, PCF, TrueType and OpenType among them, as bitmaps. */
#include <limits.h>

#include "../lib/util.h"
#include "freetype_font.h"
#include "outline_font.h"
#include "pixel_font.h"

static bool is_better(int height, int best, int rows)
{
	return !best || (best > rows ? height < best : height > best && height <= rows);
}

static void read_bitmaps(struct glyph_set *best, struct face *face, int rows)
{
	size_t count = face->count;

	for (int i = 0; i < face->ft->num_fixed_sizes; i++) {
		struct glyph_set set = { 0 };

		face->count = count;
		if (!FT_Select_Size(face->ft, i))
			face_take(face, &set, INT_MAX);
		if (set.count && is_better(glyph_set_height(&set), glyph_set_height(best), rows)) {
			glyph_set_free(best);
			*best = set;
		} else {
			glyph_set_free(&set);
		}
	}
}

const char *freetype_font_read(struct glyph_set *set, const uint8_t *file, size_t size, int rows,
			       bool *has_many_sizes)
{
	FT_Library library;
	const char *error;
	struct face face;

	if (FT_Init_FreeType(&library))
		die("cannot start FreeType");

	error = face_open(&face, library, file, size);
	if (!error) {
		*has_many_sizes = FT_IS_SCALABLE(face.ft) || face.ft->num_fixed_sizes > 1;
		if (!FT_IS_SCALABLE(face.ft))
			read_bitmaps(set, &face, rows);
		else if (!pixel_font_read(set, &face, rows))
			error = outline_font_read(set, &face, rows);
	}

	face_close(&face, library);
	FT_Done_FreeType(library);
	return error;
}
