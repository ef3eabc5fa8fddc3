/* SPDX-License-Identifier: GPL-2.0-only */
/* The room that a unit takes after a number. */
#ifndef TOOLS_UNIT_H
#define TOOLS_UNIT_H

#include <stdbool.h>

/* What a board draws its letters with. */
struct lettering {
	bool seven_segments;	/* on digits, or as strokes */
	bool bitmaps;		/* for all letters, or for those that the strokes lack */
};

/* Returns -1 if the board can't show @unit, or if it would read as more of the number. */
int unit_cells(const char *unit, struct lettering lettering);
/* Whether its first letter looks like a digit, as S does like 5. */
bool unit_needs_space(const char *unit, struct lettering lettering);

#endif
