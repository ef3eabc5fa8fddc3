/* SPDX-License-Identifier: GPL-2.0-only */
/* Our overlays: the driver of each, and its wires. */
#ifndef TOOLS_PI_OVERLAYS_H
#define TOOLS_PI_OVERLAYS_H

#include <stdbool.h>

#define DEBIAN_OVERLAY "linedisp-debian"

/* What an overlay is, and so which parameters it has. It has one of CHIPS. */
enum {
	HT16K33 = 1 << 0,
	TM1637 = 1 << 1,
	TM1638 = 1 << 2,
	MAX7219 = 1 << 3,
	HT1632C = 1 << 4,
	BARE = 1 << 5,
	CHIPS = (1 << 6) - 1,
	ON_SPI = 1 << 6,
	TWO_595S = 1 << 7,
};

#define MOST_OVERLAYS	16
#define NO_GPIO		-1

/* Of an HT16K33. The first is the default. */
#define FIRST_ADDRESS	0x70
#define LAST_ADDRESS	0x77

struct wire {
	const char *label;	/* as boards print it */
	const char *parameter;	/* that names its GPIO; NULL if a bus fixes that */
	int gpio;		/* the default */
	const char *counter;	/* the parameter that says how many of its kind there are */
	int place;		/* among those, from 0 */
};

struct supply {
	const char *label;
	int position;		/* on the header */
};

struct overlay {
	const char *name;
	unsigned int traits;
	const struct wire *wires[3];	/* groups, each up to an entry without a label */
	struct supply supplies[4];	/* likewise */
};

struct chip {
	unsigned int trait;
	const char *name;	/* as in compatibles */
	const char *title;
	const char *module;
	const char *page;	/* of the manual */
	const char *advice;	/* on power, in lines */
};

/* Both end with an entry without a name. */
extern const struct overlay overlays[MOST_OVERLAYS];
extern const struct chip chips[];

const struct overlay *overlay_find(const char *name);
const struct chip *chip_of(const struct overlay *overlay);
/* Counts through the wires that it can have, and then returns NULL. */
const struct wire *overlay_wire(const struct overlay *overlay, int index);

#endif
