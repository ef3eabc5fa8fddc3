// SPDX-License-Identifier: GPL-2.0-only
/* linedisp image: a picture file on a pixel board. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "../image/image_file.h"
#include "../image/outcome.h"
#include "../image/shades.h"
#include "../image/threshold.h"
#include "../lib/find.h"
#include "../lib/util.h"
#include "commands.h"
#include "snapshot.h"

/* An animation of more pixels may take seconds to read. */
#define MANY_PIXELS 50000000

static struct projector {
	struct display display;
	struct picture frame;
	bool invert, fit;
	struct grid grid;
	struct sample sample;
	struct rule rule;
	struct shades shades;	/* in place of the rule, if the frame has levels */
	unsigned long frames;
	int64_t due_ms;
} projector;

static int64_t now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static int scaled(int length, int to, int from)
{
	return ((int64_t)length * to + from / 2) / from ?: 1;
}

static void fill_grid(const struct stage *stage)
{
	static struct cell cells[PICTURE_MAX_PIXELS];
	const struct picture *frame = &projector.frame;
	int width = stage->width, height = stage->height;

	if (projector.fit && (int64_t)width * frame->height > (int64_t)height * frame->width) {
		height = scaled(height, frame->width, width);
		width = frame->width;
	} else if (projector.fit) {
		width = scaled(width, frame->height, height);
		height = frame->height;
	}
	if (width > frame->width || height > frame->height)
		die("the image is %dx%d; scale it to %s's %dx%d with --fit", width, height,
		    projector.display.name, frame->width, frame->height);

	projector.grid = (struct grid){ width, height, .cells = cells };
	grid_scale(&projector.grid, stage, projector.invert);
}

/* Centres the scaled image in the frame. */
static void project(void)
{
	const struct grid *grid = &projector.grid;
	struct picture *frame = &projector.frame;
	int left = (frame->width - grid->width) / 2, top = (frame->height - grid->height) / 2;
	uint8_t leds[PICTURE_MAX_PIXELS];

	if (frame->has_levels)
		shades_apply(&projector.shades, grid, leds);
	else
		rule_apply(&projector.rule, grid, leds);
	for (int y = 0; y < grid->height; y++)
		memcpy(frame->pixels + (top + y) * frame->width + left, leds + y * grid->width,
		       grid->width);
}

static const char *frame_attribute(void)
{
	return projector.frame.has_levels ? "levels" : "pixels";
}

static bool rehearse_frame(struct stage *stage, int delay_ms)
{
	static bool was_long;
	bool is_long = stage->total_pixels > MANY_PIXELS;

	(void)delay_ms;
	if (is_long && !was_long && isatty(STDERR_FILENO))
		complain("this is a large animation; it starts when all its frames have been read");
	was_long = is_long;
	projector.frames++;
	fill_grid(stage);
	sample_add(&projector.sample, stage, &projector.grid);
	return true;
}

/* The next frame is decoded during the delay. One that is late isn't made up for. */
static bool await_turn(void)
{
	int64_t now = now_ms();

	if (projector.due_ms < now)
		projector.due_ms = now;
	return wait_unless_stopped(-1, projector.due_ms - now);
}

static bool show_frame(struct stage *stage, int delay_ms)
{
	const struct picture *frame = &projector.frame;

	fill_grid(stage);
	project();
	if (!await_turn())
		return false;
	display_set_or_keep(&projector.display, frame_attribute(), frame->pixels,
			    frame->width * frame->height);
	projector.due_ms += delay_ms;
	return true;
}

static const char *animate(FILE *file, unsigned int plays)
{
	static struct stage stage = { show_frame };
	const char *error = NULL;

	catch_stop_signals();
	do
		error = image_file_play(file, &stage);
	while (!error && !stage.is_stopped && (!plays || --plays));
	if (!error && !stage.is_stopped)
		await_turn();
	return error;
}

/* Nothing is shown until all of the file has proved good, and has had its say in the rule. */
static FILE *rehearse(const char *path, const char *name, unsigned int *plays)
{
	static struct stage stage = { rehearse_frame };
	FILE *file = path ? fopen(path, "re") : stdin;
	const char *error = file ? image_file_prepare(&file) : strerror(errno);

	stage.may_shrink = projector.fit;
	if (!error)
		error = image_file_skim(file);
	if (!error)
		error = image_file_play(file, &stage);
	if (error)
		die("%s: %s", name, error);
	*plays = stage.plays;
	return file;
}

static void warn_if_blank(const char *name)
{
	int colour = outcome_only_colour(&projector.rule, &projector.sample);

	if (colour >= 0 && projector.sample.has_detail)
		complain("%s: the picture comes out all %s; try --threshold PERCENT or --dither",
			 name, colour == OFF ? "dark" : "lit");
}

static double parse_threshold(const char *text)
{
	int length = strlen(text);
	char *number = format_string("%.*s", length - (length && text[length - 1] == '%'), text);
	long percent = args_integer("--threshold", number, 0, 100);

	free(number);
	return percent / 100.0;
}

int cmd_image(struct args *args)
{
	const struct picture *frame = &projector.frame;
	struct display *display = &projector.display;
	const char *threshold = NULL, *path, *name, *error;
	struct rule *rule = &projector.rule;
	bool once = false;
	const struct option_spec options[] = {
		{ "--invert", .flag = &projector.invert },
		{ "--fit", .flag = &projector.fit },
		{ "--threshold", .value = &threshold },
		{ "--dither", .flag = &rule->dithers },
		{ "--once", .flag = &once },
		{ }
	};
	unsigned int plays;
	FILE *file;

	args_parse(args, options, 1);
	rule->threshold = threshold ? parse_threshold(threshold) : USUAL_THRESHOLD;
	display_find(display, args->display);
	display_need_sysfs(display);
	if (!display_has(display, "pixels"))
		die("%s has digits, not pixels, and cannot show an image", display->name);
	snapshot_blank(display, &projector.frame);
	rule->bicolour = frame->bicolour;
	/* Those two options ask for LEDs that are on or off. */
	if (!threshold && !rule->dithers)
		projector.frame.has_levels = display_has(display, "levels");

	path = args->count && strcmp(args->words[0], "-") ? args->words[0] : NULL;
	name = path ?: "standard input";
	file = rehearse(path, name, &plays);
	if (frame->has_levels) {
		projector.shades = shades_choose(&projector.sample);
	} else {
		threshold_choose(rule, &projector.sample, threshold);
		warn_if_blank(name);
	}

	if (projector.frames == 1) {
		project();
		display_set(display, frame_attribute(), frame->pixels,
			    frame->width * frame->height);
		return EXIT_SUCCESS;
	}
	error = animate(file, once ? 1 : plays);
	if (error)
		die("%s: %s", name, error);
	return EXIT_SUCCESS;
}
