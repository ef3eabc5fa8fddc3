// SPDX-License-Identifier: GPL-2.0-only
/* Cutting one writer's bytes into lines, and choosing what each write shows. */
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "escape.h"
#include "writer.h"

static void draft_text(struct linedisp_writer *writer, size_t len)
{
	struct linedisp_draft *draft = &writer->draft;

	memcpy(draft->text, writer->line.bytes, len);
	draft->len = len;
	draft->has_text = true;
	linedisp_patch_clear(&draft->patch);
	writer->line.erase = false;
	writer->spoke = true;
}

static void draft_patch(struct linedisp_writer *writer)
{
	struct linedisp_patch *from = &writer->line.patch, *to = &writer->draft.patch;

	if (writer->line.erase)
		draft_text(writer, 0);

	linedisp_patch_apply(from, to->cells, writer->grid.cells);
	to->whole |= from->whole;
	to->colons |= from->colons;
	linedisp_patch_clear(from);
	writer->spoke = true;
}

/* Drafts the line's first @len bytes, unless they are blank or have been drafted. */
static int draft_line(struct linedisp_writer *writer, size_t len)
{
	struct linedisp_line *line = &writer->line;
	int ret;

	if (len <= writer->progress.shown && !line->edited)
		return 0;
	if (linedisp_is_utf16(line->bytes, len))
		return -EILSEQ;

	if (line->positioned) {
		ret = linedisp_line_place(line, &writer->grid, len);
		if (ret)
			return ret;
		draft_patch(writer);
	} else if (linedisp_line_content(line, len) == LINEDISP_CONTENT_TEXT) {
		draft_text(writer, len);
	} else {
		return 0;
	}

	line->edited = false;
	writer->progress.shown = len;
	writer->progress.spoke = true;
	return 0;
}

/* An erasure stays pending, to be shown together with the text that follows it. */
static void start_line(struct linedisp_writer *writer)
{
	bool erase = writer->line.erase;

	linedisp_line_clear(&writer->line);
	writer->line.erase = erase;
	writer->progress.shown = 0;
	writer->progress.spoke = false;
	writer->progress.refusal = 0;
}

/* Feeding goes on after an error, to learn whether the next write starts a line. */
static void check(struct linedisp_writer *writer, int error)
{
	if (!error)
		return;

	writer->write.error = writer->write.error ?: error;
	start_line(writer);
	writer->progress.refusal = error;
}

/* Spaces that a meter prints over its last value, rather than the blank end of a file. */
static bool wipes(const struct linedisp_writer *writer, size_t len)
{
	return !writer->write.text && !writer->progress.held && !writer->line.positioned &&
	       linedisp_line_content(&writer->line, len) == LINEDISP_CONTENT_SPACES;
}

static void end_line(struct linedisp_writer *writer, u8 byte)
{
	struct linedisp_progress *progress = &writer->progress;

	if (byte != '\n' || !progress->after_cr) {
		check(writer, draft_line(writer, writer->line.len));
		writer->write.end = true;
		writer->write.ended_text |= progress->spoke || progress->refusal;
		writer->write.wiped |= wipes(writer, writer->line.len);
		start_line(writer);
	}

	/* "\r42" is a progress report that overwrites the last, not half of a line. */
	progress->held = byte != '\r' || writer->write.text;
}

/* Like a leading CR, a jump at the start of a write begins something that is whole. */
static void note_jump(struct linedisp_writer *writer)
{
	writer->progress.held &= writer->write.text || writer->write.end;
	writer->progress.refusal = 0;
}

static int start_anew(struct linedisp_writer *writer, bool erase)
{
	check(writer, draft_line(writer, writer->line.len));
	writer->write.ended_text |= writer->progress.spoke;
	note_jump(writer);
	writer->line.erase |= erase;
	return linedisp_line_restart(&writer->line);
}

static int move_to(struct linedisp_writer *writer, unsigned int column)
{
	struct linedisp_line *line = &writer->line;
	int ret = linedisp_line_place(line, &writer->grid, line->len);

	/* A message that has to scroll has no cells to come back to. */
	if (ret && !line->positioned && column == 1)
		return start_anew(writer, false);

	check(writer, ret);
	note_jump(writer);
	return linedisp_line_move(line, column);
}

static int obey(struct linedisp_writer *writer, struct linedisp_escape escape)
{
	const struct linedisp_grid *grid = &writer->grid;
	unsigned int count = max_t(unsigned int, escape.value, 1);
	struct linedisp_line *line = &writer->line;

	/* Afterwards it might no longer look like it. */
	if (linedisp_is_utf16(line->bytes, line->len))
		return -EILSEQ;

	switch (escape.kind) {
	case LINEDISP_ESCAPE_COLUMN:
		return move_to(writer, count);
	case LINEDISP_ESCAPE_HOME:
		return start_anew(writer, false);
	case LINEDISP_ESCAPE_ERASE_ALL:
		return start_anew(writer, true);
	case LINEDISP_ESCAPE_ERASE_LEFT:
		return line->positioned ? linedisp_line_erase_left(line, grid) :
					  start_anew(writer, true);
	case LINEDISP_ESCAPE_ERASE_RIGHT:
		if (!writer->progress.refusal)
			linedisp_line_erase_right(line, grid);
		return 0;
	case LINEDISP_ESCAPE_BACK:
		return linedisp_line_back(line, grid, count);
	case LINEDISP_ESCAPE_FORWARD:
		return writer->progress.refusal ?: linedisp_line_forward(line, grid, count);
	case LINEDISP_ESCAPE_SAVE:
		line->saved = line->len;
		return 0;
	case LINEDISP_ESCAPE_RESTORE:
		return line->saved ? linedisp_line_truncate(line, grid, line->saved) :
				     start_anew(writer, false);
	default:
		return 0;
	}
}

/* Returns false if the line's last byte broke the escape off instead of ending it. */
static bool finish_escape(struct linedisp_writer *writer)
{
	struct linedisp_line *line = &writer->line;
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
		writer->write.text = true;
		check(writer, writer->progress.refusal);
	} else if (escape.kind != LINEDISP_ESCAPE_NONE) {
		line->len -= len;
		check(writer, obey(writer, escape));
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
static bool extend_escape(struct linedisp_writer *writer, u8 byte)
{
	struct linedisp_line *line = &writer->line;
	int ret;

	while (line->escape_len || byte == LINEDISP_ESC) {
		ret = store(line, byte);
		if (ret) {
			check(writer, ret);
			return true;
		}

		line->escape_len++;
		if (linedisp_escape_goes_on(line->bytes + line->len - line->escape_len,
					    line->escape_len) || finish_escape(writer))
			return true;
	}
	return false;
}

static int extend_line(struct linedisp_writer *writer, u8 byte)
{
	if (writer->progress.refusal)
		return writer->progress.refusal;
	if (byte == '\b')
		return obey(writer, (struct linedisp_escape){ LINEDISP_ESCAPE_BACK });

	writer->write.text |= byte > ' ';
	return store(&writer->line, byte);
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

static bool must_wait(const struct linedisp_writer *writer)
{
	return writer->progress.held && has_begun(&writer->line);
}

static void remember(struct linedisp_writer *writer)
{
	linedisp_line_copy(&writer->before.line, &writer->line);
	writer->before.progress = writer->progress;
}

void linedisp_writer_begin(struct linedisp_writer *writer, const struct linedisp_grid *grid)
{
	writer->grid = *grid;
	writer->draft.has_text = false;
	linedisp_patch_clear(&writer->draft.patch);
	memset(&writer->write, 0, sizeof(writer->write));
	writer->progress.held = must_wait(writer);
	remember(writer);
}

/* Stores the plain characters at the start of @bytes, which need no more. Returns their number. */
static size_t take_plain(struct linedisp_writer *writer, const u8 *bytes, size_t len)
{
	struct linedisp_line *line = &writer->line;
	u8 *to = line->bytes + line->len, seen = ' ';
	size_t i;

	if (line->escape_len || writer->progress.refusal)
		return 0;

	len = min(len, LINEDISP_MAX_LINE - line->len);
	for (i = 0; i < len && linedisp_is_plain(bytes[i]); i++) {
		to[i] = bytes[i];
		seen |= bytes[i];
	}
	line->len += i;
	writer->write.text |= seen != ' ';
	return i;
}

void linedisp_writer_feed(struct linedisp_writer *writer, const u8 *bytes, size_t len)
{
	const u8 *end = bytes + len;

	if (!len)
		return;

	writer->wrote = true;
	writer->broken_off = false;
	while (bytes < end) {
		size_t taken = 0;

		if (linedisp_is_line_end(*bytes)) {
			end_line(writer, *bytes);
		} else {
			taken = take_plain(writer, bytes, end - bytes);
			if (!taken && !extend_escape(writer, *bytes))
				check(writer, extend_line(writer, *bytes));
		}

		writer->progress.after_cr = *bytes == '\r';
		bytes += taken ?: 1;
	}
}

/*
 * Drops the write, and the line that it was part of. If that line goes on in
 * later writes they are refused too, or its tail would pass for a message.
 */
static int refuse(struct linedisp_writer *writer)
{
	int error = writer->write.error;

	if (has_begun(&writer->line))
		check(writer, error);
	if (error == -EILSEQ)
		start_line(writer);

	writer->line.erase = false;
	writer->broken_off = true;
	return error;
}

static bool clears(const struct linedisp_writer *writer)
{
	if (writer->line.len)
		return wipes(writer, arrived(&writer->line));
	if (writer->write.wiped && !writer->write.text)
		return true;
	return writer->write.end && !writer->write.ended_text;
}

int linedisp_writer_end(struct linedisp_writer *writer)
{
	bool waits = must_wait(writer);

	if (!waits)
		check(writer, draft_line(writer, arrived(&writer->line)));
	if (writer->write.error)
		return refuse(writer);

	if (!waits && (writer->line.erase || clears(writer)))
		draft_text(writer, 0);
	return 0;
}

int linedisp_writer_close(struct linedisp_writer *writer)
{
	if (writer->broken_off)
		return 0;

	check(writer, draft_line(writer, writer->line.len));

	/* Nothing but blanks is an empty message. */
	if (writer->line.erase || (writer->wrote && !writer->spoke))
		draft_text(writer, 0);
	return writer->write.error;
}

/* Follows begin, if the write starts a new line whatever came before it. */
void linedisp_writer_rewind(struct linedisp_writer *writer)
{
	writer->progress.after_cr = false;
	if (!writer->line.len && !writer->progress.spoke && !writer->progress.refusal)
		return;

	if (!writer->broken_off)
		draft_line(writer, writer->line.len);
	start_line(writer);
	writer->progress.held = false;
	remember(writer);
}

/* Comes before end, if the write has bytes that were not fed. */
void linedisp_writer_cut_short(struct linedisp_writer *writer)
{
	writer->progress.held = true;
	writer->broken_off = true;
}

/* Forgets the last write, which failed, so that it can be tried again. */
void linedisp_writer_undo(struct linedisp_writer *writer)
{
	bool spoke = writer->progress.spoke;

	linedisp_line_copy(&writer->line, &writer->before.line);
	writer->progress = writer->before.progress;
	writer->progress.spoke |= spoke;
	writer->broken_off = true;
}

/* Forgets the unfinished line of a writer that will never finish it. */
void linedisp_writer_abandon(struct linedisp_writer *writer)
{
	linedisp_line_clear(&writer->line);
	writer->progress = (struct linedisp_progress){};
	writer->broken_off = true;
}
