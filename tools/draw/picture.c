// SPDX-License-Identifier: GPL-2.0-only
/* What is lit on a display, whoever reports it. */
#include <stdlib.h>
#include <string.h>

#include "../lib/util.h"
#include "picture.h"

/* Every built-in board with these LEDs has four digits, and has them in the same places. */
#define DIGITS_PER_BOARD 4

static const struct mark {
	const char *name;
	int digit, led;
} marks[] = {
	{ "colon", 1, COLON },
	{ "point", 2, POINT },
	{ "upper-dot", 2, UPPER_DOT },
	{ "upper-left-dot", 0, UPPER_LEFT_DOT },
	{ "lower-left-dot", 0, LOWER_LEFT_DOT },
};

bool picture_init_digits(struct picture *picture, int count, int segments)
{
	memset(picture, 0, sizeof(*picture));
	if (count < 1 || count > PICTURE_MAX_DIGITS || (segments != 7 && segments != 14))
		return false;
	picture->num_digits = count;
	picture->segments = segments;
	for (int i = 0; i < count; i++)
		memset(picture->digits[i].has, true, segments);
	return true;
}

bool picture_init_pixels(struct picture *picture, int width, int height, bool bicolour)
{
	memset(picture, 0, sizeof(*picture));
	if (width < 1 || height < 1 || width > PICTURE_MAX_PIXELS / height)
		return false;
	picture->width = width;
	picture->height = height;
	picture->bicolour = bicolour;
	return true;
}

uint8_t level_of_light(uint8_t light)
{
	int level = 0;

	while (level * level < light * FULL_LEVEL)
		level++;
	return level;
}

static void add_led(struct digit *digit, int led, uint8_t light)
{
	digit->has[led] = true;
	digit->light[led] |= light;
}

/* "led3" goes above the third digit, where a LED&KEY has it. */
static bool add_numbered(struct picture *picture, const char *number, uint8_t light)
{
	char *end;
	long place = strtol(number, &end, 10);

	if (*end || place < 1 || place > picture->num_digits)
		return false;
	add_led(&picture->digits[place - 1], UPPER_DOT, light);
	return true;
}

bool picture_add_mark(struct picture *picture, const char *name, uint8_t light)
{
	if (starts_with(name, "led"))
		return add_numbered(picture, name + strlen("led"), light);

	for (const struct mark *mark = marks; mark < marks + ARRAY_SIZE(marks); mark++) {
		const char *suffix;
		long board;

		if (!starts_with(name, mark->name))
			continue;
		suffix = name + strlen(mark->name);
		board = *suffix ? strtol(suffix + 1, NULL, 10) : 1;
		if (board < 1 || board > picture->num_digits / DIGITS_PER_BOARD)
			return false;
		add_led(&picture->digits[(board - 1) * DIGITS_PER_BOARD + mark->digit], mark->led,
			light);
		return true;
	}
	return false;
}
