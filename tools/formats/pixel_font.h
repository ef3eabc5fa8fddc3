/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_PIXEL_FONT_H
#define TOOLS_PIXEL_FONT_H

#include "face.h"

/*
 * Reads it at the largest whole multiple of its size that fits in @rows, or else at its own size.
 * Returns false, and reads nothing, if its outlines are not traced from pixels.
 */
bool pixel_font_read(struct glyph_set *set, struct face *face, int rows);

#endif
