/* SPDX-License-Identifier: GPL-2.0-only */
/* Bitmap fonts, wherever they come from. */
#ifndef LINEDISP_BITMAP_H
#define LINEDISP_BITMAP_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../text/glyph.h"

/* What sysfs calls the lack of a bitmap font. */
#define LINEDISP_STROKES_NAME	"seg7"

/* A row of a glyph is handled as one word, with its left end in the top bit. */
#define LINEDISP_MAX_FONT_WIDTH	64
#define LINEDISP_FIRST_COLUMN	BIT_ULL(LINEDISP_MAX_FONT_WIDTH - 1)

/* Some columns of a glyph, side by side. */
struct linedisp_columns {
	int x;
	int width;
};

/**
 * struct linedisp_bitmap - a character in a font
 * @rows: its first row, which starts with a byte's top bit; NULL if the font lacks it
 * @lit: from its first lit column to its last; empty if it is dark
 */
struct linedisp_bitmap {
	const u8 *rows;
	struct linedisp_columns lit;
};

/**
 * struct linedisp_font - a bitmap font
 * @name: its name in sysfs
 * @width: columns of a glyph
 * @height: rows of a glyph
 * @stride: bytes from one row of a glyph to the next
 * @find: looks a character up, in a time that doesn't grow with the font
 */
struct linedisp_font {
	const char *name;
	u8 width;
	u8 height;
	u8 stride;
	struct linedisp_bitmap (*find)(const struct linedisp_font *font, u32 codepoint);
};

struct linedisp_columns linedisp_lit_columns(u64 row);
struct linedisp_columns linedisp_join_columns(struct linedisp_columns a, struct linedisp_columns b);
struct linedisp_alphabet linedisp_font_alphabet(const struct linedisp_font *font);

/* The row at @bytes, with the bits that fill its last byte, which a file may have set. */
static inline u64 linedisp_bitmap_row(const struct linedisp_font *font, const u8 *bytes)
{
	u64 row = (u64)*bytes << (LINEDISP_MAX_FONT_WIDTH - 8);
	int x;

	for (x = 8; x < font->width; x += 8)
		row |= (u64)bytes[x / 8] << (LINEDISP_MAX_FONT_WIDTH - 8 - x);
	return row;
}

#endif
