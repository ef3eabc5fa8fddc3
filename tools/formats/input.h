/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_INPUT_H
#define TOOLS_INPUT_H

#include <stdbool.h>

#include "decimal.h"

struct reading {
	const char *text;
	struct decimal value;
	const char *unit;	/* empty if there is none */
};

enum reading_verdict { READING_TAKEN, READING_TOO_LARGE, READING_REFUSED };

/* @take is given every number, and says why if it objects. @show shows the last not refused. */
struct number_sink {
	enum reading_verdict (*take)(const struct reading *reading, void *context);
	bool (*show)(void *context);
	void *context;
};

/*
 * Calls @show with the newest line of standard input: once for a file, and as lines arrive for a
 * pipe or terminal. Returns the exit status, which is a failure if @show ever returned false.
 * Without @show it only checks the text.
 */
int input_follow(bool (*show)(const char *line, void *context), void *context);

/* Shows @operand, or without one follows standard input, which must not be all blank. */
int input_numbers(const char *operand, const struct number_sink *sink);

/* Calls @show with every line in turn, and @await before each read that may block. */
void input_each(void (*show)(const char *line, void *context), void (*await)(void *context),
		void *context);

#endif
