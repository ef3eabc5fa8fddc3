/* SPDX-License-Identifier: GPL-2.0-only */
/* The boards, by the names that the command gives them. */
#ifndef TOOLS_PI_BOARDS_H
#define TOOLS_PI_BOARDS_H

#include <stdio.h>

#include "overlays.h"

struct board {
	const char *name;
	const char *overlay;	/* the one for GPIOs or I2C */
	const char *value;	/* of its parameter board */
	int digits;		/* 0 with pixels, or where parameters tell */
	const char *products;	/* in lines */
	const char *presets;	/* parameters that setup adds, with spaces between; or NULL */
	const char *advice;	/* on its wires, in lines; or NULL */
};

/* An overlay's default board is its first. It ends with an entry without a name. */
extern const struct board boards[];

/* Also takes it with or without its chip's name, and in any letter case. */
const struct board *board_find(const char *name);
/* What to tell someone who has asked for a board that there isn't. */
const char *board_hint(const char *name);
const struct chip *board_chip(const struct board *board);
/* Without @value, the default. Returns NULL if the overlay has no such board. */
const struct board *board_of(const struct overlay *overlay, const char *value);
/* With @numbered, each has its place in the table, from 1. */
void boards_print(FILE *out, bool numbered);

#endif
