// SPDX-License-Identifier: GPL-2.0-only
/* Showing lines one after another, each until it has been seen whole. */
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "../formats/text_reader.h"
#include "../formats/utf8.h"
#include "../lib/util.h"
#include "ticker.h"

/* A line that fits stays for a glance, and then for a slow reader's 20 characters a second. */
#define GLANCE_MS		1500
#define CHARACTER_MS		50
#define MOST_CHARACTERS		64

/* A loose wire should not end a ticker, nor a pulled one hold a script for ever. */
#define OUTAGE_MS		5000
#define FOREVER			(-1)

/* How often to look whether a covered line has been replaced. */
#define COVERED_MS		1000

static const char *const attributes[] = {
	[TICKER_ROUNDS] = "scroll_rounds",
	[TICKER_STEP] = "scroll_step_ms",
	[TICKER_STATUS] = "status",
};

static int open_attribute(const struct display *display, const char *name)
{
	int fd = display_open(display, name);

	if (fd < 0)
		display_die(display, "wait for the text; update its driver", errno);
	return fd;
}

void ticker_open(struct ticker *ticker, struct display *display)
{
	*ticker = (struct ticker){ display, .covered = open_attribute(display, "covered") };
	for (size_t i = 0; i < ARRAY_SIZE(attributes); i++)
		ticker->fds[i] = (struct pollfd){ open_attribute(display, attributes[i]), POLLPRI };
	ticker->fds[TICKER_NODE].fd = display_node(display);
	ticker->fds[TICKER_INPUT] = (struct pollfd){ -1, POLLIN };
}

/* Reading also makes poll() wait for the attribute's next change. */
static const char *read_attribute(const struct ticker *ticker, int fd)
{
	static char text[16];
	ssize_t size = pread(fd, text, sizeof(text) - 1, 0);

	if (size < 0)
		display_die(ticker->display, "wait for the text", errno);
	text[size] = '\0';
	return text;
}

static bool is_zero(const struct ticker *ticker, int which)
{
	return *read_attribute(ticker, ticker->fds[which].fd) == '0';
}

/* Sleeps until one of the fds from @first on has news, or returns false after @ms. */
static bool await(struct ticker *ticker, int first, int ms)
{
	int ready;

	while ((ready = poll(ticker->fds + first, TICKER_FDS - first, ms)) < 0)
		if (errno != EINTR)
			die("cannot wait: %s", strerror(errno));
	if (ticker->fds[TICKER_NODE].revents)
		display_die(ticker->display, "wait for the text", ENODEV);
	return ready;
}

static void sit_out_outage(struct ticker *ticker)
{
	while (!starts_with(read_attribute(ticker, ticker->fds[TICKER_STATUS].fd), "ok"))
		if (!await(ticker, TICKER_STATUS, OUTAGE_MS))
			display_die(ticker->display, "show the text", EIO);
}

/* Such a line never scrolls, and leaves the other cells to whoever wrote them. */
static const char *after_position(const char *line)
{
	int length = 0;

	if (sscanf(line, "\033[%*[0-9]G%n", &length) == EOF || !length)
		return NULL;
	return line + length;
}

static bool has_our_line(const struct ticker *ticker, const char *message)
{
	return ticker->is_part ? !!strstr(message, ticker->sent) : !strcmp(message, ticker->sent);
}

static bool is_still_there(const struct ticker *ticker)
{
	char message[DISPLAY_TEXT_SIZE];

	display_get(ticker->display, "message", message, sizeof(message));
	return has_our_line(ticker, message);
}

/* What a read gives while @line is shown. Only the driver knows what escapes and edits leave. */
static void remember(struct ticker *ticker, const char *line)
{
	const char *cells = after_position(line);
	char message[DISPLAY_TEXT_SIZE];

	ticker->is_part = cells;
	snprintf(ticker->sent, sizeof(ticker->sent), "%s", cells ?: line);
	display_get(ticker->display, "message", message, sizeof(message));
	if (has_our_line(ticker, message))
		return;

	if (cells)
		*ticker->sent = '\0';
	else if (!*message || strpbrk(line, "\033\b") || strlen(line) == TEXT_LINE_MAX)
		memcpy(ticker->sent, message, sizeof(message));
}

/* Returns false if another line has taken the place of ours. */
static bool await_round(struct ticker *ticker)
{
	for (;;) {
		bool counted;

		sit_out_outage(ticker);
		counted = !is_zero(ticker, TICKER_ROUNDS);
		if (!is_still_there(ticker))
			return false;
		if (counted)
			return true;
		if (is_zero(ticker, TICKER_STEP))
			die("the line does not fit on %s, and scrolling is off; set scroll_step_ms",
			    ticker->display->name);
		await(ticker, TICKER_ROUNDS, FOREVER);
	}
}

static unsigned long long milliseconds(const struct ticker *ticker, const char *attribute)
{
	char text[16];

	display_get(ticker->display, attribute, text, sizeof(text));
	return strtoull(text, NULL, 10);
}

static int reading_ms(const char *line)
{
	return GLANCE_MS + CHARACTER_MS * MIN(utf8_count(line), MOST_CHARACTERS);
}

/* How long @line stays after it has been counted. A bounce counts just as its end arrives. */
static unsigned long long stay_ms(const struct ticker *ticker, const char *line)
{
	unsigned long long pause = milliseconds(ticker, "scroll_pause_ms");
	char mode[16];

	if (ticker->last_fitted)
		return pause + reading_ms(line);

	display_get(ticker->display, "scroll_mode", mode, sizeof(mode));
	return strcmp(mode, "bounce") ? 0 : pause + milliseconds(ticker, "scroll_step_ms");
}

/* Until the line has been in view for @ms at a stretch. Returns false if it was replaced. */
static bool await_stay(struct ticker *ticker, int ms)
{
	struct pollfd fds[] = { { ticker->covered, POLLPRI }, ticker->fds[TICKER_NODE] };
	bool is_covered;
	int ready;

	do {
		is_covered = *read_attribute(ticker, ticker->covered) != '0';
		ready = poll(fds, ARRAY_SIZE(fds), is_covered ? COVERED_MS : ms);
		if (fds[1].revents)
			display_die(ticker->display, "wait for the text", ENODEV);
		if (!is_still_there(ticker))
			return false;
	} while (ready || is_covered);
	return true;
}

static bool await_seen(struct ticker *ticker, const char *line)
{
	unsigned long long stay;

	if (!await_round(ticker))
		return false;

	stay = stay_ms(ticker, line);
	return !stay || await_stay(ticker, MIN(stay, INT_MAX));
}

void ticker_show(struct ticker *ticker, const char *line)
{
	/* A blank line only parts others, unless it is all there is. */
	if (text_is_blank(line)) {
		if (!ticker->has_shown)
			display_show(ticker->display, "");
		return;
	}

	/* A line like the one that is scrolling would take its place, and its count, halfway. */
	if (!ticker->last_fitted && !after_position(line))
		display_clear(ticker->display);
	display_send(ticker->display, line);
	remember(ticker, line);
	ticker->has_shown = true;
	ticker->last_fitted = !is_zero(ticker, TICKER_ROUNDS);
	if (await_seen(ticker, line))
		return;

	complain("another program wrote to %s before '%.40s' had been seen", ticker->display->name,
		 line);
	ticker->last_fitted = false;
	ticker->has_lost = true;
}

void ticker_await_input(struct ticker *ticker, int fd)
{
	ticker->fds[TICKER_INPUT].fd = fd;
	await(ticker, TICKER_NODE, FOREVER);
	ticker->fds[TICKER_INPUT].fd = -1;
}
