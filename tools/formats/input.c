// SPDX-License-Identifier: GPL-2.0-only
/* Standard input as a stream of lines. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../lib/util.h"
#include "input.h"
#include "text_reader.h"

int input_follow(bool (*show)(const char *line, void *context), void *context)
{
	static struct text_reader reader;
	static char chunk[65536];
	int status = EXIT_SUCCESS;
	struct stat input;
	bool is_file = !fstat(STDIN_FILENO, &input) && S_ISREG(input.st_mode);
	ssize_t size;

	do {
		const char *error, *line;

		size = read(STDIN_FILENO, chunk, sizeof(chunk));
		if (size < 0)
			error = strerror(errno);
		else if (size)
			error = text_reader_feed(&reader, chunk, size);
		else
			error = text_reader_finish(&reader);
		if (error)
			die("standard input: %s", error);
		/* A file is shown only once all of it has proved good. */
		if (is_file && size)
			continue;
		line = text_reader_take(&reader);
		if (line && !show(line, context))
			status = EXIT_FAILURE;
	} while (size);
	return status;
}
