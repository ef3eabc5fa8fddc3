// SPDX-License-Identifier: GPL-2.0-only
/* A picture from a display's attributes. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "../lib/file.h"
#include "../lib/find.h"
#include "../lib/layout.h"
#include "../lib/util.h"
#include "snapshot.h"

static bool blank_digits(const struct display *display, struct picture *picture)
{
	char layout[DISPLAY_TEXT_SIZE];

	display_get(display, "layout", layout, sizeof(layout));
	if (!picture_init_digits(picture, layout_cells(layout),
				 display_has(display, "map_seg14") ? 14 : 7))
		return false;
	for (int i = 0; i < picture->num_digits; i++)
		picture->digits[i].has[POINT] = layout_has(layout, i, '.');
	return true;
}

void snapshot_blank(const struct display *display, struct picture *picture)
{
	bool fits;

	if (display_has(display, "pixels"))
		fits = picture_init_pixels(picture, display_get_int(display, "width"),
					   display_get_int(display, "height"),
					   display_has(display, "color"));
	else
		fits = blank_digits(display, picture);
	if (!fits)
		die("%s has a size that this version does not know", display->name);
}

static void read_segments(const struct display *display, struct picture *picture, uint8_t light)
{
	char text[DISPLAY_TEXT_SIZE], *word = text;

	display_get(display, "segments", text, sizeof(text));
	for (int i = 0; i < picture->num_digits; i++) {
		unsigned long bits = strtoul(word, &word, 16);

		for (int bit = 0; bit <= picture->segments; bit++)
			if (bits >> bit & 1)
				*picture_light(picture, i, bit) = light;
	}
}

static bool has_value(const struct display *display, const char *attribute, const char *value)
{
	char text[8];

	file_read_text(display->dir, attribute, text, sizeof(text));
	return !strcmp(text, value);
}

/* Whether the first board is on the right. */
static bool runs_backwards(const struct display *display)
{
	return has_value(display, "rotate", "180") != has_value(display, "mirror", "1");
}

/* The second colon among the LEDs is the second in the layout, and so with the points. */
static void add_from_layout(struct picture *picture, const char *layout, bool backwards,
			    int number, int led, uint8_t light)
{
	for (int i = 0; i < picture->num_digits; i++) {
		int cell = backwards ? picture->num_digits - 1 - i : i;

		if (layout_has(layout, cell, led == COLON ? ':' : '.') && !--number) {
			picture->digits[cell].has[led] = true;
			picture->digits[cell].light[led] |= light;
		}
	}
}

/* The attribute reads "colon=1 upper-dot=0". */
static void read_indicators(const struct display *display, struct picture *picture, uint8_t light)
{
	char text[DISPLAY_TEXT_SIZE], layout[DISPLAY_TEXT_SIZE], *rest = text, *state;
	int colons = 0, points = 0;
	bool backwards;

	file_read_text(display->dir, "indicators", text, sizeof(text));
	if (!*text)
		return;

	backwards = runs_backwards(display);
	display_get(display, "layout", layout, sizeof(layout));
	while ((state = strsep(&rest, " "))) {
		const char *name = strsep(&state, "=");
		uint8_t own_light = state && *state != '0' ? light : 0;

		if (starts_with(name, "colon"))
			add_from_layout(picture, layout, backwards, ++colons, COLON, own_light);
		else if (starts_with(name, "point"))
			add_from_layout(picture, layout, backwards, ++points, POINT, own_light);
		else
			picture_add_mark(picture, name, own_light);
	}
}

/* A pixel board with points has one at the lower left of each of its cells, until it is turned. */
static void read_cells(const struct display *display, struct picture *picture)
{
	struct display whole = display_whole(display);
	int width = display_get_int(&whole, "width"), height = display_get_int(&whole, "height");
	char text[DISPLAY_TEXT_SIZE], *state = text;
	int left = 0, top = 0, cells = 0;
	bool backwards;

	file_read_text(whole.dir, "indicators", text, sizeof(text));
	for (const char *at = text; (at = strstr(at, "point")); at++)
		cells++;
	if (!cells || width < height ||
	    (*display->zone && sscanf(display->place, "%*dx%*d+%d+%d", &left, &top) != 2))
		return;

	backwards = runs_backwards(&whole);
	picture->point_row = (has_value(&whole, "rotate", "180") ? 0 : height - 1) - top;
	for (int i = 0; i < cells && (state = strchr(state, '=')); i++) {
		int x = (backwards ? cells - i : i) * width / cells - left;
		bool is_lit = *++state == '1';

		if (x >= 0 && x < picture->width)
			picture->gaps[x] = is_lit ? LIT_POINT : DARK_POINT;
	}
}

static void read_digits(const struct display *display, struct picture *picture, uint8_t light)
{
	read_segments(display, picture, light);
	read_indicators(display, picture, light);
}

/* The lone LEDs are the display's, so a zone is cut out of its picture. */
static void read_zone(const struct display *zone, struct picture *picture, uint8_t light)
{
	struct display whole = display_whole(zone);
	int first, count = picture->num_digits;

	snapshot_blank(&whole, picture);
	read_digits(&whole, picture, light);
	first = MIN(atoi(strchr(zone->place, '+')), picture->num_digits - count);
	memmove(picture->digits, picture->digits + first, count * sizeof(*picture->digits));
	picture->num_digits = count;
}

/* The attribute that says most about what is lit. */
static const char *frame_attribute(const struct display *display)
{
	if (display_has(display, "levels"))
		return "levels";
	return display_has(display, "pixels") ? "pixels" : "segments";
}

void snapshot_take(const struct display *display, struct picture *picture)
{
	int most = display_get_int(display, "max_brightness") ?: 1;
	uint8_t light = FULL_LIGHT * display_get_int(display, "brightness") / most;

	snapshot_blank(display, picture);
	if (picture->num_digits) {
		if (*display->zone)
			read_zone(display, picture, light);
		else
			read_digits(display, picture, light);
		return;
	}
	picture->light = light;
	read_cells(display, picture);
	picture->has_levels = display_has(display, "levels");
	if (file_read(display->dir, frame_attribute(display), picture->pixels,
		      sizeof(picture->pixels)) < 0)
		display_die(display, "read pixels", errno);
}

static void save(const struct display *display, struct shown *shown)
{
	ssize_t size;

	shown->display = *display;
	shown->attribute = frame_attribute(display);
	size = file_read(display->dir, shown->attribute, shown->frame, sizeof(shown->frame));
	if (size < 0)
		display_die(display, "read what it shows", errno);
	shown->size = size;
	display_get(display, "message", shown->message, sizeof(shown->message));

	/* What is lit is then another's, and must not come to stay. */
	if (display_get_int(display, "covered"))
		shown->attribute = NULL;
}

void snapshot_save(const struct display *display, struct contents *contents)
{
	struct display cover = display_whole(display);

	save(display, &contents->own);
	contents->is_covered = false;
	if (contents->own.attribute || !(*display->zone || display_zone(&cover, display, 0)))
		return;

	/* Beneath an alert, only its message tells whether the whole display is on top. */
	save(&cover, &contents->cover);
	if (*display->zone)
		contents->is_covered = contents->cover.attribute || *contents->cover.message;
	else
		contents->is_covered = !*contents->own.message;
}

static void restore(struct shown *shown)
{
	if (*shown->message)
		display_show(&shown->display, shown->message);
	else if (shown->attribute)
		display_set(&shown->display, shown->attribute, shown->frame, shown->size);
	else
		display_clear(&shown->display);
}

void snapshot_restore(struct contents *contents)
{
	restore(&contents->own);
	if (contents->is_covered)
		restore(&contents->cover);
}
