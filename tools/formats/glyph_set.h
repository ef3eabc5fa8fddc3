/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_GLYPH_SET_H
#define TOOLS_GLYPH_SET_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The drivers' limits. */
#define GLYPH_MAX_WIDTH		64
#define GLYPH_MAX_HEIGHT	255
#define FONT_MAX_MIB		4

#define PSF2_MAGIC		"\x72\xb5\x4a\x86"
#define PSF2_HAS_TABLE		1
#define PSF2_SEQUENCE		0xfe
#define PSF2_END		0xff

/* Its numbers are little-endian. */
struct psf2_header {
	char magic[4];
	uint32_t version, size, flags, glyphs, glyph_size, height, width;
};

/* Rows count downwards from the baseline. A row's left end is its top bit. */
struct glyph {
	uint32_t code;
	int top;
	int height;
	int width;
	uint64_t *rows;
};

/* A font on its way to a file. It starts out zeroed, and is lit from row @top up to @bottom. */
struct glyph_set {
	struct glyph *glyphs;
	size_t count;
	int top;
	int bottom;
	int width;
};

/* Adds a copy, unless it would make the set over @most_rows high; then it returns false. */
bool glyph_set_add(struct glyph_set *set, struct glyph glyph, int most_rows);
void glyph_set_free(struct glyph_set *set);

/* Returns the set as a PSF 2 file, which the caller frees. */
char *glyph_set_to_psf(const struct glyph_set *set, size_t *size);

static inline int glyph_set_height(const struct glyph_set *set)
{
	return set->bottom - set->top;
}

#endif
