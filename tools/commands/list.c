// SPDX-License-Identifier: GPL-2.0-only
/* linedisp list: a line for each display. */
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>

#include "../lib/display.h"
#include "../lib/file.h"
#include "../lib/util.h"
#include "commands.h"

#define COLUMNS "%-11s %-14s %-9s %-12s %s%s%s\n"

static void list_display(const struct display *display)
{
	char *link = format_string("%s/device", display->dir);
	char *device = realpath(link, NULL);
	char board[32], status[16], size[32], label[80];

	display_get(display, "board", board, sizeof(board));
	display_get(display, "status", status, sizeof(status));
	file_read_text(display->dir, "label", label, sizeof(label));
	if (display_has(display, "pixels"))
		snprintf(size, sizeof(size), "%dx%d", display_get_int(display, "width"),
			 display_get_int(display, "height"));
	else
		snprintf(size, sizeof(size), "%d", display_get_int(display, "num_chars"));
	printf(COLUMNS, display->name, board, size, status, device ? basename(device) : "-",
	       *label ? " " : "", label);
	free(device);
	free(link);
}

int cmd_list(struct args *args)
{
	struct display display;

	args_parse(args, NULL, 0);
	display_find(&display, args->display);
	printf(COLUMNS, "DISPLAY", "BOARD", "SIZE", "STATUS", "DEVICE", "", "");
	do
		list_display(&display);
	while (!args->display && display_next(&display, display.number));
	return EXIT_SUCCESS;
}
