// SPDX-License-Identifier: GPL-2.0-only
/* linedisp list: a line for each display and zone. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "../lib/file.h"
#include "../lib/find.h"
#include "commands.h"

#define COLUMNS "%-*s %-*s %-*s %-12s %s%s%s\n"

struct widths {
	int name, board, size;
};

struct row {
	char board[32], status[16], size[32], label[160], device[256];
};

static void read_row(const struct display *display, struct row *row)
{
	display_get_board(display, row->board, sizeof(row->board));
	display_get(display, "status", row->status, sizeof(row->status));
	file_read_text(display->dir, "label", row->label, sizeof(row->label));
	file_link_name(display->dir, "device", row->device, sizeof(row->device));
	if (*display->zone)
		snprintf(row->size, sizeof(row->size), "%s", display->place);
	else if (display_has(display, "pixels"))
		snprintf(row->size, sizeof(row->size), "%dx%d", display_get_int(display, "width"),
			 display_get_int(display, "height"));
	else
		snprintf(row->size, sizeof(row->size), "%d", display_get_int(display, "num_chars"));
}

static void measure(const struct display *display, const struct row *row, struct widths *widths)
{
	widths->name = MAX(widths->name, (int)strlen(display->name));
	widths->board = MAX(widths->board, (int)strlen(row->board));
	widths->size = MAX(widths->size, (int)strlen(row->size));
}

static void print(const struct display *display, const struct row *row, struct widths *widths)
{
	printf(COLUMNS, widths->name, display->name, widths->board, row->board, widths->size,
	       row->size, row->status, *row->device ? row->device : "-", *row->label ? " " : "",
	       row->label);
}

/* For @display and its zones, and for @all those after it. */
static void for_each(struct display display, bool all, struct widths *widths,
		     void (*visit)(const struct display *display, const struct row *row,
				   struct widths *widths))
{
	do {
		struct display each = display;
		struct row row;
		int index = 0;

		do {
			read_row(&each, &row);
			visit(&each, &row, widths);
		} while (display_zone(&each, &display, index++));
	} while (all && display_next(&display, display.number));
}

int cmd_list(struct args *args)
{
	struct widths widths = { 11, 14, 9 };
	struct display display;

	args_parse(args, NULL, 0);
	display_find(&display, args->display);
	for_each(display, !args->display, &widths, measure);
	printf(COLUMNS, widths.name, "DISPLAY", widths.board, "BOARD", widths.size, "SIZE",
	       "STATUS", "DEVICE", "", "");
	for_each(display, !args->display, &widths, print);
	return EXIT_SUCCESS;
}
