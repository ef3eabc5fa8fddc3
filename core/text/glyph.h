/* SPDX-License-Identifier: GPL-2.0-only */
/* Glyphs: what a line is decoded into, and what every later step works on. */
#ifndef LINEDISP_GLYPH_H
#define LINEDISP_GLYPH_H

#include <linux/types.h>

#define LINEDISP_NUM_STYLES	8

/* The codes that a glyph can have besides printable ASCII. */
#define LINEDISP_CHAR_PATTERN	0x00
#define LINEDISP_CHAR_DEGREE	0x7f
#define LINEDISP_CHAR_UNKNOWN	0x80

/* Style 0 is steady, and colour 0 is the layer's default. */
struct linedisp_ink {
	u8 style : 4;
	u8 color : 2;
	u8 inverse : 1;
	u8 centered : 1;	/* on pixels, a line that starts in it is, unless it is aligned */
};

/*
 * One character of a line's spelling; all zeros is a blank. @value has the segments of a
 * pattern, or else the character that was written if a bitmap font may draw that instead.
 */
struct linedisp_glyph {
	u8 code;
	u32 value : 23;
	u32 outdated : 1;	/* it is in a number for which a newer value waits */
	struct linedisp_ink ink;
	u8 width;	/* when it scrolls, the columns of the cell that it starts; or 0 */
	u16 end;	/* the offset in the line's bytes just after its character */
};

/* The glyphs from index @start up to, but without, @end. */
struct linedisp_run {
	const struct linedisp_glyph *glyphs;
	unsigned int start;
	unsigned int end;
};

/* All that decoding needs to know of a font. */
struct linedisp_alphabet {
	bool letters;	/* it is a bitmap font, so glyphs keep the characters that were written */
	u32 ligatures;	/* bit n is set if it has linedisp_ligature(n), which is then one glyph */
};

static inline bool linedisp_is_pattern(const struct linedisp_glyph *glyph)
{
	return glyph->code == LINEDISP_CHAR_PATTERN;
}

/* How many eighths of its height a glyph from U+2581 to U+2588 fills; 0 for any other. */
static inline unsigned int linedisp_block_eighths(const struct linedisp_glyph *glyph)
{
	return glyph->value > 0x2580 && glyph->value <= 0x2588 ? glyph->value - 0x2580 : 0;
}

static inline bool linedisp_is_mark(u8 code)
{
	return code == '.' || code == ',' || code == ':';
}

static inline bool linedisp_is_sign(u8 code)
{
	return code == '+' || code == '-';
}

static inline bool linedisp_run_is_empty(const struct linedisp_run *run)
{
	return run->start == run->end;
}

/* The code of the first glyph; 0 if there is none. */
static inline u8 linedisp_first_code(const struct linedisp_run *run)
{
	return linedisp_run_is_empty(run) ? 0 : run->glyphs[run->start].code;
}

#endif
