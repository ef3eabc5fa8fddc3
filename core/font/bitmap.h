/* SPDX-License-Identifier: GPL-2.0-only */
/* Bitmap fonts, wherever they come from. */
#ifndef LINEDISP_BITMAP_H
#define LINEDISP_BITMAP_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../text/cell.h"

/* What sysfs calls the lack of a bitmap font. */
#define LINEDISP_STROKES_NAME	"seg7"

/* A row of a glyph is handled as one word, with its left end in the top bit. */
#define LINEDISP_MAX_FONT_WIDTH	64
#define LINEDISP_FIRST_COLUMN	BIT_ULL(LINEDISP_MAX_FONT_WIDTH - 1)

/**
 * struct linedisp_font - a bitmap font
 * @name: its name in sysfs
 * @width: columns of a glyph
 * @height: rows of a glyph
 * @stride: bytes from one row of a glyph to the next
 * @find: gives a character's first row, or NULL. A row starts with a byte's top bit.
 */
struct linedisp_font {
	const char *name;
	u8 width;
	u8 height;
	u8 stride;
	const u8 *(*find)(const struct linedisp_font *font, u32 codepoint);
};

/* Some columns of a glyph, side by side. */
struct linedisp_columns {
	int x;
	int width;
};

u64 linedisp_bitmap_row(const struct linedisp_font *font, const u8 *bitmap, int y);
struct linedisp_columns linedisp_lit_columns(const struct linedisp_font *font, const u8 *bitmap);
struct linedisp_columns linedisp_join_columns(struct linedisp_columns a, struct linedisp_columns b);
struct linedisp_alphabet linedisp_font_alphabet(const struct linedisp_font *font);

#endif
