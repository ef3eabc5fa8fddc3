// SPDX-License-Identifier: GPL-2.0-only
/* linedisp bar: a share of the display, filled. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../formats/input.h"
#include "../formats/text_reader.h"
#include "../lib/util.h"
#include "commands.h"
#include "snapshot.h"

/* The upright segments: e and f, and b and c. */
#define LEFT_STROKE	0x30
#define RIGHT_STROKE	0x06

/* Returns -1 for anything but a number from 0 to 100. */
static double parse_percent(const char *given)
{
	char *text = format_string("%s", given + strspn(given, " \t")), *end;
	double percent;

	if (strchr(text, ','))
		*strchr(text, ',') = '.';
	percent = strtod(text, &end);
	if (end == text || strspn(text, "0123456789.eE+-") < (size_t)(end - text))
		percent = -1;
	end += strspn(end, " \t");
	if (!text_is_blank(end + (*end == '%')) || percent > 100)
		percent = -1;
	free(text);
	return percent;
}

static int share_of(int steps, double percent)
{
	return steps * percent / 100 + 0.5;
}

static bool fill_digits(const struct display *display, const struct picture *shape, double percent)
{
	int strokes = share_of(2 * shape->num_digits, percent), length = 0;
	char text[PICTURE_MAX_DIGITS * sizeof(" ff")];

	for (int i = 0; i < shape->num_digits; i++, strokes -= 2)
		length += sprintf(text + length, i ? " %x" : "%x",
				  LEFT_STROKE * (strokes > 0) | RIGHT_STROKE * (strokes > 1));
	return display_set_or_keep(display, "segments", text, length);
}

/* From the left, or from the bottom of a display that stands upright. */
static bool fill_pixels(const struct display *display, struct picture *frame, double percent)
{
	bool is_upright = frame->height > frame->width;
	int steps = share_of(is_upright ? frame->height : frame->width, percent);
	char name[16] = "red";

	if (frame->bicolour)
		display_get(display, "color", name, sizeof(name));
	for (int y = 0; y < frame->height; y++)
		for (int x = 0; x < frame->width; x++)
			if ((is_upright ? frame->height - 1 - y : x) < steps)
				frame->pixels[y * frame->width + x] =
					*name == 'r' ? RED : *name == 'g' ? GREEN : ORANGE;
	return display_set_or_keep(display, "pixels", frame->pixels, frame->width * frame->height);
}

static bool show_value(const char *text, void *display)
{
	static struct picture picture;
	double percent = parse_percent(text);

	if (percent < 0) {
		complain("'%.40s' is not a number from 0 to 100", text);
		return false;
	}
	snapshot_blank(display, &picture);
	return picture.num_digits ? fill_digits(display, &picture, percent) :
				    fill_pixels(display, &picture, percent);
}

int cmd_bar(struct args *args)
{
	struct display display;

	args_parse(args, NULL, 1);
	display_find(&display, args->display);
	return input_numbers(args->count ? args->words[0] : NULL, show_value, &display);
}
