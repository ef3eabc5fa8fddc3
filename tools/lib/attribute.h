/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_ATTRIBUTE_H
#define TOOLS_ATTRIBUTE_H

#include "display.h"

/* An attribute that takes a line of text. */
struct attribute {
	const char *name;
	const char *takes;	/* for an error line */
	bool is_setting;	/* rather than contents, or an action */
};

/* It ends with an empty entry. */
extern const struct attribute text_attributes[];

/* NULL if there is none of that name. */
const struct attribute *attribute_named(const char *name);
/* Whether it is the display's or zone's own. */
bool attribute_applies(const struct display *display, const char *name);

/* These return NULL, or what is wrong as a string that lasts. */
const char *attribute_check(const struct display *display, const char *name);
const char *attribute_write(const struct display *display, const char *name, const char *value);

#endif
