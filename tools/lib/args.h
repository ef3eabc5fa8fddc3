/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_ARGS_H
#define TOOLS_ARGS_H

#include <stdbool.h>

/*
 * An option sets either @flag, or @value to its argument. With a @count it may come up to @most
 * times, and @value is an array. A table ends with an empty entry.
 */
struct option_spec {
	const char *name;
	bool *flag;
	const char **value;
	int *count;
	int most;
};

struct args {
	const char *command;
	const char *display;	/* from -d, or NULL */
	char **words;
	int count;
	void (*exit_with_help)(const char *command);
	void (*exit_with_version)(void);
};

/* Removes the options from @args, and leaves at most @max_operands (-1: any number) words. */
void args_parse(struct args *args, const struct option_spec *options, int max_operands);
/* As args_parse() for the options before the command, which it takes off the front too. */
void args_parse_command(struct args *args);
long args_integer(const char *option, const char *text, long min, long max);

#endif
