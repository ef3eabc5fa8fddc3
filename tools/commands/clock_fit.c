// SPDX-License-Identifier: GPL-2.0-only
/* Whether a clock's text fits, and in which font it would. Only the driver can tell. */
#include <ctype.h>
#include <string.h>

#include "../formats/clock_face.h"
#include "../lib/chips.h"
#include "../lib/file.h"
#include "../lib/words.h"
#include "clock_fit.h"
#include "snapshot.h"

static bool set_font(const struct display *display, const char *name)
{
	return file_write(display->dir, "font", name, strlen(name));
}

/* For the message, which has not been seen whole yet. Tries each, and returns NULL if none fits. */
static const char *fitting_font(const struct display *display)
{
	const char *found = NULL;
	char own[DISPLAY_TEXT_SIZE];
	bool changed = false;
	const struct linedisp_font *font;

	if (!display_has(display, "font"))
		return NULL;

	/* Ctrl-C must not leave a font that was only being tried. */
	catch_stop_signals();
	display_get(display, "font", own, sizeof(own));
	for (font = linedisp_tallest_builtin(display_font_rows(display)); font && !found;
	     font = linedisp_tallest_builtin(font->height - 1)) {
		if (!strcmp(font->name, own) || !set_font(display, font->name))
			continue;
		changed = true;
		if (display_get_int(display, "scroll_rounds"))
			found = font->name;
	}
	if (changed && !set_font(display, own))
		complain("%s did not take its font %s back", display->name, own);
	return found;
}

static const char *advice(const struct display *display, const char *font)
{
	return lasting_format("it fits in the font %s: linedisp -d %s font %s", font, display->name,
			      font);
}

void clock_need_room(struct display *display, const char *format, time_t now)
{
	static struct contents before;
	char text[CLOCK_TEXT_SIZE];
	int cells, needed = 0;
	const char *font;

	if (!clock_sample(text, format, now) || display->number == DISPLAY_NO_SYSFS)
		return;

	cells = display_get_int(display, "num_chars");
	if ((int)strlen(text) <= cells)
		return;
	for (const char *at = text; *at && *at != '\033'; at++)
		needed += !!isalnum((unsigned char)*at);
	if (needed > cells && !display_has(display, "font"))
		die("%s is too narrow for the seconds: '%s' needs %d cells", display->name, text,
		    needed);

	snapshot_save(display, &before);
	display_clear(display);
	display_send(display, text);
	if (display_line_fits(display, text))
		return;

	font = fitting_font(display);
	/* A number that scrolls would first go on to its end. */
	display_clear(display);
	snapshot_restore(&before);
	die("%s is too narrow for the seconds: '%s' would scroll%s", display->name, text,
	    font ? joined(";", " ", advice(display, font)) : "");
}

void clock_suggest_font(struct display *display, const char *line, const char *text)
{
	const char *font;

	if (!display_has(display, "font") || display_get_int(display, "scroll_rounds"))
		return;

	font = fitting_font(display);
	if (!font)
		return;

	complain("'%s' scrolls on %s; %s", text, display->name, advice(display, font));
	/* That font has counted a round that nobody saw. */
	display_clear(display);
	display_send(display, line);
}
