/* SPDX-License-Identifier: GPL-2.0-only */
/* The line that a writer has not ended yet, edited as a terminal would edit it. */
#ifndef LINEDISP_LINE_H
#define LINEDISP_LINE_H

#include <linux/types.h>

#include "cell.h"
#include "text.h"

/*
 * An unfinished line. @text is what it has written since it last moved to a cell. Edits
 * leave no trace in that, so a meter that never ends its line never fills it.
 */
struct linedisp_line {
	struct linedisp_text text;
	unsigned int escape_len;	/* the text's last bytes that are an unfinished escape */
	unsigned int spaces;		/* its first glyphs that are spaces */
	unsigned int saved;		/* its length when the cursor was saved, plus 1; or 0 */
	unsigned int column;		/* its first cell, from 1; or 0 if not positioned */
	unsigned int reach;		/* the cells after it up to this place are to be blank */
	unsigned int alert;		/* its seconds if it is an alert; or 0 */
	bool edited;			/* something was lost or erased since this was cleared */
	bool erase;			/* the display is to be blank beneath what comes next */

	struct linedisp_patch patch;	/* the cells that the line has written */
	unsigned int placed;		/* how many of the text's cells are there; reset with it */
	u8 starts[LINEDISP_MAX_CELLS];	/* the glyph with which each of those starts */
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
