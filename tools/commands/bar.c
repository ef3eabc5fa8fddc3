// SPDX-License-Identifier: GPL-2.0-only
/* linedisp bar: a share of the display, filled. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../formats/input.h"
#include "../lib/find.h"
#include "../lib/util.h"
#include "commands.h"
#include "snapshot.h"

/* The upright segments: e and f, and b and c. */
#define LEFT_STROKE	0x30
#define RIGHT_STROKE	0x06

struct gauge {
	struct display display;
	double percent;
};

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

static enum reading_verdict take_value(const struct reading *reading, void *context)
{
	const char *unit = reading->unit;
	double percent = decimal_to_double(&reading->value);
	struct gauge *gauge = context;

	if (percent < 0 || percent > 100 || (*unit && strcmp(unit, "%"))) {
		complain("'%.40s' is not a number from 0 to 100", reading->text);
		return READING_REFUSED;
	}
	gauge->percent = percent;
	return READING_TAKEN;
}

static bool show_value(void *context)
{
	const struct gauge *gauge = context;
	static struct picture picture;

	snapshot_blank(&gauge->display, &picture);
	return picture.num_digits ? fill_digits(&gauge->display, &picture, gauge->percent) :
				    fill_pixels(&gauge->display, &picture, gauge->percent);
}

int cmd_bar(struct args *args)
{
	struct gauge gauge;
	const struct number_sink sink = { take_value, show_value, &gauge };

	args_parse(args, NULL, 1);
	display_find(&gauge.display, args->display);
	return input_numbers(args->count ? args->words[0] : NULL, &sink);
}
