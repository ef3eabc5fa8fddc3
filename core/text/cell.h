/* SPDX-License-Identifier: GPL-2.0-only */
/* Cells: what one digit shows, which is a glyph and the marks after it. */
#ifndef LINEDISP_CELL_H
#define LINEDISP_CELL_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../frame.h"
#include "glyph.h"

/* The most bytes that linedisp_spell_cells() writes for a cell, as in "\e[32767p.:". */
#define LINEDISP_SPELLED_CELL	11

/* @code is the '.', ',' or ':' that lit the mark, or 0 if it is dark. */
struct linedisp_mark {
	u8 code;
	struct linedisp_ink ink;
};

/* All zeros is a blank cell. */
struct linedisp_cell {
	struct linedisp_glyph glyph;
	struct linedisp_mark point;
	struct linedisp_mark colon;
};

/* The places for cells, as the reader sees them. */
struct linedisp_grid {
	unsigned int cells;
	u16 cell_width;	/* in pixels, where each cell is a small matrix; else 0 */
	u16 point_bit;	/* the point in a pattern; the bits below it are segments */
	u64 points;	/* bit n is set if a point follows cell n */
	u64 colons;	/* likewise for colons */
	struct linedisp_alphabet alphabet;
};

/* The marks that a cell can have. A lone point is one with a blank glyph before it. */
#define LINEDISP_POINT		BIT(0)
#define LINEDISP_LONE_POINT	BIT(1)
#define LINEDISP_COLON		BIT(2)
/* Any mark but a '.' that can be a point is a character like any other, as in a bitmap font. */
#define LINEDISP_MARKS_ARE_GLYPHS	BIT(3)

/* New contents for some cells. */
struct linedisp_patch {
	struct linedisp_cell cells[LINEDISP_MAX_CELLS];
	u64 whole;	/* bit n is set if cell n is replaced */
	u64 colons;	/* or if only the colon after it is */
};

unsigned int linedisp_marks_at(const struct linedisp_grid *grid, unsigned int place,
			       unsigned int first);
struct linedisp_mark linedisp_take_mark(struct linedisp_run *run);
void linedisp_take_cell(struct linedisp_cell *cell, struct linedisp_run *run, u16 point_bit,
			unsigned int marks);
void linedisp_patch_apply(const struct linedisp_patch *patch, struct linedisp_cell *row,
			  unsigned int cells);
size_t linedisp_spell_cells(const struct linedisp_cell *row, unsigned int cells, char *text);

/* Whether the first cell of @run is a character and no more, as most are on any board. */
static inline bool linedisp_has_bare_cell(const struct linedisp_run *run)
{
	const struct linedisp_glyph *glyph = &run->glyphs[run->start];

	return !linedisp_is_pattern(glyph) && !linedisp_is_mark(glyph->code) &&
	       (run->start + 1 == run->end || !linedisp_is_mark(glyph[1].code));
}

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

static inline struct linedisp_cell linedisp_pattern_cell(u16 pattern, u16 point_bit)
{
	return (struct linedisp_cell){
		.glyph.value = pattern & ~point_bit,
		.point.code = pattern & point_bit ? '.' : 0,
	};
}

#endif
