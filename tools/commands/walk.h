/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_WALK_H
#define TOOLS_WALK_H

#include "../draw/picture.h"
#include "../lib/display.h"
#include "../lib/util.h"

/* The steps of linedisp test. */
struct walk {
	struct display display;
	struct picture shape;
	int step_ms;	/* -1 waits for Enter */
	bool stopped;	/* the remaining steps do nothing */
};

/* Says what should be lit, and waits for the next step. */
__printf(2, 3) void walk_name(struct walk *walk, const char *format, ...);
void walk_indicators(struct walk *walk);
void walk_digits(struct walk *walk);
void walk_pixels(struct walk *walk);

#endif
