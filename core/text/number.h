/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding the numbers in a line, which must never be shown as other numbers. */
#ifndef LINEDISP_NUMBER_H
#define LINEDISP_NUMBER_H

#include <linux/minmax.h>
#include <linux/types.h>

#include "reader.h"

enum linedisp_kind {
	LINEDISP_WORDS,
	LINEDISP_NUMBER,	/* a sign, digits and a point or comma */
	LINEDISP_FIGURES,	/* likewise, but with a colon or further marks: a time */
};

/**
 * struct linedisp_outline - the shape of some text; places are glyph indexes
 * @kind: what stands between the spaces at its two ends
 * @start: where that starts
 * @whole_end: where its whole part ends, if it is a number
 * @end: where it ends
 * @padded_end: where the spaces after it end
 * @marks: how many points, commas and colons there are
 * @colons: how many of those are colons
 */
struct linedisp_outline {
	enum linedisp_kind kind;
	unsigned int start;
	unsigned int whole_end;
	unsigned int end;
	unsigned int padded_end;
	unsigned int marks;
	unsigned int colons;
};

struct linedisp_outline linedisp_outline(struct linedisp_reader text);
struct linedisp_outline linedisp_word_across(struct linedisp_reader text, unsigned int cut);
bool linedisp_drop_space(struct linedisp_reader *text, const struct linedisp_outline *outline);
bool linedisp_only_numbers_differ(struct linedisp_reader old, struct linedisp_reader new,
				  unsigned int *index, bool backwards);

/* The fewest cells that @text, which is all or part of @outline's, can take. */
static inline unsigned int linedisp_least_cells(const struct linedisp_reader *text,
						const struct linedisp_outline *outline)
{
	return min(text->end, outline->padded_end) - text->index - outline->marks;
}

#endif
