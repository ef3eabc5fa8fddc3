/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_DISPLAY_H
#define TOOLS_DISPLAY_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>

#include "file.h"

/* Holds the longest message with its line end, and so any text attribute. */
#define DISPLAY_TEXT_SIZE	4097

#define DISPLAY_CLASS_DIR	ROOT_DIR "/sys/class/linedisp"
#define DISPLAY_NO_SYSFS	(-1)

/* A display, or one of its zones. */
struct display {
	int number;		/* or DISPLAY_NO_SYSFS, if all that we have is its node */
	char zone[72];		/* news; or empty */
	char place[32];		/* a zone's, as in 24x8+8+0 */
	char name[96];		/* linedisp0, or linedisp0.news */
	char node[PATH_MAX];	/* /dev/linedisp0 */
	char dir[128];		/* /sys/class/linedisp/linedisp0 */
	int fd;			/* of the node, or -1 before the first message */
};

void display_init(struct display *display, int number, const char *zone);
/* The display that a zone is part of; or the display itself. */
struct display display_whole(const struct display *display);

/* An attribute that a zone lacks, such as brightness, is its display's. */
bool display_has(const struct display *display, const char *attribute);
int display_open(const struct display *display, const char *attribute);
/* Writes @text in one piece. Returns false with errno set. */
bool display_write(struct display *display, const char *text);
/* As its module is called; empty if it has none. */
void display_get_driver(const struct display *display, char *name, size_t size);

/* The rest end the program with an error line when they fail. */

void display_need_sysfs(const struct display *display);
void display_get(const struct display *display, const char *attribute, char *text, size_t size);
/* As the demo names it: "7seg", but "tm1637-clock". */
void display_get_board(const struct display *display, char *name, size_t size);
int display_get_int(const struct display *display, const char *attribute);
/* The most that a font may have. */
int display_font_rows(const struct display *display);
bool display_is_reachable(const struct display *display);
/* Before asking the user what is lit. */
void display_check_visible(const struct display *display);
void display_set(const struct display *display, const char *attribute,
		 const void *data, size_t size);
int display_node(struct display *display);
/* Returns false if the hardware can't be reached. The line then appears when it can. */
bool display_send(struct display *display, const char *line);
void display_clear(const struct display *display);
void display_show(struct display *display, const char *line);
/*
 * For commands that keep running: a display that can't be reached keeps the line and shows it
 * when it is back, so that costs an error line at the start of each outage, and returns false.
 */
bool display_show_or_keep(struct display *display, const char *line);
bool display_set_or_keep(const struct display *display, const char *attribute,
			 const void *data, size_t size);
/* Whether @line, which has just been sent, stands whole. */
bool display_line_fits(struct display *display, const char *line);
_Noreturn void display_die(const struct display *display, const char *action, int error);

#endif
