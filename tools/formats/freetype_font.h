/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_FREETYPE_FONT_H
#define TOOLS_FREETYPE_FONT_H

#include "glyph_set.h"

/*
 * Reads the font at its largest size that fits in @rows, or else at its smallest. Returns NULL,
 * or what is wrong with the file.
 */
const char *freetype_font_read(struct glyph_set *set, const uint8_t *file, size_t size, int rows,
			       bool *has_many_sizes);

#endif
