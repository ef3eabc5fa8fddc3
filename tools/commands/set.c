// SPDX-License-Identifier: GPL-2.0-only
/* linedisp set: prints, changes and saves the settings of a display or zone. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/attribute.h"
#include "../lib/find.h"
#include "../lib/words.h"
#include "commands.h"
#include "saved.h"
#include "snapshot.h"

/* What to put back if a later setting is refused: a value, or else contents. */
static struct undo {
	struct undo *earlier;
	struct display display;
	const char *name;
	const char *value;
	struct contents *contents;
} *undos;

static const char *value_of(const struct display *display, const char *name)
{
	char value[DISPLAY_TEXT_SIZE];

	display_get(display, name, value, sizeof(value));
	return lasting_format("%s", value);
}

static bool is_setting_of(const struct display *display, const struct attribute *attribute)
{
	return attribute->is_setting && attribute_applies(display, attribute->name);
}

static void push_undo(struct undo undo)
{
	undo.earlier = undos;
	undos = lasting(sizeof(*undos));
	*undos = undo;
}

static void remember_value(const struct display *display, const char *name)
{
	push_undo((struct undo){ NULL, *display, name, value_of(display, name) });
}

static void remember_contents(const struct display *display)
{
	struct contents *contents = lasting(sizeof(*contents));

	snapshot_save(display, contents);
	push_undo((struct undo){ .contents = contents });
}

/* A zone that is removed takes its own settings and message with it. */
static void remember_zones(const struct display *display)
{
	struct display zone;

	for (int i = 0; display_zone(&zone, display, i); i++) {
		if (!i)
			remember_contents(display);
		remember_value(&zone, "message");
		for (const struct attribute *each = text_attributes; each->name; each++)
			if (is_setting_of(&zone, each))
				remember_value(&zone, each->name);
	}
}

static void remember(const struct display *display, const char *name)
{
	if (!strcmp(name, "zones"))
		remember_zones(display);
	if (attribute_named(name)->is_setting)
		remember_value(display, name);
	else if (strcmp(name, "alerts"))
		remember_contents(display);
}

static _Noreturn void put_back_and_die(const char *trouble)
{
	complain("%s", trouble);
	for (struct undo *undo = undos; undo; undo = undo->earlier) {
		if (undo->contents)
			snapshot_restore(undo->contents);
		else if (strcmp(value_of(&undo->display, undo->name), undo->value))
			attribute_write(&undo->display, undo->name, undo->value);
	}
	exit(EXIT_FAILURE);
}

static void change(const struct display *display, const struct assignment *assignment)
{
	struct undo *before = undos;
	const char *trouble;

	remember(display, assignment->name);
	trouble = attribute_write(display, assignment->name, assignment->value);
	if (trouble) {
		undos = before;
		put_back_and_die(trouble);
	}
}

static struct assignment parse_assignment(const char *word)
{
	const char *sign = strchr(word, '=');

	if (!sign || sign == word)
		die_usage("write '%s' as NAME=VALUE", word);
	if (strpbrk(word, "\n\r\f"))
		die_usage("a value must be one line");
	return (struct assignment){ lasting_copy(word, sign - word), sign + 1 };
}

/* With --save, NAME= changes only the file, unless the attribute can be empty. */
static bool is_only_removal(const struct assignment *assignment, bool save)
{
	return save && !*assignment->value && !matches_any(assignment->name, "zones message");
}

static void change_all(const struct display *display, const struct assignment *list, int count,
		       bool save)
{
	const char *trouble = NULL;

	for (int i = 0; i < count && !trouble; i++)
		if (!is_only_removal(&list[i], save))
			trouble = attribute_check(display, list[i].name);
	if (trouble)
		die("%s", trouble);

	if (save)
		saved_lock();
	for (int i = 0; i < count; i++)
		if (!is_only_removal(&list[i], save))
			change(display, &list[i]);

	trouble = save ? saved_store(display, list, count) : NULL;
	if (trouble)
		put_back_and_die(trouble);
}

int cmd_set(struct args *args)
{
	bool save = false, load = false;
	const struct option_spec options[] = {
		{ "--save", .flag = &save },
		{ "--load", .flag = &load },
		{ }
	};
	struct assignment *list;
	struct display display;

	args_parse(args, options, -1);
	if (load && (save || args->count))
		die_usage("--load takes nothing else");
	if (save && !args->count)
		die_usage("--save needs NAME=VALUE");
	list = lasting(args->count * sizeof(*list));
	for (int i = 0; i < args->count; i++)
		list[i] = parse_assignment(args->words[i]);

	display_find(&display, args->display);
	display_need_sysfs(&display);
	if (load)
		return saved_load(&display) ? EXIT_SUCCESS : EXIT_FAILURE;

	change_all(&display, list, args->count, save);
	for (const struct attribute *each = text_attributes; each->name && !args->count; each++)
		if (is_setting_of(&display, each))
			printf("%s=%s\n", each->name, value_of(&display, each->name));
	return EXIT_SUCCESS;
}
