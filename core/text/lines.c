// SPDX-License-Identifier: GPL-2.0-only
/* Cutting one writer's bytes into lines, and choosing what each write shows. */
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "escape.h"
#include "lines.h"

static void draft_text(struct linedisp_lines *lines, size_t len)
{
	struct linedisp_draft *draft = &lines->draft;

	memcpy(draft->text, lines->line.bytes, len);
	draft->len = len;
	draft->has_text = true;
	linedisp_patch_clear(&draft->patch);
	lines->line.erase = false;
	lines->spoke = true;
}

static void draft_patch(struct linedisp_lines *lines)
{
	struct linedisp_patch *from = &lines->line.patch, *to = &lines->draft.patch;

	if (lines->line.erase)
		draft_text(lines, 0);

	linedisp_patch_apply(from, to->cells, lines->grid.cells);
	to->whole |= from->whole;
	to->colons |= from->colons;
	linedisp_patch_clear(from);
	lines->spoke = true;
}

/* Drafts the line's first @len bytes, unless they are blank or have been drafted. */
static int draft_line(struct linedisp_lines *lines, size_t len)
{
	struct linedisp_line *line = &lines->line;
	int ret;

	if (len <= lines->progress.shown && !line->edited)
		return 0;
	if (linedisp_is_utf16(line->bytes, len))
		return -EILSEQ;

	if (line->positioned) {
		ret = linedisp_line_place(line, &lines->grid, len);
		if (ret)
			return ret;
		draft_patch(lines);
	} else if (linedisp_line_content(line, len) == LINEDISP_CONTENT_TEXT) {
		draft_text(lines, len);
	} else {
		return 0;
	}

	line->edited = false;
	lines->progress.shown = len;
	lines->progress.spoke = true;
	return 0;
}

/* An erasure stays pending, to be shown together with the text that follows it. */
static void start_line(struct linedisp_lines *lines)
{
	bool erase = lines->line.erase;

	linedisp_line_clear(&lines->line);
	lines->line.erase = erase;
	lines->progress.shown = 0;
	lines->progress.spoke = false;
	lines->progress.refusal = 0;
}

/* Feeding goes on after an error, to learn whether the next write starts a line. */
static void check(struct linedisp_lines *lines, int error)
{
	if (!error)
		return;

	lines->write.error = lines->write.error ?: error;
	start_line(lines);
	lines->progress.refusal = error;
}

/* Spaces that a meter prints over its last value, rather than the blank end of a file. */
static bool wipes(const struct linedisp_lines *lines, size_t len)
{
	return !lines->write.text && !lines->progress.held && !lines->line.positioned &&
	       linedisp_line_content(&lines->line, len) == LINEDISP_CONTENT_SPACES;
}

static void end_line(struct linedisp_lines *lines, u8 byte)
{
	struct linedisp_progress *progress = &lines->progress;

	if (byte != '\n' || !progress->after_cr) {
		check(lines, draft_line(lines, lines->line.len));
		lines->write.end = true;
		lines->write.ended_text |= progress->spoke || progress->refusal;
		lines->write.wiped |= wipes(lines, lines->line.len);
		start_line(lines);
	}

	/* "\r42" is a progress report that overwrites the last, not half of a line. */
	progress->held = byte != '\r' || lines->write.text;
}

/* Like a leading CR, a jump at the start of a write begins something that is whole. */
static void note_jump(struct linedisp_lines *lines)
{
	lines->progress.held &= lines->write.text || lines->write.end;
	lines->progress.refusal = 0;
}

static int start_anew(struct linedisp_lines *lines, bool erase)
{
	check(lines, draft_line(lines, lines->line.len));
	lines->write.ended_text |= lines->progress.spoke;
	note_jump(lines);
	lines->line.erase |= erase;
	return linedisp_line_restart(&lines->line);
}

static int move_to(struct linedisp_lines *lines, unsigned int column)
{
	struct linedisp_line *line = &lines->line;
	int ret = linedisp_line_place(line, &lines->grid, line->len);

	/* A message that has to scroll has no cells to come back to. */
	if (ret && !line->positioned && column == 1)
		return start_anew(lines, false);

	check(lines, ret);
	note_jump(lines);
	return linedisp_line_move(line, column);
}

static int obey(struct linedisp_lines *lines, struct linedisp_escape escape)
{
	const struct linedisp_grid *grid = &lines->grid;
	unsigned int count = max_t(unsigned int, escape.value, 1);
	struct linedisp_line *line = &lines->line;

	/* Afterwards it might no longer look like it. */
	if (linedisp_is_utf16(line->bytes, line->len))
		return -EILSEQ;

	switch (escape.kind) {
	case LINEDISP_ESCAPE_COLUMN:
		return move_to(lines, count);
	case LINEDISP_ESCAPE_HOME:
		return start_anew(lines, false);
	case LINEDISP_ESCAPE_ERASE_ALL:
		return start_anew(lines, true);
	case LINEDISP_ESCAPE_ERASE_LEFT:
		return line->positioned ? linedisp_line_erase_left(line, grid) :
					  start_anew(lines, true);
	case LINEDISP_ESCAPE_ERASE_RIGHT:
		if (!lines->progress.refusal)
			linedisp_line_erase_right(line, grid);
		return 0;
	case LINEDISP_ESCAPE_BACK:
		return linedisp_line_back(line, grid, count);
	case LINEDISP_ESCAPE_FORWARD:
		return lines->progress.refusal ?: linedisp_line_forward(line, grid, count);
	case LINEDISP_ESCAPE_SAVE:
		line->saved = line->len;
		return 0;
	case LINEDISP_ESCAPE_RESTORE:
		return line->saved ? linedisp_line_truncate(line, grid, line->saved) :
				     start_anew(lines, false);
	default:
		return 0;
	}
}

/* Returns false if the line's last byte broke the escape off instead of ending it. */
static bool finish_escape(struct linedisp_lines *lines)
{
	struct linedisp_line *line = &lines->line;
	size_t len = line->escape_len;
	struct linedisp_escape escape;

	escape = linedisp_parse_escape(line->bytes + line->len - len, len, &line->ink);
	line->escape_len = 0;
	if (escape.len < len) {
		/* Dropped, or it would swallow what comes to follow it after an edit. */
		line->len -= len;
		return false;
	}

	if (escape.kind == LINEDISP_ESCAPE_PATTERN) {
		lines->write.text = true;
		check(lines, lines->progress.refusal);
	} else if (escape.kind != LINEDISP_ESCAPE_NONE) {
		line->len -= len;
		check(lines, obey(lines, escape));
	}
	return true;
}

static int store(struct linedisp_line *line, u8 byte)
{
	if (line->len == LINEDISP_MAX_LINE)
		return linedisp_is_utf16(line->bytes, line->len) ? -EILSEQ : -EMSGSIZE;

	line->bytes[line->len++] = byte;
	return 0;
}

/* Returns false if @byte is not part of an escape. */
static bool extend_escape(struct linedisp_lines *lines, u8 byte)
{
	struct linedisp_line *line = &lines->line;
	int ret;

	while (line->escape_len || byte == LINEDISP_ESC) {
		ret = store(line, byte);
		if (ret) {
			check(lines, ret);
			return true;
		}

		line->escape_len++;
		if (linedisp_escape_goes_on(line->bytes + line->len - line->escape_len,
					    line->escape_len) || finish_escape(lines))
			return true;
	}
	return false;
}

static int extend_line(struct linedisp_lines *lines, u8 byte)
{
	if (lines->progress.refusal)
		return lines->progress.refusal;
	if (byte == '\b')
		return obey(lines, (struct linedisp_escape){ LINEDISP_ESCAPE_BACK });

	lines->write.text |= byte > ' ';
	return store(&lines->line, byte);
}

/* The line's length without a last escape or character whose rest may still come. */
static size_t arrived(const struct linedisp_line *line)
{
	return line->escape_len ? line->len - line->escape_len :
				  linedisp_whole_chars(line->bytes, line->len);
}

/* Whether the line has more than escapes. */
static bool has_begun(const struct linedisp_line *line)
{
	return linedisp_line_content(line, line->len) != LINEDISP_CONTENT_NONE ||
	       !linedisp_patch_is_empty(&line->patch);
}

static bool must_wait(const struct linedisp_lines *lines)
{
	return lines->progress.held && has_begun(&lines->line);
}

static void remember(struct linedisp_lines *lines)
{
	linedisp_line_copy(&lines->before.line, &lines->line);
	lines->before.progress = lines->progress;
}

void linedisp_lines_begin(struct linedisp_lines *lines, const struct linedisp_grid *grid)
{
	lines->grid = *grid;
	lines->draft.has_text = false;
	linedisp_patch_clear(&lines->draft.patch);
	memset(&lines->write, 0, sizeof(lines->write));
	lines->progress.held = must_wait(lines);
	remember(lines);
}

/* Stores the plain characters at the start of @bytes, which need no more. Returns their number. */
static size_t take_plain(struct linedisp_lines *lines, const u8 *bytes, size_t len)
{
	struct linedisp_line *line = &lines->line;
	u8 *to = line->bytes + line->len, seen = ' ';
	size_t i;

	if (line->escape_len || lines->progress.refusal)
		return 0;

	len = min(len, LINEDISP_MAX_LINE - line->len);
	for (i = 0; i < len && linedisp_is_plain(bytes[i]); i++) {
		to[i] = bytes[i];
		seen |= bytes[i];
	}
	line->len += i;
	lines->write.text |= seen != ' ';
	return i;
}

void linedisp_lines_feed(struct linedisp_lines *lines, const u8 *bytes, size_t len)
{
	const u8 *end = bytes + len;

	if (!len)
		return;

	lines->wrote = true;
	lines->broken_off = false;
	while (bytes < end) {
		size_t taken = 0;

		if (linedisp_is_line_end(*bytes)) {
			end_line(lines, *bytes);
		} else {
			taken = take_plain(lines, bytes, end - bytes);
			if (!taken && !extend_escape(lines, *bytes))
				check(lines, extend_line(lines, *bytes));
		}

		lines->progress.after_cr = *bytes == '\r';
		bytes += taken ?: 1;
	}
}

/*
 * Drops the write, and the line that it was part of. If that line goes on in
 * later writes they are refused too, or its tail would pass for a message.
 */
static int refuse(struct linedisp_lines *lines)
{
	int error = lines->write.error;

	if (has_begun(&lines->line))
		check(lines, error);
	if (error == -EILSEQ)
		start_line(lines);

	lines->line.erase = false;
	lines->broken_off = true;
	return error;
}

static bool clears(const struct linedisp_lines *lines)
{
	if (lines->line.len)
		return wipes(lines, arrived(&lines->line));
	if (lines->write.wiped && !lines->write.text)
		return true;
	return lines->write.end && !lines->write.ended_text;
}

int linedisp_lines_end(struct linedisp_lines *lines)
{
	bool waits = must_wait(lines);

	if (!waits)
		check(lines, draft_line(lines, arrived(&lines->line)));
	if (lines->write.error)
		return refuse(lines);

	if (!waits && (lines->line.erase || clears(lines)))
		draft_text(lines, 0);
	return 0;
}

int linedisp_lines_close(struct linedisp_lines *lines)
{
	if (lines->broken_off)
		return 0;

	check(lines, draft_line(lines, lines->line.len));

	/* Nothing but blanks is an empty message. */
	if (lines->line.erase || (lines->wrote && !lines->spoke))
		draft_text(lines, 0);
	return lines->write.error;
}

/* Follows begin, if the write starts a new line whatever came before it. */
void linedisp_lines_rewind(struct linedisp_lines *lines)
{
	lines->progress.after_cr = false;
	if (!lines->line.len && !lines->progress.spoke && !lines->progress.refusal)
		return;

	if (!lines->broken_off)
		draft_line(lines, lines->line.len);
	start_line(lines);
	lines->progress.held = false;
	remember(lines);
}

/* Comes before end, if the write has bytes that were not fed. */
void linedisp_lines_cut_short(struct linedisp_lines *lines)
{
	lines->progress.held = true;
	lines->broken_off = true;
}

/* Forgets the last write, which failed, so that it can be tried again. */
void linedisp_lines_undo(struct linedisp_lines *lines)
{
	bool spoke = lines->progress.spoke;

	linedisp_line_copy(&lines->line, &lines->before.line);
	lines->progress = lines->before.progress;
	lines->progress.spoke |= spoke;
	lines->broken_off = true;
}

/* Forgets the unfinished line of a writer that will never finish it. */
void linedisp_lines_abandon(struct linedisp_lines *lines)
{
	linedisp_line_clear(&lines->line);
	lines->progress = (struct linedisp_progress){};
	lines->broken_off = true;
}
