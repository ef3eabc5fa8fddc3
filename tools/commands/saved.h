/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_SAVED_H
#define TOOLS_SAVED_H

#include "../lib/display.h"

struct assignment {
	const char *name;
	const char *value;
};

/* Applies the display's or zone's sections. Logs each bad line, and then returns false. */
bool saved_load(const struct display *display);

/* Waits until nobody else is saving. Ends the program if this user may not. */
void saved_lock(void);
/* Returns NULL, or why the file is as it was. */
const char *saved_store(const struct display *display, const struct assignment *list, int count);

#endif
