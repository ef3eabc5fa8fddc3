/* SPDX-License-Identifier: GPL-2.0-only */
/* The line that a writer has not ended yet, edited as a terminal would edit it. */
#ifndef LINEDISP_LINE_H
#define LINEDISP_LINE_H

#include <linux/types.h>

#include "cell.h"
#include "text.h"

/**
 * struct linedisp_line - an unfinished line; all zeros and a new text is an empty one
 * @text: what it has written since it last moved to a cell. Edits leave no trace in
 *        that, so a meter that never ends its line never fills it.
 * @escape_len: how many of the text's last bytes are an escape that is still arriving
 * @spaces: how many of its first glyphs are spaces
 * @saved: the text's length when the cursor was saved, plus 1; or 0
 * @column: the cell at which the text starts, from 1; or 0 if the line is not positioned
 * @reach: the cells from the end of the text up to this place are to be blank
 * @edited: the line has lost or erased something since its owner cleared this
 * @erase: the display is to be blank beneath whatever is shown next
 * @placed: how many of the text's cells are in @patch; the owner resets this with the patch
 * @starts: the index of the glyph with which each of those starts
 * @patch: the cells that the line has written
 */
struct linedisp_line {
	struct linedisp_text text;
	unsigned int escape_len;
	unsigned int spaces;
	unsigned int saved;
	unsigned int column;
	unsigned int reach;
	bool edited;
	bool erase;
	unsigned int placed;
	u8 starts[LINEDISP_MAX_CELLS];
	struct linedisp_patch patch;
};

void linedisp_line_clear(struct linedisp_line *line);
int linedisp_line_copy(struct linedisp_line *to, const struct linedisp_line *from);
void linedisp_line_take_over(struct linedisp_line *to, struct linedisp_line *from);

/* These return 0, -ENOMEM, -EMSGSIZE, or -ERANGE if a positioned line doesn't fit in @grid. */
int linedisp_line_add_plain(struct linedisp_line *line, const u8 *bytes, unsigned int len);
int linedisp_line_add_char(struct linedisp_line *line, u32 codepoint, const u8 *bytes,
			   unsigned int len);
int linedisp_line_restart(struct linedisp_line *line);
int linedisp_line_place(struct linedisp_line *line, const struct linedisp_grid *grid);
int linedisp_line_move(struct linedisp_line *line, unsigned int column);
int linedisp_line_forward(struct linedisp_line *line, const struct linedisp_grid *grid,
			  unsigned int count);
int linedisp_line_back(struct linedisp_line *line, const struct linedisp_grid *grid,
		       unsigned int count);
int linedisp_line_truncate(struct linedisp_line *line, const struct linedisp_grid *grid,
			   unsigned int len);
int linedisp_line_erase_left(struct linedisp_line *line, const struct linedisp_grid *grid);
void linedisp_line_erase_right(struct linedisp_line *line, const struct linedisp_grid *grid);

/* Whether the line's text shows more than spaces. */
static inline bool linedisp_line_has_text(const struct linedisp_line *line)
{
	return line->spaces < line->text.count;
}

#endif
