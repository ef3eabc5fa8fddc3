// SPDX-License-Identifier: GPL-2.0-only
/* The line that a writer has not ended yet, edited as a terminal would edit it. */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/stddef.h>
#include <linux/string.h>

#include "escape.h"
#include "layout.h"
#include "line.h"

void linedisp_line_clear(struct linedisp_line *line)
{
	memset(line, 0, offsetof(struct linedisp_line, patch));
	linedisp_patch_clear(&line->patch);
}

/* Only what is in use, since every write makes a copy. */
void linedisp_line_copy(struct linedisp_line *to, const struct linedisp_line *from)
{
	memcpy(to, from, offsetof(struct linedisp_line, patch));
	if (from->len)
		memcpy(to->bytes, from->bytes, from->len);
	if (linedisp_patch_is_empty(&from->patch))
		linedisp_patch_clear(&to->patch);
	else
		to->patch = from->patch;
}

/* What the first @len bytes hold. */
enum linedisp_content linedisp_line_content(const struct linedisp_line *line, size_t len)
{
	struct linedisp_reader reader;

	if (!len)
		return LINEDISP_CONTENT_NONE;
	if (linedisp_is_plain(line->bytes[0]) && line->bytes[0] != ' ')
		return LINEDISP_CONTENT_TEXT;

	linedisp_reader_init(&reader, (struct linedisp_text){ line->bytes, len }, NULL);
	while (linedisp_next_char(&reader) == ' ')
		linedisp_skip_glyph(&reader);

	if (reader.more)
		return LINEDISP_CONTENT_TEXT;
	return reader.index ? LINEDISP_CONTENT_SPACES : LINEDISP_CONTENT_NONE;
}

static int append(struct linedisp_line *line, const char *text, size_t len)
{
	if (len > LINEDISP_MAX_LINE - line->len)
		return -EMSGSIZE;

	memcpy(line->bytes + line->len, text, len);
	line->len += len;
	return 0;
}

static int append_escape(struct linedisp_line *line, unsigned int value, char final)
{
	char escape[sizeof("\033[4294967295m")];

	return append(line, escape, sprintf(escape, "\033[%u%c", value, final));
}

/* Stands in for the escapes that an edit has removed. */
static int append_ink(struct linedisp_line *line)
{
	return (line->ink.style ? append_escape(line, line->ink.style, 'z') : 0) ?:
	       (line->ink.color ? append_escape(line, 30 + line->ink.color, 'm') : 0);
}

/* Starts anew, in the same ink. */
int linedisp_line_restart(struct linedisp_line *line)
{
	struct linedisp_ink ink = line->ink;
	bool erase = line->erase;

	linedisp_line_clear(line);
	line->ink = ink;
	line->erase = erase;
	line->edited = true;
	return append_ink(line);
}

static void blank(struct linedisp_patch *patch, unsigned int start, unsigned int end)
{
	while (start < end)
		linedisp_patch_set(patch, start++, LINEDISP_BLANK_CELL);
}

/* Adds the first @len bytes to the patch, and leaves the place after them in line->reach. */
int linedisp_line_place(struct linedisp_line *line, const struct linedisp_grid *grid, size_t len)
{
	int end = linedisp_layout_positioned(&line->patch, grid,
					     (struct linedisp_text){ line->bytes, len });

	if (end < 0)
		return end;

	blank(&line->patch, end, line->reach);
	line->reach = end;
	return 0;
}

/* Goes on at @column, from 1, once the line is placed. A message so far starts at cell 1. */
int linedisp_line_move(struct linedisp_line *line, unsigned int column)
{
	line->erase |= !line->positioned && line->reach;
	line->positioned = true;
	line->edited = true;
	line->reach = 0;
	line->saved = 0;
	line->len = 0;
	return append_escape(line, column, 'G') ?: append_ink(line);
}

int linedisp_line_forward(struct linedisp_line *line, const struct linedisp_grid *grid,
			  unsigned int count)
{
	int ret = 0;

	if (line->positioned)
		return linedisp_line_place(line, grid, line->len) ?:
		       linedisp_line_move(line, line->reach + 1 + count);

	for (count = min(count, grid->cells); count && !ret; count--)
		ret = append(line, " ", 1);
	return ret;
}

/* Drops the bytes from @len on. What they showed goes dark, and their ink stays in force. */
int linedisp_line_truncate(struct linedisp_line *line, const struct linedisp_grid *grid, size_t len)
{
	bool had_escapes = memchr(line->bytes + len, LINEDISP_ESC, line->len - len);
	int ret = line->positioned ? linedisp_line_place(line, grid, line->len) : 0;

	if (ret)
		return ret;

	if (!line->positioned && linedisp_line_content(line, len) != LINEDISP_CONTENT_TEXT)
		line->erase |= linedisp_line_content(line, line->len) == LINEDISP_CONTENT_TEXT;

	line->len = len;
	line->saved = min(line->saved, len);
	line->edited = true;
	return had_escapes ? append_escape(line, 0, 'm') ?: append_ink(line) : 0;
}

/* Steps *@at past the next character that shows something. Returns false if there is none. */
static bool pass_character(const struct linedisp_line *line, size_t *at)
{
	u8 spelling[LINEDISP_SPELLING_SIZE];
	struct linedisp_escape escape;
	struct linedisp_ink ink = {};
	u32 codepoint;

	while (*at < line->len) {
		if (line->bytes[*at] == LINEDISP_ESC) {
			escape = linedisp_parse_escape(line->bytes + *at, line->len - *at, &ink);
			*at += escape.len;
			if (escape.kind == LINEDISP_ESCAPE_PATTERN)
				return true;
		} else {
			*at += linedisp_decode(line->bytes + *at, line->len - *at, &codepoint);
			linedisp_spell(codepoint, 0, spelling);
			if (spelling[0])
				return true;
		}
	}
	return false;
}

/* Removes the last @count characters, each with its accents. */
int linedisp_line_back(struct linedisp_line *line, const struct linedisp_grid *grid,
		       unsigned int count)
{
	struct linedisp_ink ink = {};
	unsigned int characters = 0;
	size_t at = 0;

	while (pass_character(line, &at))
		characters++;
	if (!characters)
		return 0;

	at = line->positioned ? linedisp_parse_escape(line->bytes, line->len, &ink).len : 0;
	for (; characters > count; characters--)
		pass_character(line, &at);
	return linedisp_line_truncate(line, grid, at);
}

/* For a positioned line. As on a terminal, the cursor's own cell goes too. */
int linedisp_line_erase_left(struct linedisp_line *line, const struct linedisp_grid *grid)
{
	int ret = linedisp_line_place(line, grid, line->len);
	unsigned int column = min(line->reach + 1, grid->cells);

	ret = ret ?: linedisp_line_move(line, column);
	if (!ret)
		blank(&line->patch, 0, column);
	return ret;
}

/* A message replaces all cells anyway. */
void linedisp_line_erase_right(struct linedisp_line *line, const struct linedisp_grid *grid)
{
	if (line->positioned) {
		line->reach = grid->cells;
		line->edited = true;
	} else if (linedisp_line_content(line, line->len) != LINEDISP_CONTENT_TEXT) {
		line->erase = true;
	}
}
