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
	int covered;			/* that attribute, which is open */
	bool has_shown;
	bool last_fitted;
	bool has_lost;			/* a line was overwritten too early */
	char sent[DISPLAY_TEXT_SIZE];	/* the current line, as it reads back */
	bool is_part;			/* of the message, whose other cells may change */
};

/* Each ends the program with an error line if the display goes. */
void ticker_open(struct ticker *ticker, struct display *display);
/* Returns once @line has been seen whole, or overwritten. */
void ticker_show(struct ticker *ticker, const char *line);
/* Returns once there is something to read from @fd. */
void ticker_await_input(struct ticker *ticker, int fd);

#endif
