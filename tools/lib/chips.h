/* SPDX-License-Identifier: GPL-2.0-only */
/* Our chips, overlays, boards and parameters. The tables are generated from chips/. */
#ifndef TOOLS_LIB_CHIPS_H
#define TOOLS_LIB_CHIPS_H

#include "../../compat/user/kernel.h"
#include "../../core/board.h"
#include "../../core/font/font.h"

struct chip {
	const char *name, *title, *module;
	const char *page;			/* of the manual */
	const struct of_device_id *nodes;	/* its driver's compatibles and boards */
	int ram_size, odd_bits;			/* as in struct linedisp_ram */
	bool is_scanned;			/* then its RAM is as large as its lines */
	bool is_write_only;			/* at its own address */
	bool has_short_names;			/* its boards are called 7seg, not ht16k33-7seg */
	const char *jumpers;			/* that add 1, 2, 4 to its address; or NULL */
	const char *advice;			/* on power, in lines; or NULL */
};

struct terminal {
	const char *label;	/* as boards print it; NULL ends a list */
	int number;
};

struct overlay {
	const char *name;
	const struct chip *chip;
	struct terminal bus_wires[4];	/* with their GPIOs on the header's usual bus */
	struct terminal supplies[4];	/* with their positions on the header */
};

struct board {
	const char *name;
	const char *value;		/* of the parameter board */
	const struct overlay *overlay;	/* the one for GPIOs or I2C */
	bool is_chained;		/* a 74HC164 selects its chips */
	bool plugs_on;			/* onto the header, and so it has no wires */
	const char *id;			/* on I2C; else this and the next two are NULL */
	const char *address;		/* that it is sold with */
	const char *also_takes;		/* any further ones, with spaces between */
	const char *presets;		/* parameters that setup adds, with spaces between */
	const char *products, *advice;	/* in lines. Without products it is not listed */
};

enum value_kind {
	VALUE_FLAG, VALUE_NUMBER, VALUE_CHOICE, VALUE_BOARD, VALUE_PIN, VALUE_ADDRESS, VALUE_BUS,
	VALUE_CHANNEL, VALUE_BYTES, VALUE_ORDER, VALUE_ANGLES, VALUE_NAME, VALUE_TEXT,
};

enum {
	OF_PLACE = 1 << 0,	/* it says where the display is wired to */
	OF_SHAPE = 1 << 1,	/* it doesn't carry over to another board */
	OF_CUSTOM = 1 << 2,
	OF_OVERLAY = 1 << 3,	/* no module has it */
};

/* Of an overlay. Each string but the name may be NULL. */
struct parameter {
	const char *name;
	unsigned int overlays;	/* a bit for each that has it */
	enum value_kind kind;
	unsigned int about;
	long least, most;
	const char *choices;	/* with spaces between; or a name's further characters */
	const char *usual;	/* what holds if it is left out */
	const char *series;	/* modprobe's list, of which this is the item @index */
	int index;
	const char *counter;	/* the parameter that says how many of those are wired */
	const char *wire;	/* a pin's label on boards */
	const char *question;	/* that setup asks */
};

/* Each ends with an entry without a name. A chip's first board is its default. */
extern const struct chip chips[];
extern const struct overlay overlays[];
extern const struct board boards[];
extern const struct parameter parameters[];

#endif
