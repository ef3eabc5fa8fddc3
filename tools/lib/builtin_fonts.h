/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_BUILTIN_FONTS_H
#define TOOLS_BUILTIN_FONTS_H

#define STROKES_FONT	"seg7"

/* The drivers' bitmap fonts, from the tallest to the lowest. */
static const struct builtin_font {
	const char *name;
	int rows;
} builtin_fonts[] = { { "6x14", 14 }, { "5x7", 7 }, { "3x5", 5 } };

#endif
