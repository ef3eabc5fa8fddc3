/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_FACE_H
#define TOOLS_FACE_H

#include <ft2build.h>
#include FT_FREETYPE_H

#include "charset.h"
#include "glyph_set.h"

/* A font that FreeType has open, and how its glyphs are to be drawn. */
struct face {
	FT_Face ft;
	struct charset charset;
	uint32_t *numbers;	/* of its glyphs that are still to be taken */
	size_t count;

	FT_Int32 flags;
	int most_columns;
	/* An outline can be moved onto the pixels: its left edge to a column's, and up by @rise. */
	bool is_snapped;
	FT_Pos rise;

	FT_Bitmap grey;
	uint64_t rows[GLYPH_MAX_HEIGHT];
};

/* Returns NULL, or what is wrong with the file. It must be closed either way. */
const char *face_open(struct face *face, FT_Library library, const uint8_t *file, size_t size);
void face_close(struct face *face, FT_Library library);

/* The glyph lasts until the next call. Returns false if the drivers could not take it. */
bool face_draw(struct face *face, uint32_t number, struct glyph *glyph);
/* Adds the glyphs that keep @set within @rows, and leaves only the others in @face. */
void face_take(struct face *face, struct glyph_set *set, int rows);

#endif
