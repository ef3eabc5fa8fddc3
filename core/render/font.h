/* SPDX-License-Identifier: GPL-2.0-only */
/* Bitmap fonts, written as pictures, which the compiler packs into bits. */
#ifndef LINEDISP_FONT_H
#define LINEDISP_FONT_H

#include <linux/types.h>

#define LINEDISP_GLYPHS_PER_STRIP	8

/**
 * struct linedisp_font - a bitmap font
 * @name: its name in sysfs
 * @width: columns of a glyph
 * @height: rows of a glyph
 * @rows: strips of @height rows, each across eight glyphs. The glyphs are ASCII
 *        0x20 to 0x7e, and then the degree sign.
 */
struct linedisp_font {
	const char *name;
	u8 width;
	u8 height;
	const u64 *rows;
};

extern const struct linedisp_font linedisp_font_5x7;
extern const struct linedisp_font linedisp_font_6x14;

#endif
