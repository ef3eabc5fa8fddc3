// SPDX-License-Identifier: GPL-2.0-only
/* linedisp list: a line for each display. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/display.h"
#include "../lib/file.h"
#include "commands.h"

#define COLUMNS "%-11s %-*s %-9s %-12s %s%s%s\n"
#define LEAST_BOARD_WIDTH 14

static int board_width(void)
{
	size_t width = LEAST_BOARD_WIDTH;
	struct display display = { .number = -1 };
	char board[32];

	while (display_next(&display, display.number)) {
		display_get_board(&display, board, sizeof(board));
		if (strlen(board) > width)
			width = strlen(board);
	}
	return width;
}

static void list_display(const struct display *display, int width)
{
	char board[32], status[16], size[32], label[80], device[256];

	display_get_board(display, board, sizeof(board));
	display_get(display, "status", status, sizeof(status));
	file_read_text(display->dir, "label", label, sizeof(label));
	file_link_name(display->dir, "device", device, sizeof(device));
	if (display_has(display, "pixels"))
		snprintf(size, sizeof(size), "%dx%d", display_get_int(display, "width"),
			 display_get_int(display, "height"));
	else
		snprintf(size, sizeof(size), "%d", display_get_int(display, "num_chars"));
	printf(COLUMNS, display->name, width, board, size, status, *device ? device : "-",
	       *label ? " " : "", label);
}

int cmd_list(struct args *args)
{
	struct display display;
	int width;

	args_parse(args, NULL, 0);
	display_find(&display, args->display);
	width = board_width();
	printf(COLUMNS, "DISPLAY", width, "BOARD", "SIZE", "STATUS", "DEVICE", "", "");
	do
		list_display(&display, width);
	while (!args->display && display_next(&display, display.number));
	return EXIT_SUCCESS;
}
