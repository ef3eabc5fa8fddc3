/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_FONT_FIT_H
#define TOOLS_FONT_FIT_H

#include "glyph_set.h"

/* The rows that its letters and digits need. A font without any needs those of half its glyphs. */
int font_rows_needed(const struct glyph_set *set);
/* Leaves out the fewest glyphs that make it fit in @rows, which must be as many as it needs. */
void font_trim(struct glyph_set *set, int rows);
/* Scales it by the largest whole number at which its ordinary glyphs fit in @rows. */
void font_enlarge(struct glyph_set *set, int rows);

#endif
