// SPDX-License-Identifier: GPL-2.0-only
/* Putting a display's lines into config.txt, and leaving its other bytes alone. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <sys/stat.h>

#include "../lib/file.h"
#include "../lib/words.h"
#include "edit.h"

#define BACKUP_SUFFIX ".linedisp.bak"

/* Else the new lines go to the end of the file. */
static bool stays_in_place(const struct plan *plan)
{
	return plan->old && !plan->old->line->section && !plan->old->line->condition;
}

static bool lacks_adapter(const struct plan *plan)
{
	if (!plan->is_debian ||
	    !(stanza_get(plan->display, "spidev") || stanza_get(plan->display, "bus")))
		return false;

	for (const struct stanza *each = plan->stanzas; each; each = each->next) {
		if (each == plan->old && stays_in_place(plan))
			break;
		if (!strcmp(each->name, DEBIAN_OVERLAY) && !each->line->section)
			return false;
	}
	return true;
}

const char *edit_lines(const struct plan *plan, bool with_mark)
{
	const char *text = stays_in_place(plan) || plan->config.ends_in_all ? "" : "[all]";

	if (lacks_adapter(plan))
		text = joined(text, "\n", "dtoverlay=" DEBIAN_OVERLAY);
	if (with_mark)
		text = joined(text, "\n", MARK);
	return stanza_write(plan->display, NULL,
			    joined(text, "\n", joined("dtoverlay", "=", plan->display->name)));
}

/* What a display has for a parameter that setup always writes out. */
static const char *default_of(const struct stanza *display, const char *name)
{
	const struct parameter *parameter = parameter_find(display->overlay, name);

	if (parameter->kind == VALUE_BOARD)
		return stanza_board(display)->value;
	return parameter->about & OF_PLACE ? stanza_usual(display, name) ?: "" : "";
}

bool edit_is_needed(const struct plan *plan)
{
	const struct stanza *old = plan->old, *new = plan->display;

	if (!stays_in_place(plan) || old->mistakes || old->overlay != new->overlay ||
	    lacks_adapter(plan))
		return true;

	for (const struct setting *each = old->settings; each; each = each->next)
		if (!stanza_get(new, each->name))
			return true;
	for (const struct setting *each = new->settings; each; each = each->next)
		if (strcmp(each->value, stanza_get(old, each->name) ?: default_of(old, each->name)))
			return true;
	return false;
}

static bool is_of_old(const struct plan *plan, const struct config_line *line)
{
	if (!plan->old)
		return false;

	for (const struct setting *each = plan->old->settings; each; each = each->next)
		if (each->line == line)
			return true;
	for (const struct mistake *each = plan->old->mistakes; each; each = each->next)
		if (each->line == line)
			return true;
	return line == plan->old->line || line == plan_mark_of(plan, plan->old);
}

/* That of the file's last whole line. */
static const char *line_end_of(const struct config *config)
{
	const char *line_feed = strrchr(config->data, '\n');

	if (!line_feed)
		return strchr(config->data, '\r') ? "\r" : "\n";
	return line_feed > config->data && line_feed[-1] == '\r' ? "\r\n" : "\n";
}

static void put_lines(FILE *out, const struct config *config, const char *text)
{
	for (char **line = split(text, "\n"); *line; line++)
		fprintf(out, "%s%s", *line, line_end_of(config));
}

static void write_edited(FILE *out, const struct plan *plan)
{
	const struct config *config = &plan->config;
	bool is_open_ended = false;

	for (const struct config_line *line = config->lines; line; line = line->next) {
		if (is_of_old(plan, line) && line->depth)
			die("this display is in %s, line %d; change it there, with --config",
			    line->path, line->number);
		if (line->depth)
			continue;
		if (!is_of_old(plan, line)) {
			fwrite(config->data + line->start, 1, line->end - line->start, out);
			is_open_ended = !strchr("\r\n", config->data[line->end - 1]);
			continue;
		}
		/* The Pi's own parameters may share a line with the display's. */
		put_lines(out, config, stanza_write(plan->stanzas, line, ""));
		if (line == plan->old->line && stays_in_place(plan))
			put_lines(out, config, edit_lines(plan, true));
	}
	if (stays_in_place(plan))
		return;
	if (is_open_ended)
		fputs(line_end_of(config), out);
	put_lines(out, config, edit_lines(plan, true));
}

bool edit_file(const struct plan *plan, const char **backup)
{
	const struct config *config = &plan->config;
	struct file_bytes old = { config->data, config->size }, new;
	struct string_builder builder;

	write_edited(builder_start(&builder), plan);
	new.data = builder_end(&builder);
	new.size = builder.size;

	*backup = access(config->path, F_OK) ? NULL : joined(config->path, "", BACKUP_SUFFIX);
	if (file_update(config->path, new, *backup ? old : (struct file_bytes){ }, *backup))
		return true;
	if (errno == EINVAL)
		die("%s is not a plain file", config->path);
	if (errno != ESTALE)
		die("cannot write %s: %s", config->path, strerror(errno));
	return false;
}
