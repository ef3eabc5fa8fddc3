/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_INPUT_H
#define TOOLS_INPUT_H

#include <stdbool.h>

/*
 * Calls @show with the newest line of standard input: once for a file, and as lines arrive for a
 * pipe or terminal. Returns the exit status, which is a failure if @show ever returned false.
 * Without @show it only checks the text.
 */
int input_follow(bool (*show)(const char *line, void *context), void *context);

/* Shows @operand, or without one follows standard input, which must not be all blank. */
int input_numbers(const char *operand, bool (*show)(const char *text, void *context),
		  void *context);

/* Calls @show with every line in turn, and @await before each read that may block. */
void input_each(void (*show)(const char *line, void *context), void (*await)(void *context),
		void *context);

#endif
