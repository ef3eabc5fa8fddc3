/* SPDX-License-Identifier: GPL-2.0-only */
/* Cutting one writer's bytes into lines, and choosing what each write shows. */
#ifndef LINEDISP_WRITER_H
#define LINEDISP_WRITER_H

#include <linux/types.h>

#include "line.h"
#include "unicode.h"

/* All that one write changes, to be applied at once. */
struct linedisp_draft {
	bool has_text;			/* @text replaces the message */
	struct linedisp_text text;	/* the last line that was not positioned */
	struct linedisp_patch patch;	/* the positioned lines after it */
};

/* How far a writer's unfinished line has got. */
struct linedisp_progress {
	unsigned int shown;		/* how many of its bytes have been in a draft */
	bool spoke;			/* it has shown something, so its end clears nothing */
	bool held;			/* it followed a line in one write, and waits for its end */
	int refusal;			/* the error that the rest of a refused line gets too */
	bool after_cr;			/* the last byte was CR, so an LF belongs to it */
	u8 half_len;
	u8 half[LINEDISP_UTF8_MAX];	/* the bytes of its next character that have arrived */
};

/* One open file's stream of text. @draft is the outcome of a write or close that returned 0. */
struct linedisp_writer {
	struct linedisp_draft draft;
	struct linedisp_grid grid;
	struct linedisp_line line;
	struct linedisp_progress progress;
	bool wrote;			/* it has sent something */
	bool spoke;			/* and has shown something */
	bool broken_off;		/* its last write failed, so @line may be half of one */
	struct {			/* the state before the current write */
		struct linedisp_line line;
		struct linedisp_progress progress;
	} before;
	struct {			/* what the current write has held so far */
		bool text;		/* more than line ends, spaces and escapes */
		bool end;		/* a line end */
		bool ended_text;	/* the end of a line that was not blank */
		bool wiped;		/* the end of a line of spaces that did not have to wait */
		int error;		/* the first reason to refuse it */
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
