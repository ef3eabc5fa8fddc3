// SPDX-License-Identifier: GPL-2.0-only
/* Bitmap fonts, wherever they come from. */
#include <linux/bitops.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "../text/unicode.h"
#include "bitmap.h"

/* Without the bits that fill its last byte, which a file may have set. */
u64 linedisp_bitmap_row(const struct linedisp_font *font, const u8 *bitmap, int y)
{
	const u8 *bytes = bitmap + y * font->stride;
	u64 row = 0;
	int x;

	for (x = 0; x < font->width; x += 8)
		row |= (u64)*bytes++ << (LINEDISP_MAX_FONT_WIDTH - 8 - x);
	return row & U64_MAX << (LINEDISP_MAX_FONT_WIDTH - font->width);
}

/* From the first lit column to the last; empty if @bitmap is dark or NULL. */
struct linedisp_columns linedisp_lit_columns(const struct linedisp_font *font, const u8 *bitmap)
{
	u64 lit = 0;
	int y;

	for (y = 0; bitmap && y < font->height; y++)
		lit |= linedisp_bitmap_row(font, bitmap, y);
	if (!lit)
		return (struct linedisp_columns){};

	return (struct linedisp_columns){
		LINEDISP_MAX_FONT_WIDTH - fls64(lit), fls64(lit) - __ffs64(lit)
	};
}

struct linedisp_columns linedisp_join_columns(struct linedisp_columns a, struct linedisp_columns b)
{
	int x = min(a.x, b.x);

	if (!a.width || !b.width)
		return a.width ? a : b;
	return (struct linedisp_columns){ x, max(a.x + a.width, b.x + b.width) - x };
}

struct linedisp_alphabet linedisp_font_alphabet(const struct linedisp_font *font)
{
	struct linedisp_alphabet alphabet = { .letters = true };
	unsigned int i;

	for (i = 0; linedisp_ligature(i); i++) {
		if (font->find(font, linedisp_ligature(i)))
			alphabet.ligatures |= BIT(i);
	}
	return alphabet;
}
