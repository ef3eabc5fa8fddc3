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

static char chunk[65536];

static bool is_file(void)
{
	struct stat input;

	return !fstat(STDIN_FILENO, &input) && S_ISREG(input.st_mode);
}

static size_t read_chunk(void)
{
	ssize_t size = read(STDIN_FILENO, chunk, sizeof(chunk));

	if (size < 0)
		die("standard input: %s", strerror(errno));
	return size;
}

/* No bytes are the end. */
static void feed(struct text_reader *reader, const char *bytes, size_t size)
{
	const char *error = size ? text_reader_feed(reader, bytes, size) :
				   text_reader_finish(reader);

	if (error)
		die("standard input: %s", error);
}

int input_follow(bool (*show)(const char *line, void *context), void *context)
{
	static struct text_reader reader;
	int status = EXIT_SUCCESS;
	bool whole = is_file();
	size_t size;

	do {
		const char *line;

		size = read_chunk();
		feed(&reader, chunk, size);
		/* A file is shown only once all of it has proved good. */
		if (whole && size)
			continue;
		line = text_reader_take(&reader);
		if (line && show && !show(line, context))
			status = EXIT_FAILURE;
	} while (size);
	return status;
}

struct numbers {
	bool (*show)(const char *text, void *context);
	void *context;
	bool had_any;
};

static bool show_unless_blank(const char *line, void *context)
{
	struct numbers *numbers = context;

	if (text_is_blank(line))
		return true;
	numbers->had_any = true;
	return numbers->show(line, numbers->context);
}

int input_numbers(const char *operand, bool (*show)(const char *text, void *context),
		  void *context)
{
	struct numbers numbers = { show, context };
	int status;

	if (operand)
		return show(operand, context) ? EXIT_SUCCESS : EXIT_FAILURE;
	status = input_follow(show_unless_blank, &numbers);
	if (!numbers.had_any)
		die("standard input held no number");
	return status;
}

void input_each(void (*show)(const char *line, void *context), void (*await)(void *context),
		void *context)
{
	static struct text_reader reader;
	size_t size;

	if (is_file()) {
		off_t start = lseek(STDIN_FILENO, 0, SEEK_CUR);

		input_follow(NULL, NULL);
		lseek(STDIN_FILENO, start, SEEK_SET);
	}

	do {
		await(context);
		size = read_chunk();
		/* A byte at a time, since the reader keeps only the newest line. */
		for (size_t i = 0; i < size || !i; i++) {
			const char *line;

			feed(&reader, chunk + i, !!size);
			line = text_reader_take(&reader);
			if (line)
				show(line, context);
		}
	} while (size);
}
