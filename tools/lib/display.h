/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_DISPLAY_H
#define TOOLS_DISPLAY_H

#include <stdbool.h>
#include <stddef.h>

/* Holds the longest message with its line end, and so any text attribute. */
#define DISPLAY_TEXT_SIZE	4097

struct display {
	int number;
	char name[24];		/* linedisp0 */
	char node[40];		/* /dev/linedisp0 */
	char dir[48];		/* /sys/class/linedisp/linedisp0 */
	int fd;			/* of the node, or -1 before the first message */
};

/* Finds the lowest-numbered display above @after; -1 finds the first. */
bool display_next(struct display *display, int after);
bool display_has(const struct display *display, const char *attribute);
/* As its module is called; empty if it has none. */
void display_get_driver(const struct display *display, char *name, size_t size);

/* The rest end the program with an error line when they fail. */

/* @wanted is what -d gave, or NULL. */
void display_find(struct display *display, const char *wanted);
void display_get(const struct display *display, const char *attribute, char *text, size_t size);
/* As the demo names it: "7seg", but "tm1637-clock". */
void display_get_board(const struct display *display, char *name, size_t size);
int display_get_int(const struct display *display, const char *attribute);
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
