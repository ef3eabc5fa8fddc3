/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_BDF_FONT_H
#define TOOLS_BDF_FONT_H

#include "glyph_set.h"

bool is_bdf_font(const uint8_t *file, size_t size);

/* Returns NULL, or what is wrong with the file. */
const char *bdf_font_read(struct glyph_set *set, const uint8_t *file, size_t size);

#endif
