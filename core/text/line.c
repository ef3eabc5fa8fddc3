// SPDX-License-Identifier: GPL-2.0-only
/* The line that a writer has not ended yet, edited as a terminal would edit it. */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "escape.h"
#include "line.h"

/* Forgets the text, but not its ink. */
static void drop_text(struct linedisp_line *line)
{
	line->text.count = 0;
	line->text.len = 0;
	line->escape_len = 0;
	line->spaces = 0;
	line->saved = 0;
	line->reach = 0;
	line->placed = 0;
}

void linedisp_line_clear(struct linedisp_line *line)
{
	drop_text(line);
	linedisp_text_clear(&line->text);
	linedisp_patch_clear(&line->patch);
	line->column = 0;
	line->alert = 0;
	line->edited = false;
	line->erase = false;
}

/* All but the text. The patch is large and mostly empty, and every write makes a copy. */
static void copy_state(struct linedisp_line *to, const struct linedisp_line *from)
{
	to->escape_len = from->escape_len;
	to->spaces = from->spaces;
	to->saved = from->saved;
	to->column = from->column;
	to->reach = from->reach;
	to->alert = from->alert;
	to->edited = from->edited;
	to->erase = from->erase;
	to->placed = 0;
	if (linedisp_patch_is_empty(&from->patch))
		linedisp_patch_clear(&to->patch);
	else
		to->patch = from->patch;
}

int linedisp_line_copy(struct linedisp_line *to, const struct linedisp_line *from)
{
	int ret;

	ret = linedisp_text_copy(&to->text, &from->text);
	if (ret)
		return ret;

	copy_state(to, from);
	return 0;
}

/* Like a copy that needs no memory, but leaves @from empty. */
void linedisp_line_take_over(struct linedisp_line *to, struct linedisp_line *from)
{
	swap(to->text, from->text);
	copy_state(to, from);
	linedisp_line_clear(from);
}

static void count_spaces(struct linedisp_line *line)
{
	unsigned int spaces = line->spaces;

	while (spaces < line->text.count && line->text.glyphs[spaces].code == ' ')
		spaces++;
	line->spaces = spaces;
}

int linedisp_line_add_plain(struct linedisp_line *line, const u8 *bytes, unsigned int len)
{
	int ret = linedisp_text_add_plain(&line->text, bytes, len);

	count_spaces(line);
	return ret;
}

int linedisp_line_add_char(struct linedisp_line *line, u32 codepoint, const u8 *bytes,
			   unsigned int len)
{
	struct linedisp_text *text = &line->text;
	unsigned int count = text->count, start = text->len;
	int ret = linedisp_text_add_char(text, codepoint, bytes, len);

	/* A saved place must not part a letter from the accent that has joined it. */
	if (count && text->glyphs[count - 1].end > start && line->saved == start + 1)
		line->saved = text->len + 1;
	count_spaces(line);
	return ret;
}

/* Stands in for the escapes that an edit has removed, for whoever reads the bytes. */
static int add_ink(struct linedisp_line *line, bool reset)
{
	struct linedisp_ink ink = line->text.ink;
	u8 style[] = "\033[0z", color[] = "\033[30m";
	int ret = reset ? linedisp_text_add_bytes(&line->text, "\033[0m", 4) : 0;

	style[2] += ink.style;
	color[3] += ink.color;
	if (!ret && ink.style)
		ret = linedisp_text_add_bytes(&line->text, style, sizeof(style) - 1);
	if (!ret && ink.color)
		ret = linedisp_text_add_bytes(&line->text, color, sizeof(color) - 1);
	if (!ret && ink.inverse)
		ret = linedisp_text_add_bytes(&line->text, "\033[7m", 4);
	if (!ret && ink.centered)
		ret = linedisp_text_add_bytes(&line->text, "\033[2 H", 5);
	return ret;
}

/* Starts anew, in the same ink. */
int linedisp_line_restart(struct linedisp_line *line)
{
	drop_text(line);
	linedisp_patch_clear(&line->patch);
	line->column = 0;
	line->edited = true;
	return add_ink(line, false);
}

static void blank(struct linedisp_patch *patch, unsigned int start, unsigned int end)
{
	while (start < end)
		linedisp_patch_set(patch, start++, (struct linedisp_cell){});
}

/*
 * Puts the text in the patch, and leaves the place after it in line->reach. Of the
 * cells that are there already only the last is done again, since it may gain a mark.
 */
int linedisp_line_place(struct linedisp_line *line, const struct linedisp_grid *grid)
{
	unsigned int first = max(line->column, 1U) - 1, place = first;
	struct linedisp_run run = linedisp_text_run(&line->text);
	struct linedisp_patch *patch = &line->patch;

	if (first >= grid->cells)
		return -ERANGE;

	if (line->placed) {
		run.start = line->starts[--line->placed];
		place += line->placed;
	} else if (first && grid->colons & BIT_ULL(first - 1) && linedisp_first_code(&run) == ':') {
		patch->cells[first - 1].colon = linedisp_take_mark(&run);
		patch->colons |= BIT_ULL(first - 1);
	}

	for (; !linedisp_run_is_empty(&run); place++) {
		if (place == grid->cells)
			return -ERANGE;
		line->starts[line->placed++] = run.start;
		linedisp_take_cell(&patch->cells[place], &run, grid->point_bit,
				   linedisp_marks_at(grid, place, first));
		patch->whole |= BIT_ULL(place);
	}

	blank(patch, place, line->reach);
	line->reach = place;
	return 0;
}

/* Goes on at @column, from 1, once the line is placed. A message so far starts at cell 1. */
int linedisp_line_move(struct linedisp_line *line, unsigned int column)
{
	line->erase |= !line->column && line->reach;
	drop_text(line);
	line->column = column;
	line->edited = true;
	return add_ink(line, false);
}

int linedisp_line_forward(struct linedisp_line *line, const struct linedisp_grid *grid,
			  unsigned int count)
{
	static const u8 spaces[] = { [0 ... LINEDISP_MAX_CELLS - 1] = ' ' };
	int ret;

	if (!line->column)
		return linedisp_line_add_plain(line, spaces, min(count, grid->cells));

	ret = linedisp_line_place(line, grid);
	if (ret)
		return ret;

	return linedisp_line_move(line, line->reach + 1 + count);
}

/* Drops the bytes from @len on. What they showed goes dark, and their ink stays in force. */
int linedisp_line_truncate(struct linedisp_line *line, const struct linedisp_grid *grid,
			   unsigned int len)
{
	struct linedisp_text *text = &line->text;
	bool had_escapes = memchr(text->bytes + len, LINEDISP_ESC, text->len - len);
	bool had_text = linedisp_line_has_text(line);
	int ret;

	if (line->column) {
		ret = linedisp_line_place(line, grid);
		if (ret)
			return ret;
	}

	linedisp_text_truncate(text, len);
	while (line->placed && line->starts[line->placed - 1] >= text->count)
		line->placed--;
	line->spaces = min(line->spaces, text->count);
	line->saved = min(line->saved, len + 1);
	line->erase |= !line->column && had_text && !linedisp_line_has_text(line);
	line->edited = true;
	return had_escapes ? add_ink(line, true) : 0;
}

/* Removes the last @count characters, each with all its glyphs and accents. */
int linedisp_line_back(struct linedisp_line *line, const struct linedisp_grid *grid,
		       unsigned int count)
{
	const struct linedisp_glyph *glyphs = line->text.glyphs;
	unsigned int left = line->text.count;

	if (!left)
		return 0;

	while (left && count) {
		left--;
		count -= !left || glyphs[left - 1].end != glyphs[left].end;
	}
	return linedisp_line_truncate(line, grid, left ? glyphs[left - 1].end : 0);
}

/* For a positioned line. As on a terminal, the cursor's own cell goes too. */
int linedisp_line_erase_left(struct linedisp_line *line, const struct linedisp_grid *grid)
{
	unsigned int column;
	int ret;

	ret = linedisp_line_place(line, grid);
	if (ret)
		return ret;

	column = min(line->reach + 1, grid->cells);
	blank(&line->patch, 0, column);
	return linedisp_line_move(line, column);
}

/* A message replaces all cells anyway. */
void linedisp_line_erase_right(struct linedisp_line *line, const struct linedisp_grid *grid)
{
	if (line->column) {
		line->reach = grid->cells;
		line->edited = true;
	} else if (!linedisp_line_has_text(line)) {
		line->erase = true;
	}
}
