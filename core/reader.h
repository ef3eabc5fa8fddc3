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
 * @column: the cell that a leading ESC[NG names, from 1; or 0
 * @rest: the bytes that are still unread
 * @ink: the style and colour in force
 * @spelling: what is left of the character being spelled
 * @pointless: the last cell stood at a place without a point
 */
struct linedisp_reader {
	struct linedisp_glyph next;
	bool more;
	unsigned int column;
	struct linedisp_text rest;
	struct linedisp_ink ink;
	u8 spelling[LINEDISP_SPELLING_SIZE];
	bool pointless;
};

void linedisp_reader_init(struct linedisp_reader *reader, struct linedisp_text text);
bool linedisp_next_is(const struct linedisp_reader *reader, const char *chars);
struct linedisp_mark linedisp_read_mark(struct linedisp_reader *reader);
struct linedisp_cell linedisp_read_glyph(struct linedisp_reader *reader, u16 point_bit);
struct linedisp_cell linedisp_read_cell(struct linedisp_reader *reader,
					const struct linedisp_grid *grid, unsigned int place);

#endif
