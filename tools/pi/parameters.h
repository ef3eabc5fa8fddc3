/* SPDX-License-Identifier: GPL-2.0-only */
/* The parameters of our overlays, and the values that each takes. */
#ifndef TOOLS_PI_PARAMETERS_H
#define TOOLS_PI_PARAMETERS_H

#include <stdbool.h>

#include "overlays.h"

enum value_kind {
	VALUE_FLAG,
	VALUE_NUMBER,
	VALUE_CHOICE,
	VALUE_BOARD,
	VALUE_PIN,
	VALUE_ADDRESS,
	VALUE_BYTES,
	VALUE_ORDER,	/* bytes, with each of 0 and up once */
	VALUE_ANGLES,
	VALUE_NAME,
	VALUE_TEXT,
};

/* What a parameter is about. */
enum {
	OF_PLACE = 1 << 0,	/* where the display is wired to */
	OF_SHAPE = 1 << 1,	/* it doesn't carry over to another board */
	OF_DIGITS = 1 << 2,
	OF_PIXELS = 1 << 3,
	OF_CUSTOM = 1 << 4,
	OF_OVERLAY = 1 << 5,	/* no module has it */
};

struct parameter {
	char name[16];
	unsigned int traits;	/* an overlay with any of these has it */
	enum value_kind kind;
	unsigned int about;
	long least, most;
	const char *choices;	/* with spaces between; or a name's further characters */
};

/* Returns NULL if the overlay has none of just that name. */
const struct parameter *parameter_find(const struct overlay *overlay, const char *name);
/* The one that a wrong name probably meant, or NULL. */
const struct parameter *parameter_meant(const struct overlay *overlay, const char *name);

/* The lists of modprobe for which an overlay has a parameter an item, up to a NULL. */
extern const char *const series_names[];

/* The overlay's parameter for an item of such a list, from 0; or NULL. */
const char *series_item(const struct overlay *overlay, const char *series, int index);

#endif
