/* SPDX-License-Identifier: GPL-2.0-only */
/* Cutting one writer's bytes into lines, and choosing what each write shows. */
#ifndef LINEDISP_LINES_H
#define LINEDISP_LINES_H

#include <linux/types.h>

#include "cell.h"

#define LINEDISP_MAX_LINE	4095

/**
 * struct linedisp_draft - all that one write changes, to be applied at once
 * @has_text: @text replaces the message
 * @len: the length of @text
 * @text: the last line that was not positioned
 * @patch: the positioned lines after it
 */
struct linedisp_draft {
	bool has_text;
	size_t len;
	u8 text[LINEDISP_MAX_LINE];
	struct linedisp_patch patch;
};

/**
 * struct linedisp_lines - one writer; all zeros is a new one
 * @draft: the outcome of the last write or close, if that returned 0
 * @grid: where positioned lines go
 * @line: the line that has not ended yet
 * @len: its length
 * @shown: how much of it has been in a draft
 * @held: it followed another line in one write, and waits for its end
 * @refusal: the error that the rest of a refused line gets too
 * @after_cr: the last byte was CR, so an LF belongs to it
 * @spoke: this writer has shown something
 * @write: what the current write has held so far
 * @write.text: bytes other than line ends
 * @write.end: a line end
 * @write.ended_text: the end of a line that was not blank
 */
struct linedisp_lines {
	struct linedisp_draft draft;
	struct linedisp_grid grid;
	u8 line[LINEDISP_MAX_LINE];
	size_t len;
	size_t shown;
	bool held;
	int refusal;
	bool after_cr;
	bool spoke;
	struct {
		bool text;
		bool end;
		bool ended_text;
	} write;
};

/* A write is begin, any number of feeds, and end; after an error from either, refuse. */
void linedisp_lines_begin(struct linedisp_lines *lines, const struct linedisp_grid *grid);
int linedisp_lines_feed(struct linedisp_lines *lines, const u8 *bytes, size_t len);
int linedisp_lines_end(struct linedisp_lines *lines);
void linedisp_lines_refuse(struct linedisp_lines *lines, int error, u8 last_byte);

/* Takes the place of end for a writer's last bytes, or follows begin if there are none. */
int linedisp_lines_close(struct linedisp_lines *lines);

static inline bool linedisp_draft_is_empty(const struct linedisp_draft *draft)
{
	return !draft->has_text && !draft->patch.whole && !draft->patch.colons;
}

#endif
