/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_CONSOLE_FONT_H
#define TOOLS_CONSOLE_FONT_H

#include "glyph_set.h"

bool is_console_font(const uint8_t *file, size_t size);

/* Returns NULL, or what is wrong with the file. */
const char *console_font_read(struct glyph_set *set, const uint8_t *file, size_t size);

#endif
