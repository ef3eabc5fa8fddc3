// SPDX-License-Identifier: GPL-2.0-only
/* Asking the user. */
#include <stdarg.h>
#include <stdio.h>
#include <strings.h>
#include <unistd.h>

#include "ask.h"
#include "words.h"

const char *ask(const char *format, ...)
{
	char line[1024], key = 0;
	size_t length = 0;
	va_list args;

	fflush(stdout);
	va_start(args, format);
	vfprintf(stderr, format, args);
	va_end(args);

	/* A byte at a time, since a buffer would hide the next answer from the wait. */
	while (key != '\n') {
		bool stopped = !wait_unless_stopped(STDIN_FILENO, -1);

		if (stopped || read(STDIN_FILENO, &key, 1) != 1) {
			fputc('\n', stderr);
			if (stopped || !length)
				return NULL;
			break;
		}
		if (length < sizeof(line) - 1)
			line[length++] = key;
	}
	line[length] = '\0';
	return trimmed(line);
}

int yes_or_no(const char *answer)
{
	if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes"))
		return 1;
	return !strcasecmp(answer, "n") || !strcasecmp(answer, "no") ? 0 : -1;
}
