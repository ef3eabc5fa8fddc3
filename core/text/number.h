/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding the numbers in a line, which must never be shown as other numbers. */
#ifndef LINEDISP_NUMBER_H
#define LINEDISP_NUMBER_H

#include <linux/types.h>

#include "text.h"

enum linedisp_kind {
	LINEDISP_WORDS,
	LINEDISP_NUMBER,	/* a sign, digits and a point or comma */
	LINEDISP_VALUE,		/* a time, or a number with its unit */
};

/* What a run holds between the spaces at its two ends. Places are indexes of glyphs. */
struct linedisp_content {
	enum linedisp_kind kind;
	unsigned int start;
	unsigned int end;
	unsigned int marks;	/* how many points, commas and colons there are */
	unsigned int colons;
};

/* How a line differs from an older one, if only in its numbers. */
struct linedisp_change {
	unsigned int index;	/* a place in the old line, which becomes the same in the new */
	unsigned int start;	/* the old line's first outdated glyph */
	unsigned int end;	/* the place after its last; 0 if there is none */
};

/* What some glyphs of a line would make of its numbers, if they stood alone. */
enum linedisp_cut {
	LINEDISP_CUTS_NOTHING,		/* or only decimals */
	LINEDISP_CUTS_NUMBER,
	LINEDISP_CUTS_LONE_NUMBER,	/* and they are nothing but that part of it */
};

struct linedisp_content linedisp_classify(struct linedisp_run run);
enum linedisp_cut linedisp_find_cut(struct linedisp_run line, unsigned int start, unsigned int end);
bool linedisp_only_numbers_differ(struct linedisp_text *old, struct linedisp_run new,
				  struct linedisp_change *change);

#endif
