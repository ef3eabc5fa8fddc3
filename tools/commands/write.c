// SPDX-License-Identifier: GPL-2.0-only
/* linedisp write: text from the arguments or standard input. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../formats/input.h"
#include "../formats/text_reader.h"
#include "../lib/find.h"
#include "../lib/util.h"
#include "commands.h"
#include "ticker.h"

static bool show_line(const char *line, void *display)
{
	return display_show_or_keep(display, line);
}

static const char *join_words(const struct args *args)
{
	static struct text_reader reader;

	for (int i = 0; i < args->count; i++) {
		const char *error;

		error = text_reader_feed(&reader, args->words[i], strlen(args->words[i])) ?:
			text_reader_feed(&reader, i + 1 < args->count ? " " : "\n", 1);
		if (error)
			die("%s", error);
	}
	return text_reader_take(&reader);
}

static void show_in_turn(const char *line, void *ticker)
{
	ticker_show(ticker, line);
}

static void await_line(void *ticker)
{
	ticker_await_input(ticker, STDIN_FILENO);
}

static int write_and_wait(const struct args *args, struct display *display)
{
	struct ticker ticker;

	ticker_open(&ticker, display);
	if (args->count)
		ticker_show(&ticker, join_words(args));
	else
		input_each(show_in_turn, await_line, &ticker);
	return ticker.has_lost ? EXIT_FAILURE : EXIT_SUCCESS;
}

int cmd_write(struct args *args)
{
	bool wait = false;
	const struct option_spec options[] = { { "--wait", .flag = &wait }, { } };
	struct display display;

	args_parse(args, options, -1);
	display_find(&display, args->display);
	if (wait)
		return write_and_wait(args, &display);
	if (!args->count)
		return input_follow(show_line, &display);
	display_show(&display, join_words(args));
	return EXIT_SUCCESS;
}
