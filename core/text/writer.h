/* SPDX-License-Identifier: GPL-2.0-only */
/* Cutting one writer's bytes into lines, and choosing what each write shows. */
#ifndef LINEDISP_WRITER_H
#define LINEDISP_WRITER_H

#include <linux/types.h>

#include "alert.h"
#include "line.h"
#include "unicode.h"

/* All that one write changes, to be applied at once. Whoever does so may take @text's memory. */
struct linedisp_draft {
	bool has_text;			/* @text replaces the message */
	bool unfinished;		/* more of that line may come */
	bool amends;			/* the last draft was only a part of a line */
	struct linedisp_text text;	/* the last line that was not positioned */
	struct linedisp_patch patch;	/* the positioned lines after it */
	struct linedisp_alert_list alerts;

	/* Filled in by whoever applies it. */
	bool queued;			/* it had alerts */
	unsigned long last_alert;	/* the number of the writer's last one on its display */
};

/* What a writer's last draft was. */
enum linedisp_drafted {
	LINEDISP_DRAFTED_WHOLE,
	LINEDISP_DRAFTED_ERASURE,	/* what an edit left, before the text that is to follow */
	LINEDISP_DRAFTED_PART,		/* a line that is whole if no more text joins it */
	LINEDISP_DRAFTED_UNDONE,	/* one of those two, from a write that comes again */
};

/* The weightiest thing that a write holds. */
enum linedisp_holds {
	LINEDISP_HOLDS_NOTHING,		/* but escapes and spaces */
	LINEDISP_HOLDS_EMPTY_LINE,
	LINEDISP_HOLDS_END_OF_TEXT,
	LINEDISP_HOLDS_WIPE,		/* a line of spaces that did not have to wait */
	LINEDISP_HOLDS_TEXT,
};

/* How far a writer's unfinished line has got. */
struct linedisp_progress {
	unsigned int shown;		/* its bytes that have been in a draft, plus 1; or 0 */
	enum linedisp_drafted drafted;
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
	bool spoke;			/* it has shown something */
	bool intact;			/* its last write succeeded, so a close ends a whole line */
	int refusal;			/* the error that all its further writes get */
	struct {			/* the state before the current write */
		struct linedisp_line line;
		struct linedisp_progress progress;
	} before;
	struct {			/* the current write */
		bool follows_text;	/* so closely that empty lines belong to that */
		enum linedisp_holds holds;
		int error;		/* the first reason to refuse it */
	} write;
};

struct linedisp_writer *linedisp_writer_alloc(void);
void linedisp_writer_free(struct linedisp_writer *writer);

/*
 * A write is begin, any number of feeds, and end. If begin fails, nothing has
 * changed. The caller, who has the clock, may then set write.follows_text.
 */
int linedisp_writer_begin(struct linedisp_writer *writer, const struct linedisp_grid *grid);
void linedisp_writer_feed(struct linedisp_writer *writer, const u8 *bytes, size_t len);
int linedisp_writer_end(struct linedisp_writer *writer);

/* Takes the place of end for a writer's last bytes, or follows begin if there are none. */
int linedisp_writer_close(struct linedisp_writer *writer);

void linedisp_writer_rewind(struct linedisp_writer *writer);
void linedisp_writer_cut_short(struct linedisp_writer *writer);
void linedisp_writer_undo(struct linedisp_writer *writer);
void linedisp_writer_abandon(struct linedisp_writer *writer);

/* For a write that was taken, but not shown. If its program gives up now, a tail is half a line. */
static inline void linedisp_writer_failed(struct linedisp_writer *writer)
{
	writer->intact = false;
}

static inline bool linedisp_wrote_text(const struct linedisp_writer *writer)
{
	return writer->write.holds == LINEDISP_HOLDS_END_OF_TEXT ||
	       writer->write.holds == LINEDISP_HOLDS_TEXT;
}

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

/* Alerts aside. */
static inline bool linedisp_draft_is_empty(const struct linedisp_draft *draft)
{
	return !draft->has_text && linedisp_patch_is_empty(&draft->patch);
}

#endif
