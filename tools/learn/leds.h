/* SPDX-License-Identifier: GPL-2.0-only */
/* The LEDs of an unknown board, numbered so that a list can say something of each. */
#ifndef TOOLS_LEARN_LEDS_H
#define TOOLS_LEARN_LEDS_H

#include <stdbool.h>

#define MOST_RAM_BITS	128
#define MOST_LONE_LEDS	32
/* Enough for the points that a board may turn out not to have. */
#define MOST_LEDS	(2 * MOST_RAM_BITS + 1 + MOST_LONE_LEDS)
#define NO_BIT		-1

/*
 * An LED has a place on each axis: digit and segment, with the point last; or column, row and
 * colour. After those come the colon, and then the lone LEDs.
 */
enum { ACROSS, DOWN, COLOUR, AXES };

struct shape {
	bool has_digits;
	int length[AXES];
};

static inline int led_at(const struct shape *shape, int across, int down, int colour)
{
	return (colour * shape->length[DOWN] + down) * shape->length[ACROSS] + across;
}

static inline int colon_led(const struct shape *shape)
{
	return led_at(shape, 0, 0, shape->length[COLOUR]);
}

static inline int count_leds(const struct shape *shape)
{
	return colon_led(shape) + 1 + MOST_LONE_LEDS;
}

static inline bool is_point(const struct shape *shape, int led)
{
	return shape->has_digits && led < colon_led(shape) &&
	       led / shape->length[ACROSS] == shape->length[DOWN] - 1;
}

/* As an answer has it: "a", "g1", "p". */
const char *segment_name(const struct shape *shape, int segment);
/* "segment a of digit 2" */
const char *led_name(const struct shape *shape, int led);

#endif
