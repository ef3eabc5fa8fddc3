// SPDX-License-Identifier: GPL-2.0-only
/* An overlay with its parameters. */
#include <stdarg.h>

#include "../lib/words.h"
#include "stanza.h"
#include "values.h"

#define GO_ON		"dtparam="

struct stanza *stanza_new(const char *name, const struct config_line *line)
{
	struct stanza *stanza = lasting(sizeof(*stanza));

	*stanza = (struct stanza){ name, overlay_find(name), line };
	return stanza;
}

struct setting *stanza_find(const struct stanza *stanza, const char *name)
{
	struct setting *found = NULL;

	for (struct setting *each = stanza->settings; each; each = each->next)
		if (!strcmp(each->name, name))
			found = each;
	return found;
}

const char *stanza_get(const struct stanza *stanza, const char *name)
{
	const struct setting *setting = stanza_find(stanza, name);

	/* A name alone is a switch that is on. */
	return setting ? setting->value ?: "1" : NULL;
}

const char *stanza_usual(const struct stanza *stanza, const char *name)
{
	const struct parameter *parameter = parameter_find(stanza->overlay, name);

	if (parameter && parameter->kind == VALUE_ADDRESS && !parameter->index)
		return stanza_board(stanza)->address;
	return parameter ? parameter->usual : NULL;
}

const char *stanza_value(const struct stanza *stanza, const char *name)
{
	return stanza_get(stanza, name) ?: stanza_usual(stanza, name);
}

long stanza_number(const struct stanza *stanza, const char *name, long otherwise)
{
	const char *value = stanza_get(stanza, name);

	return value ? value_number(value) : otherwise;
}

int stanza_count(const struct stanza *stanza, const char *series)
{
	const char *item;
	int count = 0;

	for (int i = 0; (item = series_item(stanza->overlay, series, i)); i++)
		if (stanza_get(stanza, item))
			count = i + 1;
	return count;
}

const struct board *stanza_board(const struct stanza *stanza)
{
	return board_of(stanza->overlay, stanza_get(stanza, "board"));
}

const struct linedisp_board *stanza_wiring(const struct stanza *stanza)
{
	return linedisp_find_board(stanza->overlay->chip->nodes, stanza_board(stanza)->value);
}

int stanza_boards(const struct stanza *stanza)
{
	int count = stanza_count(stanza, "addr") ?: stanza_count(stanza, "cs");

	return stanza_number(stanza, "panels", count ?: (int)stanza_wiring(stanza)->panels ?: 1);
}

int stanza_digit_lines(const struct stanza *stanza)
{
	int usual = series_item(stanza->overlay, "digits", 0) ? 4 : 8;
	int named = stanza_count(stanza, "digits");

	return stanza_number(stanza, "num_digits", named > usual ? named : usual);
}

const struct config_line *stanza_line_of(const struct stanza *stanza, const char *name)
{
	const struct setting *setting = stanza_find(stanza, name);

	return setting ? setting->line : stanza->line;
}

const struct setting *stanza_origin(const struct stanza *stanza, const char *name)
{
	struct setting *origin = lasting(sizeof(*origin));

	*origin = (struct setting){ stanza->name, .line = stanza_line_of(stanza, name) };
	return origin;
}

void stanza_add(struct stanza *stanza, const char *name, const char *value,
		const struct config_line *line)
{
	struct setting **end = &stanza->settings;

	while (*end)
		end = &(*end)->next;
	*end = lasting(sizeof(**end));
	**end = (struct setting){ name, value, line };
}

void stanza_set(struct stanza *stanza, const char *name, const char *value)
{
	struct setting *setting = stanza_find(stanza, name);

	if (value && setting)
		setting->value = value;
	else if (value)
		stanza_add(stanza, name, value, stanza->line);

	for (struct setting **link = &stanza->settings; *link && !value;) {
		if (!strcmp((*link)->name, name))
			*link = (*link)->next;
		else
			link = &(*link)->next;
	}
}

struct mistake *stanza_blame(struct stanza *stanza, const struct config_line *line,
			     const char *format, ...)
{
	struct mistake **end = &stanza->mistakes;
	char problem[256];
	va_list args;

	va_start(args, format);
	vsnprintf(problem, sizeof(problem), format, args);
	va_end(args);

	while (*end)
		end = &(*end)->next;
	*end = lasting(sizeof(**end));
	**end = (struct mistake){ line, lasting_format("%s", problem) };
	return *end;
}

/* A list of bytes that no line has room for does without its colons. */
static const char *spell(const struct stanza *stanza, const struct setting *setting)
{
	const char *item = setting->value ? joined(setting->name, "=", setting->value) :
					    setting->name;
	enum value_kind kind;

	if (!stanza->overlay || strlen(GO_ON) + strlen(item) <= CONFIG_COLUMNS)
		return item;

	kind = parameter_find(stanza->overlay, setting->name)->kind;
	return kind == VALUE_BYTES || kind == VALUE_ORDER ? value_packed(item) : item;
}

const char *stanza_write(const struct stanza *stanza, const struct config_line *line,
			 const char *text)
{
	for (const struct setting *each = stanza->settings; each; each = each->next) {
		const char *last = strrchr(text, '\n') ? strrchr(text, '\n') + 1 : text, *item;

		if (line && each->line != line)
			continue;
		item = spell(stanza, each);
		if (*last && strlen(last) + 1 + strlen(item) <= CONFIG_COLUMNS)
			text = joined(text, ",", item);
		else
			text = joined(text, "\n", lasting_format(GO_ON "%s", item));
	}
	return text;
}
