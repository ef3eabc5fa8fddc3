// SPDX-License-Identifier: GPL-2.0-only
/* linedisp clock: the local time, with a write only when its text changes. */
#include <errno.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/timerfd.h>

#include "../formats/clock_face.h"
#include "../lib/find.h"
#include "../lib/util.h"
#include "clock_fit.h"
#include "commands.h"

#define BLINKING_COLON	"\033[5m:\033[0m"
/* The driver centres such a line on a pixel board, unless `align` is set. */
#define CENTRED		"\033[2 H"
#define DAY_SECONDS	86400

struct clock {
	struct display display;
	struct clock_face face;
	bool blinks;
	bool was_tried[CLOCK_MAX_FORMATS];	/* for whether it fits */
	int night_brightness;			/* or -1 */
	int day_brightness;			/* during the night; else -1 */
};

static time_t now(void)
{
	struct timespec time;

	/* time() reads a coarser clock, which may still be in the old second when a timer ends. */
	clock_gettime(CLOCK_REALTIME, &time);
	return time.tv_sec;
}

static bool show_view(struct clock *clock, const struct clock_view *view)
{
	static char line[sizeof(CENTRED) + CLOCK_TEXT_SIZE * sizeof(BLINKING_COLON)];
	struct display *display = &clock->display;
	bool may_have_pixels = display->number == DISPLAY_NO_SYSFS || display_has(display, "font");
	char *end = stpcpy(line, may_have_pixels ? CENTRED : "");
	bool shown;

	for (const char *at = view->text; *at; at++) {
		if (*at == ':' && clock->blinks)
			end = stpcpy(end, BLINKING_COLON);
		else
			*end++ = *at;
	}
	*end = '\0';

	/* An empty line right after text would be taken for its end. */
	if (!*view->text)
		display_clear(display);
	shown = display_show_or_keep(display, line);
	if (!clock->was_tried[view->turn])
		clock_suggest_font(display, line, view->text);
	clock->was_tried[view->turn] = true;
	return shown;
}

static void set_brightness(const struct display *display, int brightness)
{
	char text[16];

	if (!file_write(display_whole(display).dir, "brightness", text,
			sprintf(text, "%d", brightness)))
		complain("cannot set the brightness of %s: %s", display->name, strerror(errno));
}

static void set_night(struct clock *clock, bool is_night)
{
	int brightness = is_night ? clock->night_brightness : clock->day_brightness;
	bool was_night = clock->day_brightness >= 0;

	if (is_night == was_night)
		return;

	clock->day_brightness = is_night ? display_get_int(&clock->display, "brightness") : -1;
	set_brightness(&clock->display, brightness);
}

/* Also after an error, as when the clock's zone has gone. */
static void end_night(int status, void *clock)
{
	(void)status;
	set_night(clock, false);
}

/* The timer follows the wall clock through a suspend, and ends early when that is set. */
static void arm(int timer, time_t when)
{
	const struct itimerspec setting = { .it_value.tv_sec = when };

	if (timerfd_settime(timer, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET, &setting, NULL) &&
	    errno != ECANCELED)
		die("cannot set a timer: %s", strerror(errno));
}

static void run_clock(struct clock *clock)
{
	int timer = timerfd_create(CLOCK_REALTIME, TFD_CLOEXEC);
	struct clock_view view;

	if (timer < 0)
		die("cannot create a timer: %s", strerror(errno));
	catch_stop_signals();
	on_exit(end_night, clock);
	do {
		time_t shown;

		/* Only this makes localtime_r() notice that the system's time zone has changed. */
		tzset();
		/* The timer can't report a step back that came just before it was armed. */
		do {
			shown = now();
			clock_view_at(&view, &clock->face, shown);
			arm(timer, clock_next_change(&clock->face, &view, shown));
		} while (now() < shown);
		set_night(clock, view.is_night);
		show_view(clock, &view);
	} while (wait_unless_stopped(timer, -1));

	/* A stopped clock would show a wrong time. */
	display_clear(&clock->display);
}

static const char *usual_format(const char *hours, bool seconds)
{
	if (!hours || !strcmp(hours, "24"))
		return seconds ? "%H:%M:%S" : "%H:%M";
	if (strcmp(hours, "12"))
		die_usage("--hours takes 12 or 24, not '%s'", hours);
	return seconds ? "%-I:%M:%S" : "%-I:%M";
}

/* Returns whether it is to show the time only once. */
static bool parse_options(struct clock *clock, struct args *args)
{
	const char *hours = NULL, *every = "5", *night = NULL;
	bool seconds = false, steady = false, once = false;
	struct clock_face *face = &clock->face;
	const struct option_spec options[] = {
		{ "--hours", .value = &hours },
		{ "--seconds", .flag = &seconds },
		{ "--no-blink", .flag = &steady },
		{ "--format", .value = face->formats, .count = &face->count, CLOCK_MAX_FORMATS },
		{ "--every", .value = &every },
		{ "--night", .value = &night },
		{ "--once", .flag = &once },
		{ }
	};

	args_parse(args, options, 0);
	if (face->count && (hours || seconds))
		die_usage("--format takes the place of --hours and --seconds");
	clock->blinks = !steady && !face->count;
	if (!face->count)
		face->formats[face->count++] = usual_format(hours, seconds);
	face->turn_seconds = args_integer("--every", every, 1, DAY_SECONDS);

	clock->night_brightness = night ? clock_parse_night(face, night) : -1;
	if (night && clock->night_brightness < 0)
		die_usage("--night takes two times and a brightness, as in 22:00-07:00=1, not '%s'",
			  night);
	if (night && once)
		die_usage("--night needs a clock that keeps running; leave out --once");
	return once;
}

int cmd_clock(struct args *args)
{
	static struct clock clock = { .day_brightness = -1 };
	struct display *display = &clock.display;
	bool once = parse_options(&clock, args);
	struct clock_view view;

	setlocale(LC_TIME, "");
	display_find(display, args->display);
	if (clock.night_brightness >= 0 &&
	    clock.night_brightness > display_get_int(display, "max_brightness"))
		die_usage("--night: the brightness of %s goes up to %d", display->name,
			  display_get_int(display, "max_brightness"));

	for (int i = 0; i < clock.face.count; i++)
		clock_need_room(display, clock.face.formats[i], now());

	clock.face.start = now();
	if (!once) {
		run_clock(&clock);
		return EXIT_SUCCESS;
	}
	clock_view_at(&view, &clock.face, clock.face.start);
	return show_view(&clock, &view) ? EXIT_SUCCESS : EXIT_FAILURE;
}
