// SPDX-License-Identifier: GPL-2.0-only
/* The steps of linedisp test on a segment display. */
#include <stdio.h>

#include "walk.h"

#define EVERY_DIGIT -1

static const char *const segment_names[] = {
	"a (top)", "b (upper right)", "c (lower right)", "d (bottom)", "e (lower left)",
	"f (upper left)", "g1 (middle, left half)", "g2 (middle, right half)",
	"h (upper left diagonal)", "i (upper centre)", "j (upper right diagonal)",
	"k (lower left diagonal)", "l (lower centre)", "m (lower right diagonal)",
};

static void light(const struct walk *walk, int digit, unsigned int bits)
{
	char text[PICTURE_MAX_DIGITS * sizeof(" ffff")];
	int length = 0;

	if (walk->stopped)
		return;
	for (int i = 0; i < walk->shape.num_digits; i++) {
		int leds = walk->shape.segments + walk->shape.digits[i].has[POINT];
		unsigned int mask = (1 << leds) - 1;

		length += sprintf(text + length, i ? " %x" : "%x",
				  digit == EVERY_DIGIT || digit == i ? bits & mask : 0);
	}
	display_set(&walk->display, "segments", text, length);
}

static void walk_points(struct walk *walk)
{
	for (int i = 0; i < walk->shape.num_digits; i++) {
		if (!walk->shape.digits[i].has[POINT])
			continue;
		light(walk, i, 1 << walk->shape.segments);
		walk_name(walk, "the point after digit %d", i + 1);
	}
}

void walk_digits(struct walk *walk)
{
	int segments = walk->shape.segments;

	light(walk, EVERY_DIGIT, 0);
	walk_name(walk, "nothing");
	light(walk, EVERY_DIGIT, (1 << segments) - 1);
	walk_name(walk, "all %d segments of every digit, %d in a row", segments,
		  walk->shape.num_digits);
	for (int bit = 0; bit < segments; bit++) {
		light(walk, EVERY_DIGIT, 1 << bit);
		walk_name(walk, "segment %s of every digit",
			  segments == 7 && bit == 6 ? "g (middle)" : segment_names[bit]);
	}
	for (int i = 0; i < walk->shape.num_digits; i++) {
		light(walk, i, (1 << segments) - 1);
		walk_name(walk, "digit %d from the left", i + 1);
	}
	walk_points(walk);
	light(walk, EVERY_DIGIT, 0);
	walk_indicators(walk);
}
