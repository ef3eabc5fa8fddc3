/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_PEN_H
#define TOOLS_PEN_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include "picture.h"

enum palette { PALETTE_NONE, PALETTE_256, PALETTE_RGB };

/* Where a drawing goes, and the room that it has there. */
struct terminal {
	FILE *out;
	enum palette palette;
	bool unicode;
	bool centred;	/* on a panel as wide as the terminal */
	int columns, rows;
};

struct led {
	bool present;
	enum colour colour;
	uint8_t light;
};

/* The forms of a character that stands for one LED. Colour, where there is any, replaces @dim. */
struct glyph {
	const char *bright, *dim, *ascii;
};

/* Writes one row of characters. */
struct pen {
	const struct terminal *terminal;
	int foreground, background;
	int owed_spaces;
};

/* Judges standard output by the environment; @is_tty says whether it reaches a terminal. */
void terminal_detect(struct terminal *terminal, bool is_tty);

static inline bool led_is_lit(struct led led)
{
	return led.present && led.colour != OFF && led.light;
}

struct pen pen_start_row(const struct terminal *terminal);
void pen_spaces(struct pen *pen, int count);
/* Without colour, an unlit LED is drawn as @unlit. */
void pen_glyph(struct pen *pen, const struct glyph *glyph, const char *unlit, struct led led);
/* Two square dots, one above the other. Needs Unicode. */
void pen_dots(struct pen *pen, struct led upper, struct led lower);
void pen_end_row(struct pen *pen);

#endif
