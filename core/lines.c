// SPDX-License-Identifier: GPL-2.0-only
/* Cutting one writer's bytes into lines, and choosing what each write shows. */
#include <linux/errno.h>
#include <linux/string.h>

#include "layout.h"
#include "lines.h"
#include "reader.h"

static bool is_line_end(u8 byte)
{
	return byte == '\n' || byte == '\r' || byte == '\f';
}

static void draft_text(struct linedisp_lines *lines, size_t len)
{
	struct linedisp_draft *draft = &lines->draft;

	memcpy(draft->text, lines->line, len);
	draft->len = len;
	draft->has_text = true;
	draft->patch.whole = 0;
	draft->patch.colons = 0;
}

/* Drafts the line's first @len bytes, unless they are blank or have been drafted. */
static int draft_line(struct linedisp_lines *lines, size_t len)
{
	struct linedisp_reader reader;

	if (len <= lines->shown)
		return 0;
	if (linedisp_is_utf16(lines->line, len))
		return -EILSEQ;

	linedisp_reader_init(&reader, (struct linedisp_text){ lines->line, len });
	if (!reader.more && !reader.column)
		return 0;

	lines->shown = len;
	lines->spoke = true;
	if (reader.column)
		return linedisp_layout_positioned(&lines->draft.patch, &lines->grid, &reader);

	draft_text(lines, len);
	return 0;
}

static void start_line(struct linedisp_lines *lines)
{
	lines->len = 0;
	lines->shown = 0;
	lines->refusal = 0;
}

static int end_line(struct linedisp_lines *lines, u8 byte)
{
	bool completes_crlf = byte == '\n' && lines->after_cr;
	int ret;

	/* "\r42" is a progress report that overwrites the last, not half of a line. */
	lines->held = byte != '\r' || lines->write.text;
	lines->after_cr = byte == '\r';
	if (completes_crlf)
		return 0;

	ret = draft_line(lines, lines->len);
	lines->write.end = true;
	lines->write.ended_text |= lines->shown || lines->refusal;
	start_line(lines);
	return ret;
}

static int extend_line(struct linedisp_lines *lines, u8 byte)
{
	if (lines->refusal)
		return lines->refusal;
	if (lines->len == LINEDISP_MAX_LINE)
		return linedisp_is_utf16(lines->line, lines->len) ? -EILSEQ : -EMSGSIZE;

	lines->line[lines->len++] = byte;
	lines->after_cr = false;
	lines->write.text = true;
	return 0;
}

void linedisp_lines_begin(struct linedisp_lines *lines, const struct linedisp_grid *grid)
{
	lines->grid = *grid;
	lines->draft.has_text = false;
	lines->draft.patch.whole = 0;
	lines->draft.patch.colons = 0;
	memset(&lines->write, 0, sizeof(lines->write));
	if (!lines->len)
		lines->held = false;
}

int linedisp_lines_feed(struct linedisp_lines *lines, const u8 *bytes, size_t len)
{
	int ret = 0;

	for (; len && !ret; bytes++, len--)
		ret = is_line_end(*bytes) ? end_line(lines, *bytes) : extend_line(lines, *bytes);
	return ret;
}

int linedisp_lines_end(struct linedisp_lines *lines)
{
	if (!lines->len && lines->write.end && !lines->write.ended_text)
		draft_text(lines, 0);

	if (lines->held)
		return 0;
	return draft_line(lines, linedisp_whole_chars(lines->line, lines->len));
}

/*
 * Drops the write, and the line that it was part of. If that line goes on in
 * later writes they are refused too, or its tail would pass for a message.
 */
void linedisp_lines_refuse(struct linedisp_lines *lines, int error, u8 last_byte)
{
	start_line(lines);
	lines->after_cr = last_byte == '\r';
	if (!is_line_end(last_byte) && (error == -EMSGSIZE || error == -ERANGE))
		lines->refusal = error;
}

int linedisp_lines_close(struct linedisp_lines *lines)
{
	int ret = draft_line(lines, lines->len);

	/* Nothing but blanks, as from clear(1), is an empty message. */
	if (!ret && !lines->spoke && (lines->len || lines->write.end))
		draft_text(lines, 0);
	return ret;
}
