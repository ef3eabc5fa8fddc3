// SPDX-License-Identifier: GPL-2.0-only
/*
 * draw-sim COLUMNS ROWS pipe|tty|live: the demo's painter. Draws a simulator's picture file, read
 * from standard input, in that much room; live is a tty's whole width. It is not installed.
 */
#include <stdlib.h>
#include <string.h>

#include "../lib/util.h"
#include "draw.h"

static bool read_digits(struct picture *picture, int count, int segments)
{
	bool has_points = true;
	char name[32];
	uint8_t light;

	if (!picture_init_digits(picture, count, segments))
		return false;
	for (int i = 0; i < count; i++)
		for (int bit = 0; bit <= segments; bit++)
			if (scanf("%hhu", picture_light(picture, i, bit)) != 1)
				return false;
	while (scanf(" mark %31s %hhu", name, &light) == 2) {
		if (!picture_add_mark(picture, name, light))
			return false;
		/* On these boards the lone LEDs take the place of a point for each digit. */
		if (segments == 14 || starts_with(name, "upper-dot"))
			has_points = false;
	}
	for (int i = 0; i < count; i++)
		picture->digits[i].has[POINT] |= has_points;
	return feof(stdin);
}

/* The line "points 0 1 0" has a number for each cell. */
static bool read_points(struct picture *picture)
{
	int count = 0, is_lit[PICTURE_MAX_DIGITS];
	char word[8];

	if (scanf("%7s", word) != 1)
		return true;
	while (count < PICTURE_MAX_DIGITS && scanf("%1d", &is_lit[count]) == 1)
		count++;
	if (strcmp(word, "points") || !count || picture->width % count)
		return false;

	picture->point_row = picture->height - 1;
	for (int i = 0; i < count; i++)
		picture->gaps[i * picture->width / count] = is_lit[i] ? LIT_POINT : DARK_POINT;
	return feof(stdin);
}

static bool read_pixels(struct picture *picture, int width, int height)
{
	int colours;
	uint8_t light;

	if (scanf("%hhu %d", &light, &colours) != 2 ||
	    !picture_init_pixels(picture, width, height, colours > 1))
		return false;
	picture->light = light;
	for (int i = 0; i < width * height; i++)
		if (scanf("%1hhu", &picture->pixels[i]) != 1 || picture->pixels[i] > ORANGE)
			return false;
	return read_points(picture);
}

static bool read_levels(struct picture *picture, int width, int height)
{
	if (!picture_init_pixels(picture, width, height, false))
		return false;
	picture->has_levels = true;
	picture->light = FULL_LIGHT;
	for (int i = 0; i < width * height; i++) {
		unsigned int duty;

		if (scanf("%4u", &duty) != 1 || duty > FULL_LIGHT)
			return false;
		picture->pixels[i] = level_of_light(duty);
	}
	return true;
}

static bool read_picture(struct picture *picture)
{
	int first, second;
	char kind[8];

	if (scanf("%7s %4d %4d", kind, &first, &second) != 3)
		return false;
	if (!strcmp(kind, "digits"))
		return read_digits(picture, first, second);
	if (!strcmp(kind, "levels"))
		return read_levels(picture, first, second);
	return !strcmp(kind, "pixels") && read_pixels(picture, first, second);
}

int main(int argc, char **argv)
{
	static struct picture picture;
	struct terminal terminal;

	if (argc != 4)
		die("usage: draw-sim COLUMNS ROWS pipe|tty|live < PICTURE");
	if (!read_picture(&picture))
		die("the simulator's picture is malformed");
	terminal_detect(&terminal, strcmp(argv[3], "pipe"));
	terminal.centred = !strcmp(argv[3], "live");
	terminal.columns = atoi(argv[1]);
	terminal.rows = atoi(argv[2]);
	draw_picture(&terminal, &picture);
	return EXIT_SUCCESS;
}
