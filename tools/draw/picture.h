/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_PICTURE_H
#define TOOLS_PICTURE_H

#include <stdbool.h>
#include <stdint.h>

#define PICTURE_MAX_DIGITS	64
#define PICTURE_MAX_PIXELS	4096
#define FULL_LIGHT		255
#define FULL_LEVEL		255

/* The LEDs of a digit, after its segments in bit order. The last four are lone LEDs beside it. */
enum { POINT = 14, COLON, UPPER_DOT, UPPER_LEFT_DOT, LOWER_LEFT_DOT, DIGIT_LEDS };
enum colour { OFF, RED, GREEN, ORANGE };
/* What is to the left of a column, on a board of separate cells. */
enum gap { NO_GAP, DARK_POINT, LIT_POINT };

struct digit {
	bool has[DIGIT_LEDS];
	uint8_t light[DIGIT_LEDS];
};

/* What is lit on a display: digits if @num_digits isn't 0, else pixels. */
struct picture {
	int num_digits;
	int segments;		/* 7 or 14 */
	struct digit digits[PICTURE_MAX_DIGITS];

	int width, height;
	bool bicolour;
	bool has_levels;	/* a pixel is then a lightness, and else an enum colour */
	uint8_t light;		/* of a pixel that is fully lit */
	uint8_t pixels[PICTURE_MAX_PIXELS];
	uint8_t gaps[PICTURE_MAX_PIXELS];	/* an enum gap for each column */
	int point_row;
};

/* Both clear the picture, and return false if it can't be of that size. Digits get no points. */
bool picture_init_digits(struct picture *picture, int count, int segments);
bool picture_init_pixels(struct picture *picture, int width, int height, bool bicolour);
/* The lightness of so much light. The eye sees about the square root of it. */
uint8_t level_of_light(uint8_t light);

/* The LED of a bit in a digit's pattern, where the point follows the segments. */
static inline uint8_t *picture_light(struct picture *picture, int digit, int bit)
{
	return &picture->digits[digit].light[bit < picture->segments ? bit : POINT];
}

/* Adds a lone LED by its name, such as "colon" or "upper-dot-2". Returns false if unknown. */
bool picture_add_mark(struct picture *picture, const char *name, uint8_t light);

#endif
