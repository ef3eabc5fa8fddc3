/* SPDX-License-Identifier: GPL-2.0-only */
/* Packs the pictures of a font into bits, at compile time. Its file defines FONT_WIDTH: up to 8. */
#ifndef LINEDISP_FONT_ROW_H
#define LINEDISP_FONT_ROW_H

/* The columns beyond a glyph's width are masked out, and padding keeps them within the row. */
#define FONT_DOT(x, slot, row)	(((row)[(slot) * (FONT_WIDTH + 1) + (x)] == '#') * 0x80)
#define FONT_BYTE(...)										\
	((FONT_DOT(0, __VA_ARGS__) | FONT_DOT(1, __VA_ARGS__) >> 1 |				\
	  FONT_DOT(2, __VA_ARGS__) >> 2 | FONT_DOT(3, __VA_ARGS__) >> 3 |			\
	  FONT_DOT(4, __VA_ARGS__) >> 4 | FONT_DOT(5, __VA_ARGS__) >> 5 |			\
	  FONT_DOT(6, __VA_ARGS__) >> 6 | FONT_DOT(7, __VA_ARGS__) >> 7) & 0xff00 >> FONT_WIDTH)

/* One row of a strip: '#' is lit, '.' dark, and a space is between two glyphs. */
#define ROW(picture)	FONT_ROW(picture "    ")
#define FONT_ROW(...)									\
	{ FONT_BYTE(0, __VA_ARGS__), FONT_BYTE(1, __VA_ARGS__), FONT_BYTE(2, __VA_ARGS__),	\
	  FONT_BYTE(3, __VA_ARGS__), FONT_BYTE(4, __VA_ARGS__), FONT_BYTE(5, __VA_ARGS__),	\
	  FONT_BYTE(6, __VA_ARGS__), FONT_BYTE(7, __VA_ARGS__) }

#endif
