// SPDX-License-Identifier: GPL-2.0-only
/* Cutting one writer's bytes into lines, and choosing what each write shows. */
#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/nls.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "escape.h"
#include "writer.h"

struct linedisp_writer *linedisp_writer_alloc(void)
{
	struct linedisp_writer *writer = kzalloc(sizeof(*writer), GFP_KERNEL_ACCOUNT);

	if (!writer)
		return NULL;
	if (linedisp_text_init(&writer->line.text) || linedisp_text_init(&writer->draft.text) ||
	    linedisp_text_init(&writer->before.line.text)) {
		linedisp_writer_free(writer);
		return NULL;
	}
	return writer;
}

/* @writer may be NULL. */
void linedisp_writer_free(struct linedisp_writer *writer)
{
	if (!writer)
		return;

	linedisp_alert_drop_all(&writer->draft.alerts);
	linedisp_text_free(&writer->line.text);
	linedisp_text_free(&writer->draft.text);
	linedisp_text_free(&writer->before.line.text);
	kfree(writer);
}

static void note(struct linedisp_writer *writer, enum linedisp_holds what)
{
	writer->write.holds = max(writer->write.holds, what);
}

static bool holds_text(const struct linedisp_writer *writer)
{
	return writer->write.holds == LINEDISP_HOLDS_TEXT;
}

/* Makes the draft's text the message. */
static void draft_message(struct linedisp_writer *writer)
{
	if (!writer->draft.has_text)
		writer->draft.amends |= writer->progress.drafted != LINEDISP_DRAFTED_WHOLE;
	writer->draft.has_text = true;
	writer->draft.unfinished = false;
	linedisp_patch_clear(&writer->draft.patch);
	writer->line.erase = false;
	writer->spoke = true;
}

static void draft_blank(struct linedisp_writer *writer)
{
	linedisp_text_clear(&writer->draft.text);
	draft_message(writer);
}

static void draft_patch(struct linedisp_writer *writer)
{
	struct linedisp_patch *from = &writer->line.patch, *to = &writer->draft.patch;

	if (writer->line.erase)
		draft_blank(writer);

	linedisp_patch_apply(from, to->cells, writer->grid.cells);
	to->whole |= from->whole;
	to->colons |= from->colons;
	linedisp_patch_clear(from);
	writer->line.placed = 0;
	writer->spoke = true;
}

/* Drafts the line, unless it is blank or has been drafted. @len may leave out half an escape. */
static int draft_line(struct linedisp_writer *writer, unsigned int len)
{
	struct linedisp_line *line = &writer->line;
	int ret;

	if (line->alert || (len < max(writer->progress.shown, 1U) && !line->edited))
		return 0;

	if (line->column) {
		ret = linedisp_line_place(line, &writer->grid);
		if (ret)
			return ret;
		draft_patch(writer);
	} else if (linedisp_line_has_text(line)) {
		ret = linedisp_text_copy(&writer->draft.text, &line->text);
		if (ret)
			return ret;
		if (len < line->text.len)
			linedisp_text_truncate(&writer->draft.text, len);
		draft_message(writer);
	} else {
		return 0;
	}

	line->edited = false;
	writer->progress.shown = len + 1;
	return 0;
}

/* For a line that has ended. An alert is never shown before that. */
static int draft_whole_line(struct linedisp_writer *writer)
{
	struct linedisp_line *line = &writer->line;

	if (line->alert)
		return linedisp_alert_add(&writer->draft.alerts, &line->text, line->alert);
	return draft_line(writer, line->text.len);
}

/* An alert's edits do nothing to what lies beneath it. */
static bool erases(const struct linedisp_writer *writer)
{
	return writer->line.erase && !writer->line.alert;
}

/* An erasure stays pending, to be shown together with the text that follows it. */
static void start_line(struct linedisp_writer *writer)
{
	bool erase = erases(writer);

	linedisp_line_clear(&writer->line);
	writer->line.erase = erase;
	writer->progress.shown = 0;
	writer->progress.refusal = 0;
	writer->progress.half_len = 0;
}

/* Feeding goes on after an error, to learn whether the next write starts a line. */
static void check(struct linedisp_writer *writer, int error)
{
	if (!error)
		return;

	if (!writer->write.error)
		writer->write.error = error;
	start_line(writer);
	writer->progress.refusal = error;
}

/* Spaces that a meter prints over its last value, rather than the blank end of a file. */
static bool wipes(const struct linedisp_writer *writer)
{
	const struct linedisp_line *line = &writer->line;

	return !holds_text(writer) && !writer->progress.held && !line->column && !line->alert &&
	       line->text.count && !linedisp_line_has_text(line);
}

static void end_line(struct linedisp_writer *writer, u8 byte)
{
	struct linedisp_progress *progress = &writer->progress;

	if (byte != '\n' || !progress->after_cr) {
		check(writer, draft_whole_line(writer));
		note(writer, progress->shown || progress->refusal || writer->line.alert ?
			     LINEDISP_HOLDS_END_OF_TEXT : LINEDISP_HOLDS_EMPTY_LINE);
		if (wipes(writer))
			note(writer, LINEDISP_HOLDS_WIPE);
		if (linedisp_line_has_text(&writer->line))
			progress->drafted = LINEDISP_DRAFTED_WHOLE;
		start_line(writer);
	}

	/* "\r42" is a progress report that overwrites the last, not half of a line. */
	progress->held = byte != '\r' || holds_text(writer);
}

/* An edit shows that the value before it was whole. Like a leading CR, it begins the next. */
static void note_edit(struct linedisp_writer *writer)
{
	writer->progress.held &= writer->write.holds != LINEDISP_HOLDS_NOTHING;
	writer->write.follows_text = false;
	if (writer->progress.drafted == LINEDISP_DRAFTED_PART)
		writer->progress.drafted = LINEDISP_DRAFTED_WHOLE;
}

/* After a jump nothing of a refused line is left. */
static void note_jump(struct linedisp_writer *writer)
{
	note_edit(writer);
	writer->progress.refusal = 0;
}

static int start_anew(struct linedisp_writer *writer, bool erase)
{
	check(writer, draft_line(writer, writer->line.text.len));
	note_jump(writer);
	if (writer->progress.shown)
		note(writer, LINEDISP_HOLDS_END_OF_TEXT);
	writer->line.erase |= erase;
	return linedisp_line_restart(&writer->line);
}

static int back(struct linedisp_writer *writer, unsigned int count)
{
	note_edit(writer);
	return linedisp_line_back(&writer->line, &writer->grid, count);
}

static int restore(struct linedisp_writer *writer)
{
	struct linedisp_line *line = &writer->line;

	/* The start of a message is as good as no saved place. */
	if (line->saved <= !line->column)
		return start_anew(writer, false);

	note_edit(writer);
	return linedisp_line_truncate(line, &writer->grid, line->saved - 1);
}

static int move_to(struct linedisp_writer *writer, unsigned int column)
{
	struct linedisp_line *line = &writer->line;
	int ret;

	/* An alert has the whole display, and so no cells to keep. */
	if (line->alert)
		return column == 1 ? start_anew(writer, false) : 0;

	ret = linedisp_line_place(line, &writer->grid);

	/* A message that has to scroll has no cells to come back to. */
	if (ret && !line->column && column == 1)
		return start_anew(writer, false);

	check(writer, ret);
	note_jump(writer);
	return linedisp_line_move(line, column);
}

/* Whether the line is an alert, or has more than escapes. */
static bool has_begun(const struct linedisp_writer *writer)
{
	const struct linedisp_line *line = &writer->line;

	return line->text.count || (writer->progress.half_len && !line->escape_len) ||
	       line->alert || !linedisp_patch_is_empty(&line->patch);
}

/* Anywhere but at the start of a line, the escape is like an unknown one. */
static int start_alert(struct linedisp_writer *writer, unsigned int seconds)
{
	if (has_begun(writer) || writer->line.column || writer->progress.refusal)
		return writer->progress.refusal;
	if (!seconds || seconds > LINEDISP_MAX_ALERT_SECONDS)
		return -ERANGE;

	if (writer->line.erase)
		draft_blank(writer);
	writer->line.alert = seconds;
	writer->progress.shown = 0;
	writer->spoke = true;
	note(writer, LINEDISP_HOLDS_TEXT);
	return 0;
}

static int obey(struct linedisp_writer *writer, struct linedisp_escape escape)
{
	const struct linedisp_grid *grid = &writer->grid;
	unsigned int count = max_t(unsigned int, escape.value, 1);
	struct linedisp_line *line = &writer->line;

	switch (escape.kind) {
	case LINEDISP_ESCAPE_COLUMN:
		return move_to(writer, count);
	case LINEDISP_ESCAPE_HOME:
		return start_anew(writer, false);
	case LINEDISP_ESCAPE_ERASE:
		if (escape.value == LINEDISP_ERASE_LEFT && line->column)
			return linedisp_line_erase_left(line, grid);
		if (escape.value != LINEDISP_ERASE_RIGHT)
			return start_anew(writer, true);
		if (!writer->progress.refusal)
			linedisp_line_erase_right(line, grid);
		return 0;
	case LINEDISP_ESCAPE_BACK:
		return back(writer, count);
	case LINEDISP_ESCAPE_FORWARD:
		if (writer->progress.refusal)
			return writer->progress.refusal;
		return linedisp_line_forward(line, grid, count);
	case LINEDISP_ESCAPE_SAVE:
		line->saved = line->text.len + 1;
		return 0;
	case LINEDISP_ESCAPE_RESTORE:
		return restore(writer);
	case LINEDISP_ESCAPE_ALERT:
		return start_alert(writer, escape.value);
	case LINEDISP_ESCAPE_REGION:
		/* A full-screen program goes on to edit a screen that we don't have. */
		writer->refusal = -EINVAL;
		return writer->refusal;
	default:
		return 0;
	}
}

/* Adds a character to the escape that is arriving. Returns false if it can't be part of that. */
static bool extend_escape(struct linedisp_writer *writer, const u8 *bytes, unsigned int size)
{
	struct linedisp_text *text = &writer->line.text;
	unsigned int len = writer->line.escape_len + size;
	int ret = linedisp_text_add_bytes(text, bytes, size);
	enum linedisp_escape_state state;
	struct linedisp_escape escape;

	check(writer, ret);
	if (ret)
		return true;

	bytes = text->bytes + text->len - len;
	state = linedisp_escape_state(bytes, len);
	writer->line.escape_len = state == LINEDISP_ESCAPE_GOES_ON ? len : 0;
	if (state == LINEDISP_ESCAPE_BROKEN) {
		/* Dropped, or it would swallow what comes to follow it after an edit. */
		text->len -= len;
		return false;
	}
	if (state == LINEDISP_ESCAPE_GOES_ON)
		return true;

	escape = linedisp_parse_escape(bytes, len, &text->ink);
	if (escape.kind == LINEDISP_ESCAPE_PATTERN) {
		note(writer, LINEDISP_HOLDS_TEXT);
		linedisp_text_add_pattern(text, escape.value);
		check(writer, writer->progress.refusal);
	} else if (escape.kind != LINEDISP_ESCAPE_NONE) {
		text->len -= len;
		check(writer, obey(writer, escape));
	}
	return true;
}

static void put_char(struct linedisp_writer *writer, u32 codepoint, const u8 *bytes,
		     unsigned int len)
{
	if (writer->line.escape_len && extend_escape(writer, bytes, len))
		return;

	if (codepoint == LINEDISP_ESC) {
		extend_escape(writer, bytes, len);
	} else if (writer->progress.refusal) {
		check(writer, writer->progress.refusal);
	} else if (codepoint == '\b') {
		check(writer, back(writer, 1));
	} else {
		check(writer, linedisp_line_add_char(&writer->line, codepoint, bytes, len));
		if (codepoint > ' ' && linedisp_line_has_text(&writer->line))
			note(writer, LINEDISP_HOLDS_TEXT);
	}
}

/* Takes the bytes that have been kept as one character. An escape has them already. */
static void put_half(struct linedisp_writer *writer, u32 codepoint)
{
	unsigned int len = writer->progress.half_len;

	writer->progress.half_len = 0;
	if (len && !writer->line.escape_len)
		put_char(writer, codepoint, writer->progress.half, len);
}

/* For a byte of a character that is split between writes, or of none at all. */
static void keep_byte(struct linedisp_writer *writer, u8 byte)
{
	struct linedisp_progress *progress = &writer->progress;
	u32 codepoint;

	if (!writer->line.escape_len || !extend_escape(writer, &byte, 1))
		check(writer, progress->refusal);
	if (progress->refusal)
		return;

	progress->half[progress->half_len++] = byte;
	if (utf8_to_utf32(progress->half, progress->half_len, &codepoint) > 0)
		put_half(writer, codepoint);
	else if (!linedisp_is_half_char(progress->half, progress->half_len))
		check(writer, -EILSEQ);
}

/* Most text is printable ASCII, which is taken in one go. Returns its length. */
static int put_plain(struct linedisp_writer *writer, const u8 *bytes, int size)
{
	int len, most = min_t(int, size, LINEDISP_MAX_LINE - writer->line.text.len);
	u8 seen = ' ';

	if (writer->line.escape_len || writer->progress.refusal)
		return 0;

	for (len = 0; len < most && linedisp_is_plain(bytes[len]); len++)
		seen |= bytes[len];
	if (seen != ' ')
		note(writer, LINEDISP_HOLDS_TEXT);
	else if (writer->progress.after_cr)
		writer->write.follows_text = false; /* These spaces go over that text. */
	if (len)
		check(writer, linedisp_line_add_plain(&writer->line, bytes, len));
	return len;
}

/* Takes at least one of @size bytes, and returns how many. */
static int put_next(struct linedisp_writer *writer, const u8 *bytes, int size)
{
	u32 codepoint = *bytes;
	int len = 1;

	if (linedisp_is_line_end(*bytes)) {
		/* Half a character is what `cut -c` leaves of one. */
		put_half(writer, LINEDISP_HALF_CHAR);
		end_line(writer, *bytes);
		return 1;
	}

	if (!isascii(*bytes)) {
		len = writer->progress.half_len ? -1 : utf8_to_utf32(bytes, size, &codepoint);
		if (len < 0) {
			keep_byte(writer, *bytes);
			return 1;
		}
	} else if (writer->progress.half_len) {
		check(writer, -EILSEQ);
	} else if (linedisp_is_plain(*bytes)) {
		len = put_plain(writer, bytes, size);
		if (len)
			return len;
		len = 1;
	}

	put_char(writer, codepoint, bytes, len);
	return len;
}

/* Whether nothing of the line has arrived, not even an escape. */
static bool is_empty(const struct linedisp_writer *writer)
{
	return !writer->line.text.len && !writer->line.column && !writer->line.alert &&
	       !writer->progress.half_len;
}

static bool must_wait(const struct linedisp_writer *writer)
{
	return writer->progress.held && has_begun(writer);
}

static int remember(struct linedisp_writer *writer)
{
	writer->before.progress = writer->progress;
	return linedisp_line_copy(&writer->before.line, &writer->line);
}

int linedisp_writer_begin(struct linedisp_writer *writer, const struct linedisp_grid *grid)
{
	int ret = writer->refusal;

	/* The layer may have kept the last draft's memory. */
	if (!ret && !writer->draft.text.room)
		ret = linedisp_text_init(&writer->draft.text);
	if (ret)
		return ret;

	ret = linedisp_text_set_alphabet(&writer->line.text, grid->alphabet);
	if (ret)
		return ret;

	writer->grid = *grid;
	writer->line.placed = 0;
	writer->draft.has_text = false;
	writer->draft.queued = false;
	linedisp_alert_drop_all(&writer->draft.alerts);
	writer->draft.amends = writer->progress.drafted == LINEDISP_DRAFTED_UNDONE;
	linedisp_patch_clear(&writer->draft.patch);
	memset(&writer->write, 0, sizeof(writer->write));
	writer->progress.held = must_wait(writer);
	return remember(writer);
}

void linedisp_writer_feed(struct linedisp_writer *writer, const u8 *bytes, size_t len)
{
	const u8 *end = bytes + len;

	if (!len)
		return;

	writer->intact = true;
	while (bytes < end) {
		bytes += put_next(writer, bytes, end - bytes);
		writer->progress.after_cr = bytes[-1] == '\r';
	}
}

/*
 * Drops the write, and the line that it was part of. If that line goes on in
 * later writes they are refused too, or its tail would pass for a message.
 * Only a write that found no memory can be tried again.
 */
static int refuse(struct linedisp_writer *writer)
{
	int error = writer->write.error;

	if (error == -ENOMEM) {
		linedisp_writer_undo(writer);
		return error;
	}

	if (has_begun(writer))
		check(writer, error);
	writer->line.erase = false;
	writer->intact = false;
	return error;
}

static bool clears(const struct linedisp_writer *writer)
{
	if (erases(writer))
		return true;
	if (writer->write.follows_text)
		return false;
	if (!is_empty(writer))
		return wipes(writer);
	return writer->write.holds == LINEDISP_HOLDS_WIPE ||
	       writer->write.holds == LINEDISP_HOLDS_EMPTY_LINE;
}

/* Says whether the draft's text is from a line that goes on. */
static void note_drafted(struct linedisp_writer *writer)
{
	struct linedisp_progress *progress = &writer->progress;
	struct linedisp_draft *draft = &writer->draft;

	/* A blank is the start of something, unless a line end other than CR has followed it. */
	if (draft->text.count)
		draft->unfinished = progress->shown;
	else
		draft->unfinished = !is_empty(writer) || progress->after_cr || !progress->held;

	if (!draft->unfinished)
		progress->drafted = LINEDISP_DRAFTED_WHOLE;
	else if (holds_text(writer) && draft->text.count)
		progress->drafted = LINEDISP_DRAFTED_PART;
	else if (progress->drafted != LINEDISP_DRAFTED_PART)
		progress->drafted = LINEDISP_DRAFTED_ERASURE;
}

int linedisp_writer_end(struct linedisp_writer *writer)
{
	bool waits = must_wait(writer);

	if (!waits)
		check(writer, draft_line(writer, writer->line.text.len - writer->line.escape_len));
	if (writer->write.error)
		return refuse(writer);

	if (!waits && clears(writer))
		draft_blank(writer);
	if (writer->draft.has_text)
		note_drafted(writer);
	return 0;
}

int linedisp_writer_close(struct linedisp_writer *writer)
{
	if (!writer->intact)
		return 0;

	put_half(writer, LINEDISP_HALF_CHAR);
	check(writer, draft_whole_line(writer));

	/* Nothing but blanks is an empty message. */
	if (erases(writer) || !writer->spoke)
		draft_blank(writer);
	return writer->write.error;
}

/* Follows begin, if the write starts a new line whatever came before it. */
void linedisp_writer_rewind(struct linedisp_writer *writer)
{
	writer->progress.after_cr = false;
	if (is_empty(writer) && !writer->progress.shown && !writer->progress.refusal)
		return;

	if (writer->intact) {
		put_half(writer, LINEDISP_HALF_CHAR);
		draft_whole_line(writer);
	}
	start_line(writer);

	/* What became of that line has no bearing on this write. */
	memset(&writer->write, 0, sizeof(writer->write));
	writer->progress.held = false;
	writer->progress.drafted = LINEDISP_DRAFTED_WHOLE;
	remember(writer);
}

/* Comes before end, if the write has bytes that were not fed. */
void linedisp_writer_cut_short(struct linedisp_writer *writer)
{
	writer->progress.held = true;
	writer->intact = false;
}

/* Forgets the last write, which failed, so that it counts once if it is tried again. */
void linedisp_writer_undo(struct linedisp_writer *writer)
{
	linedisp_line_take_over(&writer->line, &writer->before.line);
	writer->progress = writer->before.progress;
	if (writer->draft.has_text && writer->draft.unfinished)
		writer->progress.drafted = LINEDISP_DRAFTED_UNDONE;
	writer->intact = false;
}

/* Forgets the unfinished line of a writer that will never finish it. */
void linedisp_writer_abandon(struct linedisp_writer *writer)
{
	linedisp_line_clear(&writer->line);
	writer->progress = (struct linedisp_progress){};
	writer->intact = false;
}
