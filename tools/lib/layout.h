/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_LAYOUT_H
#define TOOLS_LAYOUT_H

#include <stdbool.h>

/*
 * A display's layout attribute has an 8 for each cell, followed by '.' if a point there takes no
 * cell of its own, and by ':' if a colon comes next: "8.8.:8.8.". Cell 0 is leftmost.
 */
static inline int layout_cells(const char *layout)
{
	int cells = 0;

	for (; *layout; layout++)
		cells += *layout == '8';
	return cells;
}

static inline bool layout_has(const char *layout, int cell, char mark)
{
	for (int at = -1; *layout; layout++) {
		at += *layout == '8';
		if (at == cell && *layout == mark)
			return true;
	}
	return false;
}

#endif
