// SPDX-License-Identifier: GPL-2.0-only
/* linedisp show: what a display shows now, drawn on the terminal. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../draw/draw.h"
#include "../lib/find.h"
#include "../lib/util.h"
#include "commands.h"
#include "snapshot.h"

#define WATCH_INTERVAL_MS 50

static int draw(const struct picture *picture)
{
	struct terminal terminal;

	terminal_detect(&terminal, isatty(STDOUT_FILENO));
	/* The cursor needs a row below the picture. */
	terminal.rows--;
	return draw_picture(&terminal, picture);
}

static void watch(const struct display *display)
{
	static struct picture shown, picture;
	static char buffer[65536];
	int rows = 0;

	/* A picture goes out in one piece, so that it doesn't flicker. */
	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	do {
		snapshot_take(display, &picture);
		if (!memcmp(&picture, &shown, sizeof(picture)))
			continue;
		memcpy(&shown, &picture, sizeof(picture));
		if (rows && isatty(STDOUT_FILENO))
			printf("\033[%dA\r\033[J", rows);
		else if (rows)
			putchar('\n');
		rows = draw(&picture);
	} while (!fflush(stdout) && wait_unless_stopped(-1, WATCH_INTERVAL_MS));
}

int cmd_show(struct args *args)
{
	static struct picture picture;
	bool watching = false;
	const struct option_spec options[] = { { "--watch", .flag = &watching }, { } };
	struct display display;

	args_parse(args, options, 0);
	display_find(&display, args->display);
	if (watching) {
		watch(&display);
	} else {
		snapshot_take(&display, &picture);
		draw(&picture);
	}
	/* The picture is then only what the display ought to show. */
	if (!display_is_reachable(&display))
		display_die(&display, "show", EIO);
	return EXIT_SUCCESS;
}
