// SPDX-License-Identifier: GPL-2.0-only
/* Putting a line's cells in the places of a grid. */
#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "layout.h"

void linedisp_row_clear(struct linedisp_cell *row, unsigned int cells)
{
	unsigned int i;

	for (i = 0; i < cells; i++)
		row[i] = LINEDISP_BLANK_CELL;
}

static enum linedisp_align resolve_align(const struct linedisp_reader *text,
					 enum linedisp_align align)
{
	u8 first = linedisp_next_char(text);

	if (align != LINEDISP_ALIGN_AUTO)
		return align;
	if (isdigit(first) || linedisp_is_sign(first) || linedisp_is_mark(first))
		return LINEDISP_ALIGN_RIGHT;
	return LINEDISP_ALIGN_LEFT;
}

/* How much of the @spare room goes to the left of @text. */
unsigned int linedisp_indent(const struct linedisp_reader *text, enum linedisp_align align,
			     unsigned int spare)
{
	switch (resolve_align(text, align)) {
	case LINEDISP_ALIGN_RIGHT:
		return spare;
	case LINEDISP_ALIGN_CENTER:
		return spare / 2;
	default:
		return 0;
	}
}

/**
 * struct placing - how text fares from one place on
 * @start: that place
 * @end: the place after its last cell
 * @colons: how many of the board's colons it lights
 * @fits: none of it was left over
 */
struct placing {
	unsigned int start;
	unsigned int end;
	unsigned int colons;
	bool fits;
};

/* Reads as much of @text as fits from @start on. Without a @row it only measures. */
static struct placing place_from(struct linedisp_cell *row, const struct linedisp_grid *grid,
				 struct linedisp_reader *text, unsigned int start)
{
	struct placing placing = { start, start };

	for (; text->more && placing.end < grid->cells; placing.end++) {
		struct linedisp_cell cell = linedisp_read_cell(text, grid, placing.end);

		placing.colons += !!cell.colon.code;
		if (row)
			row[placing.end] = cell;
	}
	placing.fits = !text->more;
	return placing;
}

/* Takes a leading ':' for the colon after @place, if there is one. It stays dark otherwise. */
static struct linedisp_mark read_leading_colon(struct linedisp_reader *reader,
					       const struct linedisp_grid *grid, unsigned int place)
{
	if (grid->colons & BIT_ULL(place) && linedisp_next_char(reader) == ':')
		return linedisp_read_mark(reader);
	return (struct linedisp_mark){};
}

/* Like place_from(), for a whole message: its leading colon follows a blank cell. */
static struct placing place_message(struct linedisp_cell *row, const struct linedisp_grid *grid,
				    struct linedisp_reader *text, unsigned int start)
{
	struct linedisp_mark colon = read_leading_colon(text, grid, start);
	struct placing placing = place_from(row, grid, text, start + !!colon.code);

	if (row && colon.code)
		row[start].colon = colon;
	placing.start = start;
	placing.colons += !!colon.code;
	return placing;
}

/* How far @placing is from where @align wants it. */
static unsigned int miss(struct placing placing, const struct linedisp_grid *grid,
			 const struct linedisp_reader *text, enum linedisp_align align)
{
	unsigned int spare = grid->cells - (placing.end - placing.start);

	if (resolve_align(text, align) == LINEDISP_ALIGN_RIGHT)
		return grid->cells - placing.start;
	return abs((int)placing.start - (int)linedisp_indent(text, align, spare));
}

/* Whether a mark takes a cell depends on where it falls, so with marks every start is tried. */
static struct placing best_placing(const struct linedisp_grid *grid,
				   const struct linedisp_reader *text,
				   const struct linedisp_outline *outline,
				   enum linedisp_align align)
{
	unsigned int start, least = linedisp_least_cells(text, outline);
	struct placing best = {};

	if (least > grid->cells)
		return best;
	if (!outline->marks) {
		start = linedisp_indent(text, align, grid->cells - least);
		return (struct placing){ start, start + least, .fits = true };
	}

	for (start = 0; start + max(least, 1U) <= grid->cells; start++) {
		struct linedisp_reader reader = *text;
		struct placing placing = place_message(NULL, grid, &reader, start);

		if (align != LINEDISP_ALIGN_AUTO)
			placing.colons = 0;
		if (!placing.fits || placing.colons < best.colons)
			continue;
		if (!best.fits || placing.colons > best.colons ||
		    miss(placing, grid, text, align) < miss(best, grid, text, align))
			best = placing;
	}
	return best;
}

/*
 * Returns false, with @row untouched, if @text doesn't fit. A number or a time
 * gives up as few of its spaces as let it fit, and let its colons be colons.
 */
bool linedisp_layout_still(struct linedisp_cell *row, const struct linedisp_grid *grid,
			   struct linedisp_reader text, const struct linedisp_outline *outline,
			   enum linedisp_align align)
{
	unsigned int colons = 0;
	struct placing placing;

	if (outline->colons && outline->kind != LINEDISP_WORDS) {
		struct linedisp_reader bare = linedisp_excerpt(text, outline->start, outline->end);

		colons = best_placing(grid, &bare, outline, align).colons;
	}

	for (;;) {
		placing = best_placing(grid, &text, outline, align);
		if (placing.fits && placing.colons >= colons)
			break;
		if (!linedisp_drop_space(&text, outline))
			return false;
	}

	linedisp_row_clear(row, grid->cells);
	if (outline->marks)
		place_message(row, grid, &text, placing.start);
	else
		linedisp_read_glyphs(&text, row + placing.start, grid->point_bit);
	return true;
}

/* Lays out as much of @text as fits, and returns the index of the first glyph that doesn't. */
unsigned int linedisp_layout_cut(struct linedisp_cell *row, const struct linedisp_grid *grid,
				 struct linedisp_reader text)
{
	linedisp_row_clear(row, grid->cells);
	place_message(row, grid, &text, 0);
	return text.index;
}

/*
 * In scrolling text a mark keeps one form for the whole way, so that nothing jumps:
 * a point where there are points throughout, and a cell of its own elsewhere.
 */
struct linedisp_cell linedisp_read_moving_cell(struct linedisp_reader *reader,
					       const struct linedisp_grid *grid)
{
	u64 inner = BIT_ULL(grid->cells - 1) - 1;
	struct linedisp_grid moving = {
		.points = grid->points && (grid->points & inner) == inner,
		.point_bit = grid->point_bit,
	};

	return linedisp_read_cell(reader, &moving, 0);
}

/* Puts scrolling @text in @row from @place on, and returns the place after it. */
unsigned int linedisp_layout_moving(struct linedisp_cell *row, const struct linedisp_grid *grid,
				    struct linedisp_reader text, unsigned int place)
{
	for (; text.more && place < grid->cells; place++) {
		struct linedisp_cell cell = linedisp_read_moving_cell(&text, grid);

		if (cell.point.code == ':' && grid->colons & BIT_ULL(place))
			swap(cell.point, cell.colon);
		row[place] = cell;
	}
	return place;
}

/*
 * Adds @text to @patch, from the cell that its leading ESC[NG names, or else
 * from the first. Returns the place after it, or -ERANGE.
 */
int linedisp_layout_positioned(struct linedisp_patch *patch, const struct linedisp_grid *grid,
			       struct linedisp_text text)
{
	struct linedisp_reader reader, trial;
	struct linedisp_mark colon = {};
	unsigned int start, end, place;

	linedisp_reader_init(&reader, text, &grid->alphabet);
	start = max(reader.column, 1U) - 1;
	if (start >= grid->cells)
		return -ERANGE;
	if (start)
		colon = read_leading_colon(&reader, grid, start - 1);
	trial = reader;
	if (!place_from(NULL, grid, &trial, start).fits)
		return -ERANGE;

	if (colon.code) {
		patch->cells[start - 1].colon = colon;
		patch->colons |= BIT_ULL(start - 1);
	}
	end = place_from(patch->cells, grid, &reader, start).end;
	for (place = start; place < end; place++)
		patch->whole |= BIT_ULL(place);
	return end;
}

static int spell_glyph(const struct linedisp_glyph *glyph, char *text)
{
	if (glyph->raw)
		return glyph->code ? sprintf(text, "\033[%up", glyph->code) : sprintf(text, " ");
	if (glyph->letter)
		return linedisp_utf8_encode(glyph->letter, (u8 *)text);
	if (glyph->code == LINEDISP_CHAR_DEGREE)
		return sprintf(text, "\xc2\xb0");
	if (glyph->code == LINEDISP_CHAR_UNKNOWN)
		return sprintf(text, "\xef\xbf\xbd");
	return sprintf(text, "%c", glyph->code);
}

/* Writes @row as a line without styles, in at most 11 bytes a cell. */
size_t linedisp_row_spell(const struct linedisp_cell *row, unsigned int cells, u8 *text)
{
	size_t len = 0;
	unsigned int i;

	for (i = 0; i < cells; i++) {
		len += spell_glyph(&row[i].glyph, (char *)text + len);
		if (row[i].point.code)
			text[len++] = row[i].point.code;
		if (row[i].colon.code)
			text[len++] = ':';
	}
	while (len && text[len - 1] == ' ')
		len--;
	return len;
}
