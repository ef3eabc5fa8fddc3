/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_SNAPSHOT_H
#define TOOLS_SNAPSHOT_H

#include "../draw/picture.h"
#include "../lib/display.h"

/* The display's shape, with nothing lit. */
void snapshot_blank(const struct display *display, struct picture *picture);
/* What the driver says is lit now. */
void snapshot_take(const struct display *display, struct picture *picture);

#endif
