/* SPDX-License-Identifier: GPL-2.0-only */
/* What a clock shows at any time, and when that next changes. */
#ifndef TOOLS_CLOCK_FACE_H
#define TOOLS_CLOCK_FACE_H

#include <stdbool.h>
#include <time.h>

#define CLOCK_TEXT_SIZE		1024
#define CLOCK_MAX_FORMATS	16

struct clock_face {
	const char *formats[CLOCK_MAX_FORMATS];	/* for strftime(); they take turns */
	int count;
	int turn_seconds;
	time_t start;				/* of the first one's turn */
	int night_start, night_end;		/* in minutes of the day; equal without a night */
};

struct clock_view {
	char text[CLOCK_TEXT_SIZE];
	int turn;
	bool is_night;
};

/* Takes "22:00-07:00=1". Returns the brightness, or -1. */
int clock_parse_night(struct clock_face *face, const char *text);

void clock_view_at(struct clock_view *view, const struct clock_face *face, time_t time);
/* When its text or the night first differs from @view, which is that of @time. */
time_t clock_next_change(const struct clock_face *face, const struct clock_view *view, time_t time);

/* The text of @format late today, when hours have two digits. Returns whether it has seconds. */
bool clock_sample(char text[CLOCK_TEXT_SIZE], const char *format, time_t today);

#endif
