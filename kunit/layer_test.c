// SPDX-License-Identifier: GPL-2.0-only
/* A layer's lightness and memory. */
#include <linux/string.h>

#include "support.h"

static void pixels_that_can_be_dimmed_get_a_lightness(struct kunit *test)
{
	struct display *display = new_display(test, "8x8", 1);

	display_init_shape(display, (struct linedisp_shape){
		.boards = 1, .width = 4, .height = 1, .dimmable = true,
	});
	show(test, display, "#\e[2m#\e[6m#\n");
	display_render(display, 0);
	display_render(display, 600);
	KUNIT_EXPECT_STREQ(test, hex_bytes(test, display->pixels, 4), "FF 80 55");
}

static void a_short_message_gives_back_the_memory_of_a_long_one(struct kunit *test)
{
	char *line = memset(new_zeroed(test, LINEDISP_MAX_LINE + 1), '8', LINEDISP_MAX_LINE);
	struct display *display = new_display(test, "7seg", 1);
	const struct linedisp_text *text = &display->layer->message.text;
	unsigned int room = text->room;

	show(test, display, line);
	KUNIT_EXPECT_EQ(test, text->room, LINEDISP_MAX_LINE);
	show(test, display, "12:34\n");
	KUNIT_EXPECT_EQ(test, text->room, room);
}

static struct kunit_case layer_cases[] = {
	KUNIT_CASE(pixels_that_can_be_dimmed_get_a_lightness),
	KUNIT_CASE(a_short_message_gives_back_the_memory_of_a_long_one),
	{}
};

static struct kunit_suite layer_suite = {
	.name = "linedisp_layer",
	.test_cases = layer_cases,
};

kunit_test_suite(layer_suite);
