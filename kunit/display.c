// SPDX-License-Identifier: GPL-2.0-only
/* A display without a device: an output, a layer, one writer and a clock. */
#include <linux/errno.h>
#include <linux/string.h>

#include "../core/font/font.h"
#include "../drivers/ht1632c/boards.h"
#include "../drivers/ht16k33/boards.h"
#include "../drivers/is31fl3730/boards.h"
#include "../drivers/is31fl3731/boards.h"
#include "../drivers/tm1640/boards.h"
#include "../drivers/tm1650/boards.h"
#include "display.h"

/* Enough changes to take a short line through a blink and some scroll steps. */
#define CHANGES_COMPARED	4

const struct display_kind display_kinds[DISPLAY_KINDS] = {
	{ "7seg", 1 }, { "7seg", 2 }, { "7seg-big", 1 }, { "7seg-8", 8 },
	{ "14seg", 1 }, { "qwiic", 1 }, { "qwiic", 3 }, { "mux", 1 },
	{ "mux", 6 }, { "8x8", 1 }, { "8x8-bicolor", 3 }, { "16x8", 1 },
	{ "sure-3216", 1 }, { "sure-3216", 2 }, { "sure-3208", 1 }, { "sure-2416", 1 },
	{ "bar-24", 1 }, { "microdot", 1 }, { "scroll-phat-hd", 1 },
};

const struct linedisp_board *display_board(const char *name)
{
	static const struct of_device_id *const drivers[] = {
		ht16k33_nodes, ht1632c_nodes, is31fl3730_nodes, is31fl3731_nodes, tm1640_nodes,
		tm1650_nodes,
	};
	const struct linedisp_board *board = NULL;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(drivers) && !board; i++)
		board = linedisp_find_board(drivers[i], name);
	return board;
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

void display_free(struct display *display)
{
	linedisp_alerts_end_all(&display->output.alerts);
	linedisp_layer_free(display->layer);
	linedisp_writer_free(display->writer);
}

void display_init_shape(struct display *display, struct linedisp_shape shape)
{
	display_free(display);
	memset(display, 0, sizeof(*display));
	display->shape = shape;
	display->layer = linedisp_layer_alloc();
	display->writer = linedisp_writer_alloc();
	display->frame.pixels = display->pixels;
	display->frame.board_order = display->output.mounting.board_order;
	linedisp_output_init(&display->output, &display->shape,
			     shape.width ? display->canvas : NULL, display->layer);
}

int display_set_font(struct display *display, const char *name)
{
	const struct linedisp_font *font;
	struct linedisp_refusal refusal;

	if (!linedisp_builtin_font(name, &font))
		return -EINVAL;
	return linedisp_output_set_font(&display->output, display->layer, font, &refusal);
}

static int apply(struct display *display, int error)
{
	if (error)
		return error;
	return linedisp_output_apply(&display->output, display->layer, &display->writer->draft);
}

int display_write(struct display *display, const void *bytes, size_t len)
{
	int ret;

	ret = linedisp_writer_begin(display->writer, &display->layer->face.grid);
	if (ret)
		return ret;

	display->writer->write.follows_text = display->hurries && display->writer->spoke;
	linedisp_writer_feed(display->writer, bytes, len);
	return apply(display, linedisp_writer_end(display->writer));
}

/* Later writes are those of a new open file. */
int display_close(struct display *display)
{
	int ret;

	ret = linedisp_writer_begin(display->writer, &display->layer->face.grid);
	if (!ret)
		ret = apply(display, linedisp_writer_close(display->writer));
	else if (display->writer->refusal)
		ret = 0;

	linedisp_writer_free(display->writer);
	display->writer = linedisp_writer_alloc();
	return ret;
}

void display_render(struct display *display, u64 now)
{
	linedisp_output_advance(&display->output, now);
	display->next = linedisp_output_render(&display->output, now, &display->frame);
}

bool display_same_text(const struct display *a, const struct display *b)
{
	static char first[LINEDISP_MAX_LINE], second[LINEDISP_MAX_LINE];
	size_t len = linedisp_layer_read(a->layer, first, sizeof(first));

	return len == linedisp_layer_read(b->layer, second, sizeof(second)) &&
	       !memcmp(first, second, len);
}

bool display_same_frame(const struct display *a, const struct display *b)
{
	return a->next == b->next && a->frame.indicators == b->frame.indicators &&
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
		if (!display_same_frame(a, b))
			return false;
		now = a->next;
	}
	return true;
}
