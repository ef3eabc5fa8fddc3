// SPDX-License-Identifier: GPL-2.0-only
/* The steps of linedisp test for a board's lone LEDs. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/file.h"
#include "walk.h"

static void walk_indicator(struct walk *walk, const char *name)
{
	char *dir = format_string("/sys/class/leds/%s::%s", walk->display.name, name);
	char before[16];

	if (file_read_text(dir, "brightness", before, sizeof(before)) &&
	    file_write(dir, "brightness", "1", 1)) {
		walk_name(walk, "the %s LED", name);
		file_write(dir, "brightness", before, strlen(before));
	} else {
		printf("(skipping the %s LED: %s: %s)\n", name, dir, strerror(errno));
	}
	free(dir);
}

void walk_indicators(struct walk *walk)
{
	char text[DISPLAY_TEXT_SIZE], *rest = text, *state;

	file_read_text(walk->display.dir, "indicators", text, sizeof(text));
	while (!walk->stopped && (state = strsep(&rest, " ")) && *state)
		walk_indicator(walk, strsep(&state, "="));
}
