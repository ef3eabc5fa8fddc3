// SPDX-License-Identifier: GPL-2.0-only
/* What a clock shows at any time, and when that next changes. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "../lib/util.h"
#include "clock_face.h"

/* A text that stays the same for longer is looked at again after that many minutes. */
#define LOOKAHEAD	(32 * 24 * 60)

int clock_parse_night(struct clock_face *face, const char *text)
{
	unsigned int hours[2], minutes[2], brightness;
	int length = 0;

	if (text[strspn(text, "0123456789:-=")] ||
	    sscanf(text, "%2u:%2u-%2u:%2u=%3u%n", &hours[0], &minutes[0], &hours[1], &minutes[1],
		   &brightness, &length) != 5 || text[length])
		return -1;
	for (int i = 0; i < 2; i++)
		if (hours[i] > 24 || minutes[i] > (hours[i] == 24 ? 0 : 59))
			return -1;

	face->night_start = hours[0] % 24 * 60 + minutes[0];
	face->night_end = hours[1] % 24 * 60 + minutes[1];
	return face->night_start == face->night_end ? -1 : (int)brightness;
}

static struct tm local_time(time_t time)
{
	struct tm local;

	if (!localtime_r(&time, &local))
		die("cannot tell the local time: %s", strerror(errno));
	return local;
}

/* As one line. The space tells an empty text from one that is too long. */
static void format_time(char text[CLOCK_TEXT_SIZE], const char *format, const struct tm *local)
{
	char *spaced = format_string(" %s", format);

	if (!strftime(text, CLOCK_TEXT_SIZE, spaced, local))
		die_usage("the format gives over %d bytes", CLOCK_TEXT_SIZE - 2);
	free(spaced);
	memmove(text, text + 1, strlen(text));
	for (char *at = text; (at = strpbrk(at, "\n\r\f"));)
		*at = ' ';
}

/* The clock may have been set to before the start. */
static time_t since_first_turn(const struct clock_face *face, time_t time)
{
	time_t round = (time_t)face->count * face->turn_seconds;

	return ((time - face->start) % round + round) % round;
}

void clock_view_at(struct clock_view *view, const struct clock_face *face, time_t time)
{
	struct tm local = local_time(time);
	int minute = local.tm_hour * 60 + local.tm_min;

	view->turn = since_first_turn(face, time) / face->turn_seconds;
	view->is_night = (minute >= face->night_start) ^ (minute >= face->night_end) ^
			 (face->night_start > face->night_end);
	format_time(view->text, face->formats[view->turn], &local);
}

/* Unless it has seconds, a text can only change with the minute or the turn. */
static time_t next_chance(const struct clock_face *face, time_t time)
{
	time_t seconds = MAX(60 - local_time(time).tm_sec, 1);
	time_t turn = face->turn_seconds - since_first_turn(face, time) % face->turn_seconds;

	return time + (face->count > 1 ? MIN(seconds, turn) : seconds);
}

time_t clock_next_change(const struct clock_face *face, const struct clock_view *view, time_t time)
{
	struct clock_view later;

	time++;
	for (int i = 0; i < LOOKAHEAD; i++, time = next_chance(face, time)) {
		clock_view_at(&later, face, time);
		if (later.is_night != view->is_night || strcmp(later.text, view->text))
			break;
	}
	return time;
}

bool clock_sample(char text[CLOCK_TEXT_SIZE], const char *format, time_t today)
{
	struct tm local = local_time(today);
	char later[CLOCK_TEXT_SIZE];

	local.tm_hour = 22;
	local.tm_min = 58;
	local.tm_sec = 58;
	format_time(text, format, &local);
	local.tm_sec++;
	format_time(later, format, &local);
	return strcmp(text, later);
}
