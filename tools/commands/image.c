// SPDX-License-Identifier: GPL-2.0-only
/* linedisp image: a picture file on a pixel board. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "../image/image_file.h"
#include "../lib/find.h"
#include "../lib/util.h"
#include "commands.h"
#include "snapshot.h"

static struct projector {
	struct display display;
	struct picture frame;
	bool invert, fit;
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

/* Centres the image in the frame. */
static void project(const struct stage *stage)
{
	static uint8_t leds[PICTURE_MAX_PIXELS];
	struct picture *frame = &projector.frame;
	int width = stage->width, height = stage->height, left, top;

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

	stage_to_leds(stage, width, height, projector.invert, leds);
	left = (frame->width - width) / 2;
	top = (frame->height - height) / 2;
	for (int i = 0; i < width * height; i++)
		frame->pixels[(top + i / width) * frame->width + left + i % width] =
			frame->bicolour ? leds[i] : !!leds[i];
}

static bool rehearse_frame(struct stage *stage, int delay_ms)
{
	(void)delay_ms;
	if (!projector.frames++)
		project(stage);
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

	project(stage);
	if (!await_turn())
		return false;
	display_set_or_keep(&projector.display, "pixels", frame->pixels,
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

int cmd_image(struct args *args)
{
	static struct stage rehearsal = { rehearse_frame };
	const struct picture *frame = &projector.frame;
	struct display *display = &projector.display;
	bool once = false;
	const struct option_spec options[] = {
		{ "--invert", .flag = &projector.invert },
		{ "--fit", .flag = &projector.fit },
		{ "--once", .flag = &once },
		{ }
	};
	const char *path, *error;
	FILE *file;

	args_parse(args, options, 1);
	display_find(display, args->display);
	display_need_sysfs(display);
	if (!display_has(display, "pixels"))
		die("%s has digits, not pixels, and cannot show an image", display->name);
	snapshot_blank(display, &projector.frame);

	path = args->count && strcmp(args->words[0], "-") ? args->words[0] : NULL;
	file = path ? fopen(path, "re") : stdin;
	/* Nothing is shown until all of the file has proved good. */
	error = file ? image_file_prepare(&file) ?: image_file_play(file, &rehearsal) :
		       strerror(errno);
	if (!error && projector.frames > 1)
		error = animate(file, once ? 1 : rehearsal.plays);
	else if (!error)
		display_set(display, "pixels", frame->pixels, frame->width * frame->height);
	if (error)
		die("%s: %s", path ?: "standard input", error);
	return EXIT_SUCCESS;
}
