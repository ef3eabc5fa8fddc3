// SPDX-License-Identifier: GPL-2.0-only
/* The settings that a display or zone has in /etc/linedisp.conf. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

#include "../formats/conf.h"
#include "../lib/attribute.h"
#include "../lib/find.h"
#include "../lib/words.h"
#include "saved.h"

#define CONF_DIR	ROOT_DIR "/etc"
#define CONF_NAME	"linedisp.conf"
#define CONF_PATH	CONF_DIR "/" CONF_NAME

static const struct display *owner;

static bool is_ours(const char *section)
{
	struct display named;

	return display_lookup(&named, section) && !strcmp(named.name, owner->name);
}

/* Returns NULL, or what is wrong. Without a file @bytes has no data. */
static const char *read_conf(struct conf *conf, struct file_bytes *bytes)
{
	char *data = lasting(CONF_MAX_KIB * 1024 + 1);
	ssize_t size = file_read(CONF_DIR, CONF_NAME, data, CONF_MAX_KIB * 1024 + 1);

	if (size < 0 && errno != ENOENT)
		return strerror(errno);
	*bytes = size < 0 ? (struct file_bytes){ } : (struct file_bytes){ data, size };
	return conf_parse(conf, *bytes);
}

/* udev shows nobody what its programs print. */
static __printf(1, 2) void report(const char *format, ...)
{
	va_list args;
	char *text;

	va_start(args, format);
	text = format_list(format, args);
	va_end(args);
	complain("%s", text);
	if (!isatty(STDERR_FILENO))
		syslog(LOG_ERR, "%s", text);
	free(text);
}

bool saved_load(const struct display *display)
{
	bool ours = false, good = true, *is_open;
	struct file_bytes bytes;
	const char *trouble;
	struct conf conf;

	owner = display;
	trouble = read_conf(&conf, &bytes);
	if (trouble) {
		report("%s: %s", CONF_PATH, trouble);
		return false;
	}

	is_open = lasting(conf.count);
	for (int i = 0; i < conf.count; i++) {
		const struct conf_line *line = &conf.lines[i];

		if (line->is_heading)
			ours = line->section && is_ours(line->section);
		if (line->trouble)
			is_open[i] = ours || (!line->section && !*display->zone);
		else if (ours && line->name)
			is_open[i] = attribute_write(display, line->name, line->value);
	}

	/* A line may need a later one, as zones need their rotation. So each gets a second try. */
	for (int i = 0; i < conf.count; i++) {
		const struct conf_line *line = &conf.lines[i];

		if (!is_open[i])
			continue;
		trouble = line->trouble ?: attribute_write(display, line->name, line->value);
		if (trouble)
			report("%s, line %d: %s", CONF_PATH, i + 1, trouble);
		good &= !trouble;
	}
	return good;
}

void saved_lock(void)
{
	if (access(CONF_DIR, W_OK) || file_lock(CONF_PATH) < 0)
		die("cannot write %s: %s%s", CONF_PATH, strerror(errno),
		    errno == EACCES ? "; use sudo" : "");
}

/* A label stays with its display, whatever number that gets. */
static const char *section_for(const struct display *display)
{
	char label[DISPLAY_TEXT_SIZE];

	file_read_text(display->dir, "label", label, sizeof(label));
	return lasting_format("%s", *label ? label : display->name);
}

static bool are_same(struct file_bytes a, struct file_bytes b)
{
	return a.size == b.size && (!a.size || !memcmp(a.data, b.data, a.size));
}

const char *saved_store(const struct display *display, const struct assignment *list, int count)
{
	struct file_bytes old, new;
	const char *trouble;
	struct conf conf;

	owner = display;
	do {
		trouble = read_conf(&conf, &old);
		new = old;
		for (int i = 0; i < count && !trouble; i++) {
			new = conf_edit(&conf, is_ours, section_for(display), list[i].name,
					list[i].value);
			trouble = conf_parse(&conf, new);
		}
		if (trouble)
			return lasting_format("%s: %s", CONF_PATH, trouble);
		if (are_same(old, new) || file_update(CONF_PATH, new, old, CONF_PATH ".bak"))
			return NULL;
	} while (errno == ESTALE);
	return lasting_format("cannot write %s: %s", CONF_PATH, strerror(errno));
}
