/* SPDX-License-Identifier: GPL-2.0-only */
/* Cutting one writer's bytes into lines, and choosing what each write shows. */
#ifndef LINEDISP_WRITER_H
#define LINEDISP_WRITER_H

#include <linux/types.h>

#include "cell.h"
#include "line.h"
#include "text.h"
#include "unicode.h"

/**
 * struct linedisp_draft - all that one write changes, to be applied at once
 * @has_text: @text replaces the message
 * @text: the last line that was not positioned
 * @patch: the positioned lines after it
 */
struct linedisp_draft {
	bool has_text;
	struct linedisp_text text;
	struct linedisp_patch patch;
};

/**
 * struct linedisp_progress - how far a writer's unfinished line has got
 * @shown: how many of its bytes have been in a draft
 * @spoke: it has shown something, so its end clears nothing
 * @held: it followed another line in one write, and waits for its end
 * @refusal: the error that the rest of a refused line gets too
 * @after_cr: the last byte was CR, so an LF belongs to it
 * @half_len: how many bytes of its next character have arrived
 * @half: those bytes
 */
struct linedisp_progress {
	unsigned int shown;
	bool spoke;
	bool held;
	int refusal;
	bool after_cr;
	u8 half_len;
	u8 half[LINEDISP_UTF8_MAX];
};

/**
 * struct linedisp_writer - one open file's stream of text
 * @draft: the outcome of the last write or close, if that returned 0
 * @grid: where positioned lines go
 * @line: the line that has not ended yet
 * @progress: how far that has got
 * @wrote: this writer has sent something
 * @spoke: and has shown something
 * @broken_off: its last write did not complete, so @line may be half of one
 * @before: the state before the current write
 * @before.line: its @line
 * @before.progress: its @progress
 * @write: what the current write has held so far
 * @write.text: more than line ends, spaces and escapes
 * @write.end: a line end
 * @write.ended_text: the end of a line that was not blank
 * @write.wiped: the end of a line of spaces that did not have to wait
 * @write.error: the first reason to refuse it
 */
struct linedisp_writer {
	struct linedisp_draft draft;
	struct linedisp_grid grid;
	struct linedisp_line line;
	struct linedisp_progress progress;
	bool wrote;
	bool spoke;
	bool broken_off;
	struct {
		struct linedisp_line line;
		struct linedisp_progress progress;
	} before;
	struct {
		bool text;
		bool end;
		bool ended_text;
		bool wiped;
		int error;
	} write;
};

struct linedisp_writer *linedisp_writer_alloc(void);
void linedisp_writer_free(struct linedisp_writer *writer);

/* A write is begin, any number of feeds, and end. If begin fails, nothing has changed. */
int linedisp_writer_begin(struct linedisp_writer *writer, const struct linedisp_grid *grid);
void linedisp_writer_feed(struct linedisp_writer *writer, const u8 *bytes, size_t len);
int linedisp_writer_end(struct linedisp_writer *writer);

/* Takes the place of end for a writer's last bytes, or follows begin if there are none. */
int linedisp_writer_close(struct linedisp_writer *writer);

void linedisp_writer_rewind(struct linedisp_writer *writer);
void linedisp_writer_cut_short(struct linedisp_writer *writer);
void linedisp_writer_undo(struct linedisp_writer *writer);
void linedisp_writer_abandon(struct linedisp_writer *writer);

static inline bool linedisp_is_line_end(u8 byte)
{
	return byte == '\n' || byte == '\r' || byte == '\f';
}

/* The length of @bytes up to the last line end that no LF may still belong to; or 0. */
static inline size_t linedisp_whole_lines(const u8 *bytes, size_t len)
{
	len -= len && bytes[len - 1] == '\r';
	while (len && !linedisp_is_line_end(bytes[len - 1]))
		len--;
	return len;
}

static inline bool linedisp_draft_is_empty(const struct linedisp_draft *draft)
{
	return !draft->has_text && linedisp_patch_is_empty(&draft->patch);
}

#endif
