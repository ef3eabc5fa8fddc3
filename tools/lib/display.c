// SPDX-License-Identifier: GPL-2.0-only
/* Finding a display, and talking to its device node and attributes. */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display.h"
#include "file.h"
#include "util.h"

#define CLASS_DIR ROOT_DIR "/sys/class/linedisp"

static const char prefix[] = "linedisp";
static const char unreachable[] = "does not answer; check its wiring and power";

static void display_init(struct display *display, int number)
{
	display->number = number;
	display->fd = -1;
	snprintf(display->name, sizeof(display->name), "%s%d", prefix, number);
	snprintf(display->node, sizeof(display->node), ROOT_DIR "/dev/%s", display->name);
	snprintf(display->dir, sizeof(display->dir), CLASS_DIR "/%s", display->name);
}

/* Returns the 3 of "3" or "linedisp3", or -1. */
static int number_in(const char *name)
{
	if (starts_with(name, prefix))
		name += strlen(prefix);
	if (!*name || strlen(name) > 6 || name[strspn(name, "0123456789")])
		return -1;
	return atoi(name);
}

bool display_next(struct display *display, int after)
{
	DIR *dir = opendir(CLASS_DIR);
	const struct dirent *entry;
	int lowest = -1;

	if (!dir)
		return false;
	while ((entry = readdir(dir))) {
		int number = number_in(entry->d_name);

		if (number > after && (lowest < 0 || number < lowest))
			lowest = number;
	}
	closedir(dir);
	if (lowest >= 0)
		display_init(display, lowest);
	return lowest >= 0;
}

static bool find_by_label(struct display *display, const char *wanted)
{
	char label[DISPLAY_TEXT_SIZE];

	for (int after = -1; display_next(display, after); after = display->number) {
		file_read_text(display->dir, "label", label, sizeof(label));
		if (*label && !strcmp(label, wanted))
			return true;
	}
	return false;
}

void display_find(struct display *display, const char *wanted)
{
	const char *name;
	char *target;
	int number;

	if (wanted && find_by_label(display, wanted))
		return;

	target = wanted && strchr(wanted, '/') ? realpath(wanted, NULL) : NULL;
	name = target ?: wanted ?: prefix;
	if (strchr(name, '/'))
		name = strrchr(name, '/') + 1;
	if (!strcmp(name, prefix)) {
		if (!display_next(display, -1))
			die("no display found; linedisp doctor says why");
	} else {
		number = number_in(name);
		if (number < 0 || !display_next(display, number - 1) || display->number != number)
			die("no display '%s'; linedisp list names them", wanted);
	}
	free(target);
}

bool display_has(const struct display *display, const char *attribute)
{
	return file_exists(display->dir, attribute);
}

void display_die(const struct display *display, const char *action, int error)
{
	if (error == EIO)
		die("%s %s", display->name, unreachable);
	if (error == ENODEV || !display_has(display, "."))
		die("%s is gone", display->name);
	if (error == EACCES || error == EPERM)
		die("no permission for %s; linedisp doctor has the cure", display->name);
	if (error == EILSEQ)
		die(NOT_UTF8);
	if (error == ERANGE)
		die("the text does not fit on %s from that cell", display->name);
	die("%s: cannot %s: %s", display->name, action, strerror(error));
}

void display_get(const struct display *display, const char *attribute, char *text, size_t size)
{
	if (!file_read_text(display->dir, attribute, text, size)) {
		int error = errno;

		display_die(display, format_string("read %s", attribute), error);
	}
}

void display_get_driver(const struct display *display, char *name, size_t size)
{
	file_link_name(display->dir, "device/driver", name, size);
}

void display_get_board(const struct display *display, char *name, size_t size)
{
	static const char *const chips[] = { "tm1637", "tm1638", "max7219" };
	char driver[32];
	int length = 0;

	display_get_driver(display, driver, sizeof(driver));
	for (size_t i = 0; i < ARRAY_SIZE(chips); i++)
		if (starts_with(driver, chips[i]))
			length = snprintf(name, size, "%s-", chips[i]);
	display_get(display, "board", name + length, size - length);
}

int display_get_int(const struct display *display, const char *attribute)
{
	char text[16];

	display_get(display, attribute, text, sizeof(text));
	return atoi(text);
}

bool display_is_reachable(const struct display *display)
{
	char status[16];

	display_get(display, "status", status, sizeof(status));
	return !strcmp(status, "ok");
}

void display_check_visible(const struct display *display)
{
	if (!display_get_int(display, "brightness"))
		die("nothing would light, as %s/brightness is 0", display->dir);
	if (!display_is_reachable(display))
		display_die(display, "light it", EIO);
}

/* As display_send(), for an attribute. */
static bool send_attribute(const struct display *display, const char *attribute,
			   const void *data, size_t size)
{
	bool sent = file_write(display->dir, attribute, data, size);
	int error = errno;

	if (!sent && error != EIO)
		display_die(display, format_string("set %s", attribute), error);
	return sent;
}

void display_set(const struct display *display, const char *attribute,
		 const void *data, size_t size)
{
	if (!send_attribute(display, attribute, data, size))
		display_die(display, "set it", EIO);
}

int display_node(struct display *display)
{
	if (display->fd < 0)
		display->fd = open(display->node, O_WRONLY | O_APPEND | O_CLOEXEC);
	if (display->fd < 0)
		display_die(display, "write the text", errno);
	return display->fd;
}

bool display_send(struct display *display, const char *line)
{
	int fd = display_node(display);
	char *text = format_string("%s\n", line);
	bool sent = write_fully(fd, text, strlen(text));

	if (!sent && errno != EIO)
		display_die(display, "write the text", errno);
	free(text);
	return sent;
}

/* On the file that has just written text, an empty line would pass for that text's end. */
void display_clear(const struct display *display)
{
	struct display anew = *display;

	anew.fd = -1;
	display_send(&anew, "");
	close(anew.fd);
}

void display_show(struct display *display, const char *line)
{
	if (!display_send(display, line))
		display_die(display, "write the text", EIO);
}

static bool note_outage(const struct display *display, bool sent)
{
	static bool in_outage;

	if (!sent && !in_outage)
		complain("%s %s", display->name, unreachable);
	in_outage = !sent;
	return sent;
}

bool display_show_or_keep(struct display *display, const char *line)
{
	return note_outage(display, display_send(display, line));
}

bool display_set_or_keep(const struct display *display, const char *attribute,
			 const void *data, size_t size)
{
	return note_outage(display, send_attribute(display, attribute, data, size));
}

bool display_line_fits(struct display *display, const char *line)
{
	/* A line that is like the last has taken over its count of rounds. */
	if (display_get_int(display, "scroll_rounds") > 1) {
		display_clear(display);
		display_send(display, line);
	}
	return display_get_int(display, "scroll_rounds");
}
