// SPDX-License-Identifier: GPL-2.0-only
/* linedisp test: walks over the LEDs, and puts back what the display showed. */
#include <stdio.h>
#include <stdlib.h>

#include "../lib/find.h"
#include "commands.h"
#include "snapshot.h"
#include "walk.h"

#define DEFAULT_STEP_MS	"2000"
#define MAX_STEP_MS	60000

static void walk_and_restore(struct walk *walk)
{
	static struct contents before;

	snapshot_save(&walk->display, &before);
	catch_stop_signals();
	if (walk->shape.num_digits)
		walk_digits(walk);
	else
		walk_pixels(walk);
	snapshot_restore(&before);
}

int cmd_test(struct args *args)
{
	static struct walk walk;
	const char *step_ms = DEFAULT_STEP_MS;
	bool wait = false;
	const struct option_spec options[] = {
		{ "--step-ms", .value = &step_ms },
		{ "--wait", .flag = &wait },
		{ }
	};
	char board[32];

	args_parse(args, options, 0);
	walk.step_ms = args_integer("--step-ms", step_ms, 0, MAX_STEP_MS);
	if (wait)
		walk.step_ms = -1;
	display_find(&walk.display, args->display);
	display_check_visible(&walk.display);
	snapshot_blank(&walk.display, &walk.shape);
	display_get_board(&walk.display, board, sizeof(board));

	printf("Testing %s as board %s. %s Only this should be lit:\n", walk.display.name, board,
	       wait ? "Enter goes on." : "Ctrl-C stops.");
	walk_and_restore(&walk);
	if (walk.stopped)
		return EXIT_FAILURE;
	puts("Done. If a step looked wrong, see TESTING THE WIRING in man linedisp.");
	return EXIT_SUCCESS;
}
