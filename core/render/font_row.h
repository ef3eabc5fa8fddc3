/* SPDX-License-Identifier: GPL-2.0-only */
/* Packs the pictures of a font into bits, at compile time. */
#ifndef LINEDISP_FONT_ROW_H
#define LINEDISP_FONT_ROW_H

#include <linux/types.h>

/* A row has up to 56 characters. @high is the upper octal digit of their indices. */
#define FONT_PADDING		"........................................................"
#define FONT_DOT(index, row)	((u64)((row FONT_PADDING)[index] == '#'))
#define FONT_BYTE(high, ...)									\
	(FONT_DOT(0##high##0, __VA_ARGS__) | FONT_DOT(0##high##1, __VA_ARGS__) << 1 |		\
	 FONT_DOT(0##high##2, __VA_ARGS__) << 2 | FONT_DOT(0##high##3, __VA_ARGS__) << 3 |	\
	 FONT_DOT(0##high##4, __VA_ARGS__) << 4 | FONT_DOT(0##high##5, __VA_ARGS__) << 5 |	\
	 FONT_DOT(0##high##6, __VA_ARGS__) << 6 | FONT_DOT(0##high##7, __VA_ARGS__) << 7)

/* A bit for each character of a row: '#' is lit, '.' dark, and a space is between two glyphs. */
#define ROW(...)										\
	(FONT_BYTE(0, __VA_ARGS__) | FONT_BYTE(1, __VA_ARGS__) << 8 |				\
	 FONT_BYTE(2, __VA_ARGS__) << 16 | FONT_BYTE(3, __VA_ARGS__) << 24 |			\
	 FONT_BYTE(4, __VA_ARGS__) << 32 | FONT_BYTE(5, __VA_ARGS__) << 40 |			\
	 FONT_BYTE(6, __VA_ARGS__) << 48)

#endif
