/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_OUTLINE_FONT_H
#define TOOLS_OUTLINE_FONT_H

#include "face.h"

/*
 * Reads it at the largest size that fits in @rows. If none does, @set gets no glyphs, but the
 * height of the smallest. Returns NULL, or why it would be unreadable.
 */
const char *outline_font_read(struct glyph_set *set, struct face *face, int rows);

#endif
