/* SPDX-License-Identifier: GPL-2.0-only */
/* The line that a writer has not ended yet, edited as a terminal would edit it. */
#ifndef LINEDISP_LINE_H
#define LINEDISP_LINE_H

#include <linux/types.h>

#include "cell.h"
#include "reader.h"

#define LINEDISP_MAX_LINE	4095

/**
 * struct linedisp_line - an unfinished line; all zeros is an empty one
 * @len: the length of @bytes
 * @escape_len: how many of the last bytes are an escape that is still arriving
 * @saved: the length at which the cursor was saved
 * @edited: the line has lost or erased something since its owner cleared this
 * @erase: the display is to be blank beneath whatever is shown next
 * @positioned: @bytes open with ESC[NG
 * @reach: the cells from the end of @bytes up to this place are to be blank
 * @ink: the style and colour after @bytes
 * @patch: what the line wrote before it last moved to another cell
 * @bytes: what it has written since. Edits leave no trace in them, so a meter
 *         that never ends its line never fills it.
 */
struct linedisp_line {
	size_t len;
	size_t escape_len;
	size_t saved;
	bool edited;
	bool erase;
	bool positioned;
	unsigned int reach;
	struct linedisp_ink ink;
	struct linedisp_patch patch;
	u8 bytes[LINEDISP_MAX_LINE];
};

enum linedisp_content {
	LINEDISP_CONTENT_NONE,
	LINEDISP_CONTENT_SPACES,
	LINEDISP_CONTENT_TEXT,
};

void linedisp_line_clear(struct linedisp_line *line);
void linedisp_line_copy(struct linedisp_line *to, const struct linedisp_line *from);
enum linedisp_content linedisp_line_content(const struct linedisp_line *line, size_t len);

/* These return 0, -EMSGSIZE, or -ERANGE if a positioned line doesn't fit in @grid. */
int linedisp_line_restart(struct linedisp_line *line);
int linedisp_line_place(struct linedisp_line *line, const struct linedisp_grid *grid, size_t len);
int linedisp_line_move(struct linedisp_line *line, unsigned int column);
int linedisp_line_forward(struct linedisp_line *line, const struct linedisp_grid *grid,
			  unsigned int count);
int linedisp_line_back(struct linedisp_line *line, const struct linedisp_grid *grid,
		       unsigned int count);
int linedisp_line_truncate(struct linedisp_line *line, const struct linedisp_grid *grid,
			   size_t len);
int linedisp_line_erase_left(struct linedisp_line *line, const struct linedisp_grid *grid);
void linedisp_line_erase_right(struct linedisp_line *line, const struct linedisp_grid *grid);

#endif
