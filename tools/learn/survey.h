/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A chip lights an LED where one of its commons crosses one of its segment lines. So each of those
 * lines is lit alone, and an LED's RAM bit is where the two that showed it cross.
 */
#ifndef TOOLS_LEARN_SURVEY_H
#define TOOLS_LEARN_SURVEY_H

#include "answer.h"

#define MOST_LINES (8 + 16)

struct line {
	unsigned char ram[MOST_RAM_BITS / 8];
	bool is_common;
	struct answer answer;
};

struct survey {
	struct shape shape;
	struct line lines[MOST_LINES];
	int count;
};

/* For each LED its RAM bit, or NO_BIT. */
struct led_map {
	struct shape shape;
	int bits[MOST_LEDS];
	int second_dot;		/* of a colon whose dots have a bit each */
	int colon_after;
};

/* @wired has the bits that can have an LED. */
void survey_init(struct survey *survey, const unsigned char *wired, int size);
/* Returns NULL, or how the answer for that line contradicts another of the first @answered. */
const char *survey_check(const struct survey *survey, int line, int answered);
/* Lists the bits where lines cross that showed @led, and returns how many. */
int survey_crossings(const struct survey *survey, int led, int bits[MOST_RAM_BITS]);
/* Fills @map but for the colon. Returns NULL, or what the answers lack. */
const char *survey_map(const struct survey *survey, struct led_map *map);

#endif
