/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_FIND_H
#define TOOLS_FIND_H

#include "display.h"

/* Finds the lowest-numbered display above @after; -1 finds the first. */
bool display_next(struct display *display, int after);
/* Finds a display's zone by its @index, from 0. */
bool display_zone(struct display *zone, const struct display *display, int index);
/* Takes any name that -d does. */
bool display_lookup(struct display *display, const char *wanted);
/* @wanted is what -d gave, or NULL. Ends the program with an error line if there is none. */
void display_find(struct display *display, const char *wanted);

#endif
