/* SPDX-License-Identifier: GPL-2.0-only */
/* Cells: what text turns into, before a font gives it a look. */
#ifndef LINEDISP_CELL_H
#define LINEDISP_CELL_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../frame.h"

#define LINEDISP_NUM_STYLES	8

/* Style 0 is steady, and colour 0 is the display's default. */
struct linedisp_ink {
	u8 style;
	u8 color;
};

/**
 * struct linedisp_glyph - what one cell shows
 * @code: a character of a spelling, or a segment pattern if @raw
 * @ink: its style and colour
 * @raw: see @code
 * @letter: the character that @code spells, for a font that has it; or 0
 */
struct linedisp_glyph {
	u16 code;
	struct linedisp_ink ink;
	u32 raw : 1;
	u32 letter : 31;
};

/**
 * struct linedisp_alphabet - all that cutting text into glyphs needs to know of a font.
 *                            Writers keep a copy, so a font can go while they are at work.
 * @letters: there is a bitmap font, so glyphs note their letters
 * @ligatures: bit n is set if it has linedisp_ligature(n), which is then one glyph
 */
struct linedisp_alphabet {
	bool letters;
	u32 ligatures;
};

/* @code is the '.', ',' or ':' that lit the mark, or 0 if it is dark. */
struct linedisp_mark {
	u8 code;
	struct linedisp_ink ink;
};

/* A glyph and the marks to its right. */
struct linedisp_cell {
	struct linedisp_glyph glyph;
	struct linedisp_mark point;
	struct linedisp_mark colon;
};

#define LINEDISP_BLANK_CELL	((struct linedisp_cell){ .glyph.raw = true })

/**
 * struct linedisp_grid - the places for cells, as the reader sees them
 * @cells: how many there are
 * @points: bit n is set if a point follows cell n
 * @colons: likewise for colons
 * @point_bit: the point in a raw pattern; the bits below it are segments
 * @alphabet: what a cell can show
 */
struct linedisp_grid {
	unsigned int cells;
	u64 points;
	u64 colons;
	u16 point_bit;
	struct linedisp_alphabet alphabet;
};

/**
 * struct linedisp_patch - new contents for some cells
 * @cells: the contents, by place
 * @whole: bit n is set if cell n is replaced
 * @colons: bit n is set if only the colon after cell n is
 */
struct linedisp_patch {
	struct linedisp_cell cells[LINEDISP_MAX_CELLS];
	u64 whole;
	u64 colons;
};

static inline bool linedisp_patch_is_empty(const struct linedisp_patch *patch)
{
	return !patch->whole && !patch->colons;
}

static inline void linedisp_patch_clear(struct linedisp_patch *patch)
{
	patch->whole = 0;
	patch->colons = 0;
}

static inline void linedisp_patch_set(struct linedisp_patch *patch, unsigned int place,
				      struct linedisp_cell cell)
{
	patch->cells[place] = cell;
	patch->whole |= BIT_ULL(place);
}

static inline void linedisp_patch_apply(const struct linedisp_patch *patch,
					struct linedisp_cell *row, unsigned int cells)
{
	unsigned int i;

	for (i = 0; i < cells; i++) {
		if (patch->whole & BIT_ULL(i))
			row[i] = patch->cells[i];
		else if (patch->colons & BIT_ULL(i))
			row[i].colon = patch->cells[i].colon;
	}
}

static inline struct linedisp_cell linedisp_raw_cell(u16 pattern, u16 point_bit)
{
	return (struct linedisp_cell){
		.glyph = { .code = pattern & ~point_bit, .raw = true },
		.point.code = pattern & point_bit ? '.' : 0,
	};
}

#endif
