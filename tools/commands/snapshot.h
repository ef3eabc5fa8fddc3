/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_SNAPSHOT_H
#define TOOLS_SNAPSHOT_H

#include "../draw/picture.h"
#include "../lib/display.h"

/* What a display or zone was told to show. */
struct shown {
	struct display display;
	char message[DISPLAY_TEXT_SIZE];
	const char *attribute;		/* that has @frame, for when there is no message; or NULL */
	char frame[PICTURE_MAX_PIXELS];
	size_t size;
};

/* Writing to a display covers its zones, and the other way round. So @cover is written last. */
struct contents {
	struct shown own;
	struct shown cover;
	bool is_covered;
};

void snapshot_save(const struct display *display, struct contents *contents);
void snapshot_restore(struct contents *contents);

/* The display's shape, with nothing lit. */
void snapshot_blank(const struct display *display, struct picture *picture);
/* What the driver says is lit now. */
void snapshot_take(const struct display *display, struct picture *picture);

#endif
