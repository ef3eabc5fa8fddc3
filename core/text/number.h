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

/* What a run holds between the spaces at its two ends. Places are indexes of glyphs. */
struct linedisp_content {
	enum linedisp_kind kind;
	unsigned int start;
	unsigned int whole_end;	/* where a number's whole part ends */
	unsigned int end;
	unsigned int marks;	/* how many points, commas and colons there are */
	unsigned int colons;
};

struct linedisp_content linedisp_classify(struct linedisp_run run);
struct linedisp_content linedisp_word_across(struct linedisp_run run, unsigned int cut);
bool linedisp_only_numbers_differ(struct linedisp_run old, struct linedisp_run new,
				  unsigned int *index, bool backwards);

#endif
