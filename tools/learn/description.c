// SPDX-License-Identifier: GPL-2.0-only
/* From each LED's RAM bit to the parameters of board=custom. */
#include <string.h>

#include "../lib/words.h"
#include "description.h"

struct offsets {
	int along[AXES][MOST_RAM_BITS];
};

static int bit_at(const struct led_map *map, const int *place)
{
	return map->bits[led_at(&map->shape, place[ACROSS], place[DOWN], place[COLOUR])];
}

static void place_of(const int *length, int index, int *place)
{
	for (int axis = 0; axis < AXES; index /= length[axis++])
		place[axis] = index % length[axis];
}

/* They count from the LED with the lowest bit, so that none is negative. */
static bool fit(const struct led_map *map, const int *length, struct offsets *offsets)
{
	int count = length[ACROSS] * length[DOWN] * length[COLOUR], origin[AXES] = { }, place[AXES];

	for (int i = 0; i < count; i++) {
		place_of(length, i, place);
		if (bit_at(map, place) == NO_BIT)
			return false;
		if (bit_at(map, place) < bit_at(map, origin))
			memcpy(origin, place, sizeof(origin));
	}
	for (int axis = 0; axis < AXES; axis++) {
		memcpy(place, origin, sizeof(place));
		for (place[axis] = 0; place[axis] < length[axis]; place[axis]++)
			offsets->along[axis][place[axis]] =
				bit_at(map, place) - (axis == ACROSS ? 0 : bit_at(map, origin));
	}
	for (int i = 0; i < count; i++) {
		int sum = 0;

		place_of(length, i, place);
		for (int axis = 0; axis < AXES; axis++)
			sum += offsets->along[axis][place[axis]];
		if (sum != bit_at(map, place))
			return false;
	}
	return true;
}

static const char *with_list(const char *text, const char *name, const int *items, int count)
{
	const char *list = "";

	for (int i = 0; i < count; i++)
		if (items[i] != NO_BIT)
			list = joined(list, ",", lasting_format("%d", items[i]));
	return *list ? joined(text, " ", joined(name, "=", list)) : text;
}

/* The user's own come first, so that they keep their numbers. */
static const char *with_lone_leds(const char *text, const struct led_map *map, bool points_too)
{
	const struct shape *shape = &map->shape;
	int bits[MOST_LEDS + 1], count = 0;

	for (int led = colon_led(shape) + 1; led < count_leds(shape); led++)
		bits[count++] = map->bits[led];
	for (int led = 0; led < colon_led(shape); led++)
		if (points_too && is_point(shape, led))
			bits[count++] = map->bits[led];
	bits[count++] = map->second_dot;
	return with_list(text, "led_bits", bits, count);
}

const char *describe_map(const struct led_map *map)
{
	static const char *const names[][AXES] = {
		{ "column_bits", "row_bits", "color_bits" }, { "digit_bits", "segment_bits" },
	};
	const struct shape *shape = &map->shape;
	int length[AXES], colon = map->bits[colon_led(shape)];
	struct offsets offsets;
	const char *text = "";

	memcpy(length, shape->length, sizeof(length));
	if (!fit(map, length, &offsets)) {
		/* Points that only some digits have, or that are wired apart, are lone LEDs. */
		length[DOWN]--;
		if (!shape->has_digits || !fit(map, length, &offsets))
			return NULL;
	}

	for (int axis = 0; axis < (length[COLOUR] > 1 ? AXES : COLOUR); axis++)
		text = with_list(text, names[shape->has_digits][axis], offsets.along[axis],
				 length[axis]);
	if (colon != NO_BIT)
		text = lasting_format("%s colon_after=%d colon_bit=%d", text, map->colon_after,
				      colon);
	return with_lone_leds(text, map, length[DOWN] != shape->length[DOWN]);
}
