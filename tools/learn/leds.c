// SPDX-License-Identifier: GPL-2.0-only
/* The names of an unknown board's LEDs. */
#include "../lib/words.h"
#include "leds.h"

const char *segment_name(const struct shape *shape, int segment)
{
	static const char *const seven[] = { "a", "b", "c", "d", "e", "f", "g", "p" };
	static const char *const fourteen[] = {
		"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m", "p"
	};

	return shape->length[DOWN] == ARRAY_SIZE(seven) ? seven[segment] : fourteen[segment];
}

const char *led_name(const struct shape *shape, int led)
{
	int across = led % shape->length[ACROSS], rest = led / shape->length[ACROSS];
	const char *colour = rest / shape->length[DOWN] ? "green " : "red ";

	if (led >= colon_led(shape))
		return led == colon_led(shape) ? "the colon" :
						 lasting_format("led%d", led - colon_led(shape));
	if (is_point(shape, led))
		return lasting_format("the point of digit %d", across + 1);
	if (shape->has_digits)
		return lasting_format("segment %s of digit %d", segment_name(shape, rest),
				      across + 1);
	return lasting_format("the %spixel in row %d, column %d",
			      shape->length[COLOUR] > 1 ? colour : "",
			      rest % shape->length[DOWN] + 1, across + 1);
}
