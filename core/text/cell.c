// SPDX-License-Identifier: GPL-2.0-only
/* Grouping glyphs into cells, and writing cells as text again. */
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/nls.h>

#include "cell.h"
#include "unicode.h"

#define SEGMENT_D	BIT(3)

/*
 * The marks of @place, for text that starts at @first. A lone point after a digit
 * that has none would move away from that digit, and so read as another number.
 */
unsigned int linedisp_marks_at(const struct linedisp_grid *grid, unsigned int place,
			       unsigned int first)
{
	unsigned int marks = grid->colons & BIT_ULL(place) ? LINEDISP_COLON : 0;

	if (grid->cell_width)
		marks |= LINEDISP_MARKS_ARE_GLYPHS;
	if (!(grid->points & BIT_ULL(place)))
		return marks;
	if (place == first || grid->points & BIT_ULL(place - 1))
		marks |= LINEDISP_LONE_POINT;
	return marks | LINEDISP_POINT;
}

struct linedisp_mark linedisp_take_mark(struct linedisp_run *run)
{
	const struct linedisp_glyph *glyph = &run->glyphs[run->start++];

	return (struct linedisp_mark){ glyph->code, glyph->ink };
}

static void take_glyph(struct linedisp_cell *cell, struct linedisp_run *run, u16 point_bit)
{
	const struct linedisp_glyph *glyph = &run->glyphs[run->start++];

	if (!linedisp_is_pattern(glyph)) {
		*cell = (struct linedisp_cell){ *glyph };
		return;
	}

	if (glyph->value < 2 * point_bit)
		*cell = linedisp_pattern_cell(glyph->value, point_bit);
	else
		*cell = (struct linedisp_cell){ .glyph.code = LINEDISP_CHAR_UNKNOWN };
	cell->glyph.ink = glyph->ink;
	cell->point.ink = glyph->ink;
}

static bool may_be_point(u8 code, unsigned int marks)
{
	return code == '.' || !(marks & LINEDISP_MARKS_ARE_GLYPHS);
}

/* Whether @code, at the start of a cell, is drawn as a character. */
static bool is_character(u8 code, unsigned int marks)
{
	if (!linedisp_is_mark(code))
		return true;
	return marks & LINEDISP_MARKS_ARE_GLYPHS && !(code == '.' && marks & LINEDISP_LONE_POINT);
}

/* Takes the first glyph of @run, and those after it that are among the cell's @marks. */
void linedisp_take_cell(struct linedisp_cell *cell, struct linedisp_run *run, u16 point_bit,
			unsigned int marks)
{
	u8 code;

	if (is_character(linedisp_first_code(run), marks)) {
		take_glyph(cell, run, point_bit);
	} else if (marks & LINEDISP_LONE_POINT) {
		*cell = (struct linedisp_cell){};
	} else {
		*cell = linedisp_pattern_cell(SEGMENT_D, point_bit);
		cell->glyph.ink = linedisp_take_mark(run).ink;
	}

	while (linedisp_is_mark(code = linedisp_first_code(run))) {
		if (code == ':' && marks & LINEDISP_COLON && !cell->colon.code)
			cell->colon = linedisp_take_mark(run);
		else if (marks & LINEDISP_POINT && !cell->point.code && may_be_point(code, marks))
			cell->point = linedisp_take_mark(run);
		else
			break;
	}
}

void linedisp_patch_apply(const struct linedisp_patch *patch, struct linedisp_cell *row,
			  unsigned int cells)
{
	u64 whole = patch->whole, colons = patch->colons;
	unsigned int i;

	for (i = 0; i < cells && (whole || colons); i++, whole >>= 1, colons >>= 1) {
		if (whole & 1)
			row[i] = patch->cells[i];
		else if (colons & 1)
			row[i].colon = patch->cells[i].colon;
	}
}

static int spell_glyph(const struct linedisp_glyph *glyph, char *text)
{
	if (linedisp_is_pattern(glyph))
		return glyph->value ? sprintf(text, "\033[%up", glyph->value) : sprintf(text, " ");
	if (glyph->value)
		return utf32_to_utf8(glyph->value, (u8 *)text, LINEDISP_UTF8_MAX);
	if (glyph->code == LINEDISP_CHAR_DEGREE)
		return sprintf(text, "\xc2\xb0");
	if (glyph->code == LINEDISP_CHAR_UNKNOWN)
		return sprintf(text, "\xef\xbf\xbd");
	return sprintf(text, "%c", glyph->code);
}

/* Writes @row as a line without styles, and returns its length. */
size_t linedisp_spell_cells(const struct linedisp_cell *row, unsigned int cells, char *text)
{
	size_t len = 0;
	unsigned int i;

	for (i = 0; i < cells; i++) {
		len += spell_glyph(&row[i].glyph, text + len);
		if (row[i].point.code)
			text[len++] = row[i].point.code;
		if (row[i].colon.code)
			text[len++] = ':';
	}
	while (len && text[len - 1] == ' ')
		len--;
	return len;
}
