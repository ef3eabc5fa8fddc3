/* SPDX-License-Identifier: GPL-2.0-only */
/* Bitmap fonts, wherever they come from. */
#ifndef LINEDISP_FONT_H
#define LINEDISP_FONT_H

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

/* A character in a font. A row starts with a byte's top bit. */
struct linedisp_bitmap {
	const u8 *rows;			/* NULL if the font lacks it */
	struct linedisp_columns lit;	/* from its first lit column to its last */
};

/* A bitmap font. @find takes a time that doesn't grow with the font. */
struct linedisp_font {
	const char *name;	/* in sysfs */
	u8 width;
	u8 height;
	u8 stride;		/* bytes from one row of a glyph to the next */
	struct linedisp_bitmap (*find)(const struct linedisp_font *font, u32 codepoint);
};

struct linedisp_columns linedisp_lit_columns(u64 row);
struct linedisp_columns linedisp_join_columns(struct linedisp_columns a, struct linedisp_columns b);
void linedisp_add_to_alphabet(struct linedisp_alphabet *alphabet, const struct linedisp_font *font);

/* The row at @bytes, with the bits that fill its last byte, which a file may have set. */
static inline u64 linedisp_bitmap_row(const struct linedisp_font *font, const u8 *bytes)
{
	u64 row = (u64)*bytes << (LINEDISP_MAX_FONT_WIDTH - 8);
	int x;

	for (x = 8; x < font->width; x += 8)
		row |= (u64)bytes[x / 8] << (LINEDISP_MAX_FONT_WIDTH - 8 - x);
	return row;
}

bool linedisp_builtin_font(const char *name, const struct linedisp_font **font);
const struct linedisp_font *linedisp_tallest_builtin(int rows);

#endif
