// SPDX-License-Identifier: GPL-2.0-only
/* Finding a display or a zone by any of its names. */
#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "file.h"
#include "find.h"
#include "util.h"

static const char prefix[] = "linedisp";

/* Returns the 3 of "3" or "linedisp3", which are the first @length bytes of @name; or -1. */
static int number_in(const char *name, size_t length)
{
	if (starts_with(name, prefix)) {
		name += strlen(prefix);
		length -= strlen(prefix);
	}
	return !length || length > 6 || strspn(name, "0123456789") != length ? -1 : atoi(name);
}

bool display_next(struct display *display, int after)
{
	DIR *dir = opendir(DISPLAY_CLASS_DIR);
	const struct dirent *entry;
	int lowest = -1;

	if (!dir)
		return false;
	while ((entry = readdir(dir))) {
		int number = number_in(entry->d_name, strlen(entry->d_name));

		if (number > after && (lowest < 0 || number < lowest))
			lowest = number;
	}
	closedir(dir);
	if (lowest >= 0)
		display_init(display, lowest, "");
	return lowest >= 0;
}

bool display_zone(struct display *zone, const struct display *display, int index)
{
	char zones[DISPLAY_TEXT_SIZE], *rest = zones, *entry;

	file_read_text(display->dir, "zones", zones, sizeof(zones));
	do
		entry = strsep(&rest, " ");
	while (entry && index--);
	if (!entry || !strchr(entry, '='))
		return false;

	display_init(zone, display->number, strsep(&entry, "="));
	snprintf(zone->place, sizeof(zone->place), "%s", entry);
	return true;
}

static bool has_label(const struct display *display, const char *wanted)
{
	char label[DISPLAY_TEXT_SIZE];

	file_read_text(display->dir, "label", label, sizeof(label));
	return *label && !strcmp(label, wanted);
}

static bool has_number(const struct display *display, const char *wanted)
{
	const char *zone = strchrnul(wanted, '.');

	return number_in(wanted, zone - wanted) == display->number &&
	       (*zone ? *display->zone && !strcmp(zone + 1, display->zone) : !*display->zone);
}

static bool has_zone_name(const struct display *display, const char *wanted)
{
	return *display->zone && !strcmp(display->zone, wanted);
}

/* Counts the displays and zones that @is_named, and leaves one of them in @found. */
static int search(struct display *found, const char *wanted,
		  bool (*is_named)(const struct display *display, const char *wanted))
{
	struct display display = { .number = -1 };
	int count = 0;

	while (display_next(&display, display.number)) {
		struct display each = display;
		int index = 0;

		do {
			if (is_named(&each, wanted) && !count++)
				*found = each;
		} while (display_zone(&each, &display, index++));
	}
	return count;
}

bool display_lookup(struct display *display, const char *wanted)
{
	char *target = strchr(wanted, '/') ? realpath(wanted, NULL) : NULL;
	const char *name = basename(target ?: wanted);
	bool found;

	found = search(display, wanted, has_label) ||
		(!strcmp(name, prefix) && display_next(display, -1)) ||
		search(display, name, has_number) || search(display, wanted, has_zone_name) == 1;
	free(target);
	return found;
}

/* A container may have only a node, under any of our names, and may lack sysfs. */
static bool find_by_node(struct display *display, const char *path)
{
	char numbers[32], name[NAME_MAX + 1];
	struct stat node;

	if (stat(path, &node) || !S_ISCHR(node.st_mode))
		return false;

	snprintf(numbers, sizeof(numbers), "%u:%u", major(node.st_rdev), minor(node.st_rdev));
	file_link_name(ROOT_DIR "/sys/dev/char", numbers, name, sizeof(name));
	if (!starts_with(*name ? name : basename(path), prefix))
		return false;

	if (!*name || !display_lookup(display, name)) {
		display_init(display, DISPLAY_NO_SYSFS, "");
		snprintf(display->name, sizeof(display->name), "%s", basename(path));
	}
	snprintf(display->node, sizeof(display->node), "%s", path);
	return true;
}

void display_find(struct display *display, const char *wanted)
{
	const char *name = wanted ?: prefix;
	bool found = wanted ? display_lookup(display, wanted) : display_next(display, -1);
	char *path;

	if (found && !access(display->node, F_OK))
		return;

	path = strchr(name, '/') ? format_string("%s", name) :
	       format_string(ROOT_DIR "/dev/%s%s", starts_with(name, prefix) ? "" : prefix, name);
	found |= *name && find_by_node(display, path);
	free(path);
	if (found)
		return;

	if (!strcmp(basename(name), prefix))
		die("no display found; linedisp doctor says why");
	if (search(display, name, has_zone_name))
		die("several displays have a zone '%s'; name one, as in %d.%s", name,
		    display->number, name);
	die("no display '%s'; linedisp list names them", name);
}
