// SPDX-License-Identifier: GPL-2.0-only
/* A display without a device: a scene, one writer and a clock. */
#include <linux/errno.h>
#include <linux/string.h>

#include "../core/font/builtin.h"
#include "../drivers/ht1632c/boards.h"
#include "../drivers/ht16k33/boards.h"
#include "display.h"

/* Enough changes to take a short line through a blink and some scroll steps. */
#define CHANGES_COMPARED	4

const struct display_kind display_kinds[DISPLAY_KINDS] = {
	{ "7seg", 1 }, { "7seg", 2 }, { "7seg-big", 1 }, { "7seg-8", 8 },
	{ "14seg", 1 }, { "qwiic", 1 }, { "qwiic", 3 }, { "mux", 1 },
	{ "mux", 6 }, { "8x8", 1 }, { "8x8-bicolor", 3 }, { "16x8", 1 },
	{ "sure-3216", 1 }, { "sure-3216", 2 }, { "sure-3208", 1 }, { "sure-2416", 1 },
	{ "bar-24", 1 },
};

const struct linedisp_board *display_board(const char *name)
{
	return linedisp_find_board(ht16k33_nodes, name) ?: linedisp_find_board(ht1632c_nodes, name);
}

static struct linedisp_shape shape_of(const char *name, unsigned int count)
{
	if (display_board(name))
		return linedisp_board_shape(display_board(name), count);
	return (struct linedisp_shape){
		.boards = 1, .digits = count, .points = true, .dimmable = true,
	};
}

void display_init(struct display *display, const char *board, unsigned int count)
{
	display_init_shape(display, shape_of(board, count));
}

void display_init_shape(struct display *display, struct linedisp_shape shape)
{
	memset(display, 0, sizeof(*display));
	display->shape = shape;
	display->frame.pixels = display->pixels;
	display->frame.board_order = display->scene.mounting.board_order;
	linedisp_scene_init(&display->scene, &display->shape,
			    display->shape.width ? display->scene_pixels : NULL);
}

int display_set_font(struct display *display, const char *name)
{
	const struct linedisp_font *font;

	if (!linedisp_builtin_font(name, &font))
		return -EINVAL;
	return linedisp_scene_set_font(&display->scene, font);
}

int display_write(struct display *display, const void *bytes, size_t len)
{
	struct linedisp_writer *writer = &display->writer;
	int ret;

	linedisp_writer_begin(writer, &display->scene.grid);
	linedisp_writer_feed(writer, bytes, len);
	ret = linedisp_writer_end(writer);
	if (!ret)
		linedisp_scene_apply(&display->scene, &writer->draft);
	return ret;
}

/* Later writes are those of a new open file. */
int display_close(struct display *display)
{
	struct linedisp_writer *writer = &display->writer;
	int ret;

	linedisp_writer_begin(writer, &display->scene.grid);
	ret = linedisp_writer_close(writer);
	if (!ret)
		linedisp_scene_apply(&display->scene, &writer->draft);
	memset(writer, 0, sizeof(*writer));
	return ret;
}

void display_render(struct display *display, u64 now)
{
	linedisp_scene_advance(&display->scene, now);
	display->next = linedisp_scene_render(&display->scene, now, &display->frame);
}

static bool same_frame(const struct display *a, const struct display *b)
{
	return a->frame.indicators == b->frame.indicators &&
	       !memcmp(a->frame.digits, b->frame.digits, sizeof(a->frame.digits)) &&
	       !memcmp(a->frame.levels, b->frame.levels, sizeof(a->frame.levels)) &&
	       !memcmp(a->pixels, b->pixels, sizeof(a->pixels));
}

/* Whether the two light the same LEDs from time 0, and go on to change in step. */
bool display_same(struct display *a, struct display *b)
{
	unsigned int change;
	u64 now = 0;

	for (change = 0; change < CHANGES_COMPARED && now != LINEDISP_NEVER; change++) {
		display_render(a, now);
		display_render(b, now);
		if (a->next != b->next || !same_frame(a, b))
			return false;
		now = a->next;
	}
	return true;
}
