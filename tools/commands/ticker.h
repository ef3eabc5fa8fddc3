/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_TICKER_H
#define TOOLS_TICKER_H

#include <poll.h>
#include <stdbool.h>

#include "../lib/display.h"

enum { TICKER_ROUNDS, TICKER_STEP, TICKER_STATUS, TICKER_NODE, TICKER_INPUT, TICKER_FDS };

struct ticker {
	struct display *display;
	struct pollfd fds[TICKER_FDS];
	bool has_shown;
	bool last_fitted;
};

/* Each ends the program with an error line if the display goes. */
void ticker_open(struct ticker *ticker, struct display *display);
/* Returns once @line has been seen whole. */
void ticker_show(struct ticker *ticker, const char *line);
/* Returns once there is something to read from @fd. */
void ticker_await_input(struct ticker *ticker, int fd);

#endif
