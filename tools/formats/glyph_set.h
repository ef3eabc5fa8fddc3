/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_GLYPH_SET_H
#define TOOLS_GLYPH_SET_H

#include <stddef.h>

#include "glyph.h"

/* The drivers' limit. */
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

/* A font on its way to a file. It starts out zeroed, and is lit from row @top up to @bottom. */
struct glyph_set {
	struct glyph *glyphs;
	size_t count;
	int top;
	int bottom;
	int width;
	size_t left_out;	/* glyphs that were too tall or too wide */
};

/* These return false, and do nothing, if the glyph would make the set over @most_rows high. */
bool glyph_set_make_room(struct glyph_set *set, const struct glyph *glyph, int most_rows);
/* Adds a copy. */
bool glyph_set_add(struct glyph_set *set, struct glyph glyph, int most_rows);
void glyph_set_free(struct glyph_set *set);

/* Returns the set as a PSF 2 file, which the caller frees. */
char *glyph_set_to_psf(const struct glyph_set *set, size_t *size);

static inline int glyph_set_height(const struct glyph_set *set)
{
	return set->bottom - set->top;
}

#endif
