// SPDX-License-Identifier: GPL-2.0-only
/* Putting a line's cells in the places of a grid. */
#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "layout.h"

void linedisp_row_clear(struct linedisp_cell *row)
{
	unsigned int i;

	for (i = 0; i < LINEDISP_MAX_CELLS; i++)
		row[i] = LINEDISP_BLANK_CELL;
}

static enum linedisp_align resolve_align(struct linedisp_text text, enum linedisp_align align)
{
	struct linedisp_reader reader;

	if (align != LINEDISP_ALIGN_AUTO)
		return align;

	linedisp_reader_init(&reader, text);
	return linedisp_next_is(&reader, "0123456789+-.,:") ? LINEDISP_ALIGN_RIGHT :
							      LINEDISP_ALIGN_LEFT;
}

/* How much of the @spare room goes to the left of @text. */
unsigned int linedisp_indent(struct linedisp_text text, enum linedisp_align align,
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

/* Returns the place after the last cell, or -ERANGE. Without a @row it only measures. */
static int place_from(struct linedisp_cell *row, const struct linedisp_grid *grid,
		      struct linedisp_reader reader, unsigned int place)
{
	for (; reader.more && place < grid->cells; place++) {
		struct linedisp_cell cell = linedisp_read_cell(&reader, grid, place);

		if (row)
			row[place] = cell;
	}
	return reader.more ? -ERANGE : (int)place;
}

/* Takes a leading ':' for the colon after @place, if there is one. It stays dark otherwise. */
static struct linedisp_mark read_leading_colon(struct linedisp_reader *reader,
					       const struct linedisp_grid *grid, unsigned int place)
{
	if (grid->colons & BIT_ULL(place) && linedisp_next_is(reader, ":"))
		return linedisp_read_mark(reader);
	return (struct linedisp_mark){};
}

/* Like place_from(), for a whole message: its leading colon follows a blank cell. */
static int place_message(struct linedisp_cell *row, const struct linedisp_grid *grid,
			 struct linedisp_reader reader, unsigned int place)
{
	struct linedisp_mark colon = read_leading_colon(&reader, grid, place);

	if (row)
		row[place].colon = colon;
	return place_from(row, grid, reader, place + !!colon.code);
}

/*
 * Returns false, with @row untouched, if @text doesn't fit. Whether a mark
 * takes a cell depends on where it falls, so every start is tried.
 */
bool linedisp_layout_still(struct linedisp_cell *row, const struct linedisp_grid *grid,
			   struct linedisp_text text, enum linedisp_align align)
{
	int start, end, miss, best = -1, best_miss = INT_MAX;
	struct linedisp_reader reader;

	align = resolve_align(text, align);
	linedisp_reader_init(&reader, text);

	for (start = 0; start < (int)grid->cells; start++) {
		end = place_message(NULL, grid, reader, start);
		if (end < 0)
			continue;

		if (align == LINEDISP_ALIGN_RIGHT)
			miss = grid->cells - start;
		else
			miss = abs(start - (int)linedisp_indent(text, align,
								grid->cells - (end - start)));
		if (miss < best_miss) {
			best_miss = miss;
			best = start;
		}
	}
	if (best < 0)
		return false;

	linedisp_row_clear(row);
	place_message(row, grid, reader, best);
	return true;
}

static void put_scrolled(struct linedisp_cell *row, const struct linedisp_grid *grid,
			 unsigned int place, struct linedisp_cell cell)
{
	if (cell.point.code == ':' && grid->colons & BIT_ULL(place))
		swap(cell.point, cell.colon);
	row[place] = cell;
}

/*
 * Lays @text out after @step steps to the left, and returns how many steps a
 * round has. A mark keeps one form for the whole way, so that nothing jumps:
 * a point where there are points throughout, and a cell of its own elsewhere.
 */
unsigned int linedisp_layout_scrolled(struct linedisp_cell *row, const struct linedisp_grid *grid,
				      struct linedisp_text text, unsigned int step)
{
	u64 inner = BIT_ULL(grid->cells - 1) - 1;
	struct linedisp_grid moving = {
		.points = grid->points && (grid->points & inner) == inner,
		.point_bit = grid->point_bit,
	};
	struct linedisp_reader reader;
	struct linedisp_cell cell;
	unsigned int round, place;

	linedisp_row_clear(row);
	linedisp_reader_init(&reader, text);
	for (round = 0; reader.more; round++) {
		cell = linedisp_read_cell(&reader, &moving, 0);
		if (round >= step && round - step < grid->cells)
			put_scrolled(row, grid, round - step, cell);
	}
	round += min(grid->cells, LINEDISP_SCROLL_GAP);

	linedisp_reader_init(&reader, text);
	for (place = round - step; place < grid->cells && reader.more; place++)
		put_scrolled(row, grid, place, linedisp_read_cell(&reader, &moving, 0));

	return round;
}

/* Adds a line that opens with ESC[NG to @patch. */
int linedisp_layout_positioned(struct linedisp_patch *patch, const struct linedisp_grid *grid,
			       const struct linedisp_reader *reader)
{
	unsigned int start = reader->column - 1;
	struct linedisp_reader rest = *reader;
	struct linedisp_mark colon = {};
	int end;

	if (start >= grid->cells)
		return -ERANGE;
	if (start)
		colon = read_leading_colon(&rest, grid, start - 1);
	if (place_from(NULL, grid, rest, start) < 0)
		return -ERANGE;

	if (colon.code) {
		patch->cells[start - 1].colon = colon;
		patch->colons |= BIT_ULL(start - 1);
	}
	for (end = place_from(patch->cells, grid, rest, start); end > (int)start; end--)
		patch->whole |= BIT_ULL(end - 1);
	return 0;
}

static int spell_glyph(const struct linedisp_glyph *glyph, char *text)
{
	if (glyph->raw)
		return glyph->code ? sprintf(text, "\033[%up", glyph->code) : sprintf(text, " ");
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
