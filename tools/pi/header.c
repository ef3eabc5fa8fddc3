// SPDX-License-Identifier: GPL-2.0-only
/* The Pi's 40 pins. */
#include "../lib/words.h"
#include "header.h"

enum { V3 = -3, V5, GND };

static const signed char pins[HEADER_PINS] = {
	V3, V5, 2, V5, 3, GND, 4, 14, GND, 15, 17, 18, 27, GND, 22, 23, V3, 24, 10, GND,
	9, 25, 11, 8, GND, 7, 0, 1, 5, GND, 6, 12, 13, GND, 19, 16, 26, 20, GND, 21,
};

int header_gpio_at(long position)
{
	if (position < 1 || position > HEADER_PINS || pins[position - 1] < 0)
		return -1;
	return pins[position - 1];
}

int header_position_of(int gpio)
{
	for (int position = 1; position <= HEADER_PINS && gpio >= 0; position++)
		if (pins[position - 1] == gpio)
			return position;
	return 0;
}

const char *header_name_at(int position)
{
	static const char *const supplies[] = { "3.3 V", "5 V", "ground" };
	int pin = pins[position - 1];

	return pin < 0 ? supplies[pin - V3] : lasting_format("GPIO %d", pin);
}
