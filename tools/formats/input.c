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

/* Calls @each with every line that the chunk's first @size bytes complete. */
static void feed_lines(struct text_reader *reader, size_t size,
		       void (*each)(const char *line, void *context), void *context)
{
	/* A byte at a time, since the reader keeps only the newest line. */
	for (size_t i = 0; i < size || !i; i++) {
		const char *line;

		feed(reader, chunk + i, !!size);
		line = text_reader_take(reader);
		if (line)
			each(line, context);
	}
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
	const struct number_sink *sink;
	bool had_any;
	bool has_new;
	bool failed;
};

static void take_number(const char *text, void *context)
{
	struct numbers *numbers = context;
	struct reading reading = { text };
	const char *rest = decimal_parse(text, &reading.value);
	enum reading_verdict verdict;
	char *unit;

	numbers->had_any = true;
	if (!rest) {
		complain("'%.40s' is not a number%s", text,
			 strchr(text, ',') ? " with one reading; write 1234 or 1.234" : "");
		numbers->failed = true;
		return;
	}

	unit = format_string("%.*s", (int)decimal_unit_length(rest), rest);
	reading.unit = unit;
	verdict = numbers->sink->take(&reading, numbers->sink->context);
	numbers->failed |= verdict != READING_TAKEN;
	numbers->has_new |= verdict != READING_REFUSED;
	free(unit);
}

static void take_unless_blank(const char *line, void *numbers)
{
	if (*decimal_skip_blanks(line))
		take_number(line, numbers);
}

static void show_newest(struct numbers *numbers)
{
	if (numbers->has_new && !numbers->sink->show(numbers->sink->context))
		numbers->failed = true;
	numbers->has_new = false;
}

static void follow_numbers(struct numbers *numbers)
{
	static struct text_reader reader;
	bool whole = is_file();
	size_t size;

	do {
		size = read_chunk();
		feed_lines(&reader, size, take_unless_blank, numbers);
		if (!whole)
			show_newest(numbers);
	} while (size);
}

int input_numbers(const char *operand, const struct number_sink *sink)
{
	struct numbers numbers = { sink };

	if (operand)
		take_number(operand, &numbers);
	else
		follow_numbers(&numbers);
	show_newest(&numbers);
	if (!numbers.had_any)
		die("standard input held no number");
	return numbers.failed ? EXIT_FAILURE : EXIT_SUCCESS;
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
		feed_lines(&reader, size, show, context);
	} while (size);
}
