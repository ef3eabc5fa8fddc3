// SPDX-License-Identifier: GPL-2.0-only
/* linedisp clear: blanks a display or zone. */
#include <stdlib.h>

#include "../lib/find.h"
#include "commands.h"

int cmd_clear(struct args *args)
{
	struct display display;

	args_parse(args, NULL, 0);
	display_find(&display, args->display);
	display_show(&display, "");
	return EXIT_SUCCESS;
}
