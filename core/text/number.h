/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding the numbers in a line, which must never be shown as other numbers. */
#ifndef LINEDISP_NUMBER_H
#define LINEDISP_NUMBER_H

#include <linux/types.h>

#include "glyph.h"

enum linedisp_kind {
	LINEDISP_WORDS,
	LINEDISP_NUMBER,	/* a sign, digits and a point or comma */
	LINEDISP_TIME,		/* likewise, but with a colon or further marks */
};

/**
 * struct linedisp_content - what a run of glyphs holds; places are indexes of glyphs
 * @kind: what stands between the spaces at its two ends
 * @start: where that starts
 * @whole_end: where its whole part ends, if it is a number
 * @end: where it ends
 * @marks: how many points, commas and colons there are
 * @colons: how many of those are colons
 */
struct linedisp_content {
	enum linedisp_kind kind;
	unsigned int start;
	unsigned int whole_end;
	unsigned int end;
	unsigned int marks;
	unsigned int colons;
};

struct linedisp_content linedisp_classify(struct linedisp_run run);
struct linedisp_content linedisp_word_across(struct linedisp_run run, unsigned int cut);
bool linedisp_only_numbers_differ(struct linedisp_run old, struct linedisp_run new,
				  unsigned int *index, bool backwards);

#endif
