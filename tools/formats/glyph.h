/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_GLYPH_H
#define TOOLS_GLYPH_H

#include <stdbool.h>
#include <stdint.h>

/* The drivers' limits. */
#define GLYPH_MAX_WIDTH		64
#define GLYPH_MAX_HEIGHT	255

/* Rows count downwards from the baseline. A row's left end is its top bit. */
struct glyph {
	uint32_t code;
	int top;
	int height;
	int width;
	uint64_t *rows;
};

/* ASCII's letters and digits, and one Han and one Hangul character for all of theirs. */
bool glyph_is_essential(uint32_t code);
/* Those and the rest of ASCII. They choose a font's size. */
bool glyph_is_ordinary(uint32_t code);

/* Gives a bare bitmap its margins. Returns false if it is too large for the drivers or @columns. */
bool glyph_place(struct glyph *glyph, int left, int advance, int columns);
/* The pixels in which two glyphs differ, when their top left corners are laid on each other. */
int glyph_distance(const struct glyph *one, const struct glyph *other);

#endif
