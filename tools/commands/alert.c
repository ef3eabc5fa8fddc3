// SPDX-License-Identifier: GPL-2.0-only
/* linedisp alert: text that covers the display for a while. It needs only the device node. */
#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

#include "../formats/input.h"
#include "../formats/text_reader.h"
#include "../lib/find.h"
#include "../lib/words.h"
#include "commands.h"

#define MOST_SECONDS	3600
#define RETRY_MS	1000

struct alerter {
	struct display display;
	const char *escape;
};

/* An outage that comes after the alerts have ended is no fault of theirs. */
static void await_own_alerts(struct display *display)
{
	if (fsync(display_node(display)) && errno != EIO)
		display_die(display, "wait for the alert", errno);
}

/* No line of a stream is lost to a full queue: it waits for room. */
static void queue_line(const char *line, void *context)
{
	struct alerter *alerter = context;
	char *text = format_string("%s%s\n", alerter->escape, line);

	for (int tries = 0; !text_is_blank(line) && !display_write(&alerter->display, text);) {
		if (errno != ENOBUFS)
			display_die(&alerter->display, "queue the alert", errno);
		if (tries++)
			wait_unless_stopped(-1, RETRY_MS);
		else
			await_own_alerts(&alerter->display);
	}
	free(text);
}

static void await_line(void *context)
{
	struct display *display = &((struct alerter *)context)->display;
	struct pollfd fds[] = { { display_node(display) }, { STDIN_FILENO, POLLIN } };

	if (poll(fds, ARRAY_SIZE(fds), -1) > 0 && fds[0].revents)
		display_die(display, "queue the alert", ENODEV);
}

/* In one write, so that all of their lines are queued or none. */
static void queue_words(struct alerter *alerter, const struct args *args)
{
	struct string_builder builder;
	FILE *out = builder_start(&builder);
	const char *text;
	char **line;

	for (int i = 0; i < args->count; i++)
		fprintf(out, "%s%s", ftell(out) ? " " : "", args->words[i]);
	line = split(builder_end(&builder), "\n\r\f");

	for (out = builder_start(&builder); *line; line++)
		if (!text_is_blank(*line))
			fprintf(out, "%s%s\n", alerter->escape, *line);
	text = builder_end(&builder);

	if (!*text)
		die("the alert has no text");
	if (!display_write(&alerter->display, text))
		display_die(&alerter->display, "queue the alert", errno);
}

int cmd_alert(struct args *args)
{
	struct alerter alerter = { .escape = "\033[w" };
	const char *seconds = NULL;
	bool wait = false;
	const struct option_spec options[] = {
		{ "--for", .value = &seconds },
		{ "--wait", .flag = &wait },
		{ }
	};

	args_parse(args, options, -1);
	if (seconds)
		alerter.escape = lasting_format("\033[%ldw",
						args_integer("--for", seconds, 1, MOST_SECONDS));
	display_find(&alerter.display, args->display);

	if (args->count)
		queue_words(&alerter, args);
	else
		input_each(queue_line, await_line, &alerter);
	if (wait)
		await_own_alerts(&alerter.display);
	return EXIT_SUCCESS;
}
