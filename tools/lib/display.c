// SPDX-License-Identifier: GPL-2.0-only
/* Talking to the device node and the attributes of a display or zone. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "chips.h"
#include "display.h"
#include "file.h"
#include "util.h"

static const char unreachable[] = "does not answer; check its wiring and power";

void display_init(struct display *display, int number, const char *zone)
{
	*display = (struct display){ .number = number, .fd = -1 };
	snprintf(display->zone, sizeof(display->zone), "%s", zone);
	snprintf(display->name, sizeof(display->name), "linedisp%d%s%s", number, *zone ? "." : "",
		 display->zone);
	snprintf(display->node, sizeof(display->node), ROOT_DIR "/dev/%s", display->name);
	snprintf(display->dir, sizeof(display->dir), DISPLAY_CLASS_DIR "/%s", display->name);
}

struct display display_whole(const struct display *display)
{
	struct display whole = *display;

	if (*display->zone)
		display_init(&whole, display->number, "");
	return whole;
}

/* The folder that has @attribute. A zone's is inside its display's, until the zone is gone. */
static const char *dir_of(const struct display *display, const char *attribute)
{
	static char above[sizeof(display->dir) + sizeof("/..")];

	if (!*display->zone || file_exists(display->dir, attribute))
		return display->dir;
	snprintf(above, sizeof(above), "%s/..", display->dir);
	return above;
}

bool display_has(const struct display *display, const char *attribute)
{
	return file_exists(dir_of(display, attribute), attribute);
}

int display_open(const struct display *display, const char *attribute)
{
	return file_open(dir_of(display, attribute), attribute, O_RDONLY);
}

void display_need_sysfs(const struct display *display)
{
	if (display->number == DISPLAY_NO_SYSFS)
		die("this needs the attributes of %s, and there is no %s", display->name,
		    DISPLAY_CLASS_DIR);
}

void display_die(const struct display *display, const char *action, int error)
{
	if (error == EIO)
		die("%s %s", display->name, unreachable);
	if (error == ENOENT)
		display_need_sysfs(display);
	if (error == ENOBUFS)
		die("%s has too many alerts; linedisp set alerts=0 ends them", display->name);
	if (error == ENODEV || (display->number != DISPLAY_NO_SYSFS && !display_has(display, ".")))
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
	if (!file_read_text(dir_of(display, attribute), attribute, text, size)) {
		int error = errno;

		display_die(display, format_string("read %s", attribute), error);
	}
}

void display_get_driver(const struct display *display, char *name, size_t size)
{
	file_link_name(dir_of(display, "board"), "device/driver", name, size);
}

void display_get_board(const struct display *display, char *name, size_t size)
{
	char driver[32];

	display_get_driver(display, driver, sizeof(driver));
	display_get(display, "board", name, size);
	for (const struct board *board = boards; board->name; board++) {
		const struct chip *chip = board->overlay->chip;

		if (!strcmp(driver, chip->module) && !strcmp(name, board->value) &&
		    !(chip->has_short_names && !strcmp(name, "custom"))) {
			snprintf(name, size, "%s", board->name);
			return;
		}
	}
}

int display_get_int(const struct display *display, const char *attribute)
{
	char text[16];

	display_get(display, attribute, text, sizeof(text));
	return atoi(text);
}

/* A display's font has to fit however that is turned. */
int display_font_rows(const struct display *display)
{
	int rows = display_get_int(display, "height");

	return *display->zone ? rows : MIN(rows, display_get_int(display, "width"));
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
		die("nothing would light, as %s/brightness is 0", display_whole(display).dir);
	if (display_get_int(display, "alerts"))
		die("an alert covers %s; linedisp set alerts=0 ends it", display->name);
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

bool display_write(struct display *display, const char *text)
{
	return write_fully(display_node(display), text, strlen(text));
}

bool display_send(struct display *display, const char *line)
{
	char *text = format_string("%s\n", line);
	bool sent = display_write(display, text);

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
