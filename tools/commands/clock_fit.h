/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_CLOCK_FIT_H
#define TOOLS_CLOCK_FIT_H

#include <time.h>

#include "../lib/display.h"

/* Ends the program if @format has seconds and would scroll. The display is then as it was. */
void clock_need_room(struct display *display, const char *format, time_t now);
/* If @line, which has just been sent, scrolls, names a font in which @text would not. */
void clock_suggest_font(struct display *display, const char *line, const char *text);

#endif
