// SPDX-License-Identifier: GPL-2.0-only
/* Command-line options. Unlike getopt(), this takes -5.2 and ---- for operands. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "args.h"
#include "util.h"

static bool is_option(const char *word)
{
	return word[0] == '-' && isalpha((unsigned char)word[word[1] == '-' ? 2 : 1]);
}

static char *next_word(struct args *args)
{
	if (!args->count)
		return NULL;
	args->count--;
	return *args->words++;
}

static void take_value(const struct option_spec *option, const char *value)
{
	if (!value)
		die_usage("%s needs a value", option->name);
	if (option->count && *option->count == option->most)
		die_usage("%s may be given at most %d times", option->name, option->most);
	option->value[option->count ? (*option->count)++ : 0] = value;
}

static bool match_option(struct args *args, const struct option_spec *option, const char *word)
{
	for (; option && option->name; option++) {
		const char *rest;

		if (!starts_with(word, option->name))
			continue;
		rest = word + strlen(option->name);
		if (option->flag && !*rest)
			*option->flag = true;
		else if (option->flag)
			continue;
		else if (!*rest)
			take_value(option, next_word(args));
		else if (*rest == '=')
			take_value(option, rest + 1);
		else if (option->name[1] != '-' && isdigit((unsigned char)*rest))
			take_value(option, rest);
		else
			continue;
		return true;
	}
	return false;
}

static void take_option(struct args *args, const struct option_spec *options, const char *word)
{
	bool help = false, version = false;
	const struct option_spec common[] = {
		{ "-d", .value = &args->display },
		{ "--display", .value = &args->display },
		{ "-h", .flag = &help },
		{ "--help", .flag = &help },
		{ "--version", .flag = &version },
		{ }
	};

	if (!match_option(args, common, word) && !match_option(args, options, word))
		die_usage("unknown option '%s'", word);
	if (help)
		args->exit_with_help(args->command);
	if (version)
		args->exit_with_version();
}

void args_parse(struct args *args, const struct option_spec *options, int max_operands)
{
	char **operands = args->words;
	bool only_operands = false;
	int count = 0;
	char *word;

	while ((word = next_word(args))) {
		if (!only_operands && !strcmp(word, "--"))
			only_operands = true;
		else if (!only_operands && is_option(word))
			take_option(args, options, word);
		else if (count == max_operands)
			die_usage("%s: unexpected argument '%s'", args->command, word);
		else
			operands[count++] = word;
	}
	args->words = operands;
	args->count = count;
}

void args_parse_command(struct args *args)
{
	const char *word;

	while ((word = next_word(args)) && is_option(word))
		take_option(args, NULL, word);
	args->command = word;
	if (!args->command)
		die_usage("no command given");
}

long args_integer(const char *option, const char *text, long min, long max)
{
	char *end;
	long value = strtol(text, &end, 10);

	if (end == text || *end || value < min || value > max)
		die_usage("%s takes a number from %ld to %ld, not '%s'", option, min, max, text);
	return value;
}
