// SPDX-License-Identifier: GPL-2.0-only
/* Error lines, strings and stop signals. */
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>

#include "util.h"

static int stop_fd = -1;

static __printf(1, 0) void print_error(const char *format, va_list args, const char *suffix)
{
	char line[512];

	vsnprintf(line, sizeof(line), format, args);
	/* Errors quote the user's input, which may hold line ends and escapes. */
	for (char *c = line; *c; c++)
		if ((unsigned char)*c < ' ' || *c == 0x7f)
			*c = '?';
	fflush(stdout);
	fprintf(stderr, "linedisp: %s%s\n", line, suffix);
}

void complain(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	print_error(format, args, "");
	va_end(args);
}

void die(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	print_error(format, args, "");
	va_end(args);
	exit(EXIT_FAILURE);
}

void die_usage(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	print_error(format, args, "; see linedisp --help");
	va_end(args);
	exit(EXIT_USAGE);
}

char *format_list(const char *format, va_list args)
{
	char *text;

	if (vasprintf(&text, format, args) < 0)
		die("out of memory");
	return text;
}

char *format_string(const char *format, ...)
{
	va_list args;
	char *text;

	va_start(args, format);
	text = format_list(format, args);
	va_end(args);
	return text;
}

void *resize(void *memory, size_t size)
{
	memory = realloc(memory, size);
	if (!memory)
		die("out of memory");
	return memory;
}

bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

bool bytes_start_with(const void *data, size_t size, const char *prefix)
{
	return size >= strlen(prefix) && !memcmp(data, prefix, strlen(prefix));
}

void catch_stop_signals(void)
{
	static const int signals[] = { SIGINT, SIGTERM, SIGHUP, SIGPIPE };
	sigset_t set;

	sigemptyset(&set);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++) {
		struct sigaction action;

		/* What nohup or the shell has set to be ignored stays so. */
		if (!sigaction(signals[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&set, signals[i]);
	}
	stop_fd = signalfd(stop_fd, &set, SFD_CLOEXEC);
	if (stop_fd >= 0)
		sigprocmask(SIG_BLOCK, &set, NULL);
}

bool wait_unless_stopped(int fd, int ms)
{
	struct pollfd fds[] = {
		{ .fd = stop_fd, .events = POLLIN },
		{ .fd = fd, .events = POLLIN },
	};

	while (poll(fds, ARRAY_SIZE(fds), ms) < 0)
		if (errno != EINTR)
			die("cannot wait: %s", strerror(errno));
	return !fds[0].revents;
}
