// SPDX-License-Identifier: GPL-2.0-only
/* Reading and editing the lines of /etc/linedisp.conf. */
#include <ctype.h>
#include <ini.h>
#include <stdio.h>
#include <string.h>

#include "../lib/words.h"
#include "conf.h"

#define LONGEST_LINE	4200

/* Any character may be part of a message, so that has no comment. */
static const char *find_comment(const char *name, const char *value)
{
	const char *at = value + strcspn(value, strcmp(name, "message") ? ";#" : "");

	while (at > value && isspace((unsigned char)at[-1]))
		at--;
	return at;
}

static int take_setting(void *user, const char *section, const char *name, const char *value)
{
	char *lower = lasting_format("%s", name);
	struct conf_line *line = user;
	const char *comment;
	size_t length;

	(void)section;
	for (char *at = lower; *at; at++)
		*at = tolower((unsigned char)*at);
	comment = find_comment(lower, value);
	length = comment - value;

	/* People quote a value as they would in a shell. */
	if (length > 1 && strchr("\"'", *value) && value[length - 1] == *value)
		line->value = lasting_copy(value + 1, length - 2);
	else
		line->value = lasting_copy(value, length);
	line->name = lower;
	line->comment = lasting_format("%s", comment);
	return true;
}

/* inih reports only its first bad line, and cuts a section's name at 49 bytes. So it gets one. */
static void parse_line(struct conf_line *line)
{
	const char *text = trimmed(line->text);

	ini_allow_inline_comments = false;
	ini_max_line = LONGEST_LINE + 3;
	line->is_heading = *text == '[';
	if (line->is_heading)
		line->section = NULL;

	if (strlen(text) > LONGEST_LINE && !strchr(";#", *text))
		line->trouble = "the line is too long";
	else if (!strchr(";#", *text) && ini_parse_string(text, take_setting, line))
		line->trouble = line->is_heading ? "the ] is missing" : "write it as NAME = VALUE";
	else if (line->is_heading)
		line->section = trimmed(lasting_copy(text + 1, strcspn(text + 1, "]")));
	else if (line->name && !line->section)
		line->trouble = "it needs a heading above it, such as [linedisp0]";
}

const char *conf_parse(struct conf *conf, struct file_bytes bytes)
{
	const char *at = lasting_copy(bytes.data ?: "", bytes.size), *section = NULL;
	size_t most = 1;

	if (bytes.size > CONF_MAX_KIB * 1024)
		return lasting_format("it has over %d KiB", CONF_MAX_KIB);
	if (strlen(at) != bytes.size)
		return NOT_UTF8;

	for (size_t i = 0; i < bytes.size; i++)
		most += at[i] == '\n' || at[i] == '\r';
	*conf = (struct conf){
		.mark = starts_with(at, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "",
		.lines = lasting(most * sizeof(*conf->lines)),
	};

	for (at += strlen(conf->mark); *at; conf->count++) {
		struct conf_line *line = &conf->lines[conf->count];
		size_t length = strcspn(at, "\r\n");

		line->text = lasting_copy(at, length);
		at += length;
		line->end = starts_with(at, "\r\n") ? "\r\n" : lasting_copy(at, !!*at);
		at += strlen(line->end);
		line->section = section;
		parse_line(line);
		section = line->section;
	}
	return NULL;
}

/* The value reads back as it is. A comment outlasts its setting. */
static void print_setting(FILE *out, const char *name, const char *value, const char *comment,
			  const char *end)
{
	const char *quote = strcmp(value, trimmed(value)) || strchr("\"'", *value) ? "\"" : "";

	if (*value)
		fprintf(out, "%s = %s%s%s%s%s", name, quote, value, quote, comment, end);
	else if (*comment)
		fprintf(out, "%s%s", trimmed(comment), end);
}

/* Marks our lines, and returns the last that has @name; or else our last setting or heading. */
static int find_place(const struct conf *conf, bool (*is_ours)(const char *section),
		      const char *name, bool *has_name)
{
	int last = -1, named = -1;
	bool ours = false;

	for (int i = 0; i < conf->count; i++) {
		const struct conf_line *line = &conf->lines[i];

		if (line->is_heading)
			ours = line->section && is_ours(line->section);
		has_name[i] = ours && line->name && !strcmp(line->name, name);
		if (has_name[i])
			named = i;
		if (ours && (line->name || line->is_heading))
			last = i;
	}
	return named < 0 ? last : named;
}

struct file_bytes conf_edit(const struct conf *conf, bool (*is_ours)(const char *section),
			    const char *section, const char *name, const char *value)
{
	const char *end = conf->count && *conf->lines->end ? conf->lines->end : "\n";
	bool *has_name = lasting(conf->count);
	int place = find_place(conf, is_ours, name, has_name);
	struct string_builder builder;
	FILE *out = builder_start(&builder);
	const char *text;

	fputs(conf->mark, out);
	for (int i = 0; i < conf->count; i++) {
		const struct conf_line *line = &conf->lines[i];

		if (has_name[i])
			print_setting(out, name, i == place ? value : "", line->comment, end);
		else
			fprintf(out, "%s%s", line->text, *line->end ? line->end : end);
		if (i == place && !has_name[i])
			print_setting(out, name, value, "", end);
	}
	if (place < 0 && *value) {
		fprintf(out, "%s[%s]%s", conf->count ? end : "", section, end);
		print_setting(out, name, value, "", end);
	}

	text = builder_end(&builder);
	return (struct file_bytes){ text, builder.size };
}
