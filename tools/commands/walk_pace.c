// SPDX-License-Identifier: GPL-2.0-only
/* The pause between two steps of linedisp test. */
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

#include "walk.h"

static bool wait_for_enter(void)
{
	char key = 0;

	while (key != '\n')
		if (!wait_unless_stopped(STDIN_FILENO, -1) || read(STDIN_FILENO, &key, 1) != 1)
			return false;
	return true;
}

void walk_name(struct walk *walk, const char *format, ...)
{
	va_list args;

	if (walk->stopped)
		return;
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
	fflush(stdout);
	walk->stopped = walk->step_ms < 0 ? !wait_for_enter() :
					    !wait_unless_stopped(-1, walk->step_ms);
}
