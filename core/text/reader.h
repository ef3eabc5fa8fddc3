/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Reading a line as glyphs and cells. A line can spell three times as many
 * cells as it has bytes, so they are made on the way and never stored.
 */
#ifndef LINEDISP_READER_H
#define LINEDISP_READER_H

#include <linux/types.h>

#include "cell.h"
#include "unicode.h"

struct linedisp_text {
	const u8 *bytes;
	size_t len;
};

/**
 * struct linedisp_reader - a place in a line; copy it to come back
 * @next: the glyph that comes next, if @more
 * @more: the line has not ended
 * @index: how many glyphs come before @next
 * @end: the index at which to stop, even if the line goes on
 * @column: the cell that a leading ESC[NG names, from 1; or 0
 * @alphabet: what the display can show
 * @rest: the bytes that are still unread
 * @ink: the style and colour in force
 * @spelling: what is left of the character being spelled
 * @pointless: the last cell stood at a place without a point
 */
struct linedisp_reader {
	struct linedisp_glyph next;
	bool more;
	unsigned int index;
	unsigned int end;
	unsigned int column;
	struct linedisp_alphabet alphabet;
	struct linedisp_text rest;
	struct linedisp_ink ink;
	u8 spelling[LINEDISP_SPELLING_SIZE];
	bool pointless;
};

/* A reader that has more, in less room than a copy: only what changes on the way. */
struct linedisp_bookmark {
	struct linedisp_glyph next;
	u16 index;
	u16 rest_len;
	struct linedisp_ink ink;
	u8 spelling[LINEDISP_SPELLING_SIZE];
	bool pointless;
};

void linedisp_reader_init(struct linedisp_reader *reader, struct linedisp_text text,
			  const struct linedisp_alphabet *alphabet);
void linedisp_skip_glyph(struct linedisp_reader *reader);
struct linedisp_reader linedisp_excerpt(struct linedisp_reader reader, unsigned int start,
					unsigned int end);
struct linedisp_bookmark linedisp_bookmark(const struct linedisp_reader *reader);
struct linedisp_reader linedisp_reader_at(const struct linedisp_reader *start,
					  const struct linedisp_bookmark *bookmark);
struct linedisp_mark linedisp_read_mark(struct linedisp_reader *reader);
struct linedisp_cell linedisp_read_glyph(struct linedisp_reader *reader, u16 point_bit);
void linedisp_read_glyphs(struct linedisp_reader *reader, struct linedisp_cell *cells,
			  u16 point_bit);
struct linedisp_cell linedisp_read_cell(struct linedisp_reader *reader,
					const struct linedisp_grid *grid, unsigned int place);

/* The character that comes next; 0 for a raw pattern, and at the end. */
static inline u8 linedisp_next_char(const struct linedisp_reader *reader)
{
	return reader->more && !reader->next.raw ? reader->next.code : 0;
}

static inline bool linedisp_is_mark(u8 code)
{
	return code == '.' || code == ',' || code == ':';
}

static inline bool linedisp_is_sign(u8 code)
{
	return code == '+' || code == '-';
}

#endif
