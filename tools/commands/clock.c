// SPDX-License-Identifier: GPL-2.0-only
/* linedisp clock: the local time, with one write a minute. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/timerfd.h>
#include <time.h>

#include "../lib/display.h"
#include "../lib/util.h"
#include "commands.h"
#include "snapshot.h"

struct clock_face {
	bool twelve_hours, seconds, steady;
};

static time_t now(void)
{
	struct timespec time;

	/* time() reads a coarser clock, which may still be in the old second when a timer ends. */
	clock_gettime(CLOCK_REALTIME, &time);
	return time.tv_sec;
}

/* Writes the text for @time, and returns when it next changes. */
static time_t format_time(const struct clock_face *face, time_t time, char *text, size_t size)
{
	const char *colon = face->steady ? ":" : "\033[5m:\033[0m";
	struct tm local;
	int length;

	/* Only this makes localtime_r() notice that the system's time zone has changed. */
	tzset();
	if (!localtime_r(&time, &local))
		die("cannot tell the local time: %s", strerror(errno));
	if (face->twelve_hours)
		local.tm_hour = (local.tm_hour + 11) % 12 + 1;
	length = snprintf(text, size, "%0*d%s%02d", face->twelve_hours ? 1 : 2, local.tm_hour,
			  colon, local.tm_min);
	if (face->seconds)
		snprintf(text + length, size - length, "%s%02d", colon, local.tm_sec);
	return face->seconds || local.tm_sec > 59 ? time + 1 : time + 60 - local.tm_sec;
}

/* The timer follows the wall clock through a suspend, and ends early when that is set. */
static void arm(int timer, time_t when)
{
	const struct itimerspec setting = { .it_value.tv_sec = when };

	if (timerfd_settime(timer, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET, &setting, NULL) &&
	    errno != ECANCELED)
		die("cannot set a timer: %s", strerror(errno));
}

static void run_clock(struct display *display, const struct clock_face *face)
{
	int timer = timerfd_create(CLOCK_REALTIME, TFD_CLOEXEC);
	char text[64];

	if (timer < 0)
		die("cannot create a timer: %s", strerror(errno));
	catch_stop_signals();
	do {
		time_t shown;

		/* The timer can't report a step back that came just before it was armed. */
		do {
			shown = now();
			arm(timer, format_time(face, shown, text, sizeof(text)));
		} while (now() < shown);
		display_show_or_keep(display, text);
	} while (wait_unless_stopped(timer, -1));
	/* A stopped clock would show a wrong time. */
	display_clear(display);
}

/* With six cells or more, it depends on the board or font whether the colons need further room. */
static void check_room_for_seconds(struct display *display, const struct clock_face *face)
{
	int cells = display_get_int(display, "num_chars");
	static struct contents before;
	char text[64];

	if (cells < 6)
		die("%s is too narrow for --seconds, which needs 6 cells", display->name);
	if (cells >= 8)
		return;

	/* On twelve hours, two digits for the hour are the widest. */
	snapshot_save(display, &before);
	format_time(&(struct clock_face){ .seconds = true, .steady = face->steady }, now(), text,
		    sizeof(text));
	display_clear(display);
	display_send(display, text);
	if (display_line_fits(display, text))
		return;
	snapshot_restore(display, &before);
	die("%s is too narrow for --seconds: the colons don't fit%s", display->name,
	    display_has(display, "font") ? " in this font" : "");
}

int cmd_clock(struct args *args)
{
	struct clock_face face = { };
	const char *hours = "24";
	bool once = false;
	const struct option_spec options[] = {
		{ "--hours", .value = &hours },
		{ "--seconds", .flag = &face.seconds },
		{ "--no-blink", .flag = &face.steady },
		{ "--once", .flag = &once },
		{ }
	};
	struct display display;
	char text[64];

	args_parse(args, options, 0);
	face.twelve_hours = !strcmp(hours, "12");
	if (!face.twelve_hours && strcmp(hours, "24"))
		die_usage("--hours takes 12 or 24, not '%s'", hours);
	display_find(&display, args->display);
	if (face.seconds)
		check_room_for_seconds(&display, &face);

	if (once) {
		format_time(&face, now(), text, sizeof(text));
		display_show(&display, text);
	} else {
		run_clock(&display, &face);
	}
	return EXIT_SUCCESS;
}
