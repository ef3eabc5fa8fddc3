// SPDX-License-Identifier: GPL-2.0-only
/* Several layers on one output. */
#include <linux/errno.h>
#include <linux/string.h>

#include "../core/font/font.h"
#include "support.h"

#define BOX(...)	((struct linedisp_box){ __VA_ARGS__ })

KUNIT_DEFINE_ACTION_WRAPPER(free_layer, linedisp_layer_free, struct linedisp_layer *);

static struct linedisp_layer *new_layer(struct kunit *test)
{
	struct linedisp_layer *layer = linedisp_layer_alloc();

	KUNIT_ASSERT_NOT_NULL(test, layer);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, free_layer, layer), 0);
	return layer;
}

static struct linedisp_layer *add_layer(struct kunit *test, struct display *display,
					struct linedisp_box box)
{
	struct linedisp_layer *layer = new_layer(test);

	KUNIT_ASSERT_EQ(test, linedisp_output_add(&display->output, layer, &box), 0);
	return layer;
}

static void show_in(struct kunit *test, struct display *display, struct linedisp_layer *layer,
		    const char *text)
{
	swap(display->layer, layer);
	show(test, display, text);
	swap(display->layer, layer);
}

static void two_layers_of_digits_stand_side_by_side(struct kunit *test)
{
	struct display *display = new_display(test, "7seg", 2);
	struct linedisp_layer *ticker = add_layer(test, display, BOX(0, 0, 3, 1));
	struct linedisp_layer *clock = add_layer(test, display, BOX(3, 0, 5, 1));

	ticker->scroll.step_ms = 200;
	show_in(test, display, ticker, "AbCd\n");
	show_in(test, display, clock, "9:05\n");
	EXPECT_DIGITS(test, display, 0, "77 7C 39 00 00 6F : 3F 6D");
	KUNIT_EXPECT_EQ(test, display->next, 200);
	EXPECT_DIGITS(test, display, 200, "7C 39 5E 00 00 6F : 3F 6D");
	KUNIT_EXPECT_EQ(test, linedisp_layer_rounds(ticker), 0);
	KUNIT_EXPECT_EQ(test, linedisp_layer_rounds(clock), 1);

	/* They are composed first, and then mounted as one. */
	KUNIT_EXPECT_EQ(test, linedisp_output_rotate(&display->output, 180), 0);
	EXPECT_DIGITS(test, display, 200, "6D 3F : 7D 00 00 73 0F 67");
}

static void two_layers_of_pixels_have_their_own_font_and_edges(struct kunit *test)
{
	struct display *display = new_display(test, "8x8-bicolor", 2);
	struct linedisp_layer *left = add_layer(test, display, BOX(0, 0, 7, 8));
	struct linedisp_layer *right = add_layer(test, display, BOX(7, 1, 9, 7));
	const struct linedisp_font *font;
	struct linedisp_refusal refusal;

	linedisp_builtin_font("5x7", &font);
	KUNIT_ASSERT_EQ(test, linedisp_layer_set_font(right, font, &refusal), 0);
	left->color = LINEDISP_GREEN;
	left->align = LINEDISP_ALIGN_CENTER;
	show_in(test, display, left, "7\n");
	show_in(test, display, right, "HHH\n");
	display_render(display, 0);
	KUNIT_EXPECT_STREQ(test, picture_at(test, display, 250),
			   "..ggg...........\n"
			   "....g...#.#...#.\n"
			   "....g...#.#...#.\n"
			   "....g...#.#...#.\n"
			   "....g..##.#####.\n"
			   "....g...#.#...#.\n"
			   "....g...#.#...#.\n"
			   "........#.#...#.\n");
}

static void a_layer_covers_the_one_beneath_it(struct kunit *test)
{
	struct display *digits = new_display(test, "7seg", 1);
	struct display *pixels = new_display(test, "8x8", 1);
	struct linedisp_layer *cover;

	show(test, digits, "8.8.:8.8.\n");
	cover = add_layer(test, digits, BOX(1, 0, 2, 1));
	show_in(test, digits, cover, "1\n");
	EXPECT_DIGITS(test, digits, 0, "FF 00 06 FF");
	KUNIT_EXPECT_STREQ(test, message(test, digits), "8.8.:8.8.");

	memset(linedisp_layer_new_image(pixels->layer, 8, 8), LINEDISP_RED, 8 * 8);
	cover = add_layer(test, pixels, BOX(2, 1, 5, 6));
	show_in(test, pixels, cover, "L\n");
	KUNIT_EXPECT_STREQ(test, picture_at(test, pixels, 0),
			   "########\n"
			   "###....#\n"
			   "###....#\n"
			   "###....#\n"
			   "###....#\n"
			   "#####..#\n"
			   "##.....#\n"
			   "########\n");
}

static void no_layer_may_stick_out(struct kunit *test)
{
	static const struct linedisp_box boxes[] = {
		{ 9, 0, 8, 8 }, { 0, 1, 8, 8 }, { -1, 0, 8, 8 }, { 0, -1, 8, 8 }, { 0, 0, 0, 8 },
		{ 0, 0, 8, 0 },
	};
	struct display *display = new_display(test, "16x8", 1);
	struct linedisp_layer *layer = new_layer(test);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(boxes); i++)
		KUNIT_EXPECT_EQ(test, linedisp_output_add(&display->output, layer, &boxes[i]),
				-EINVAL);

	add_layer(test, display, BOX(8, 0, 8, 8));
	KUNIT_EXPECT_EQ(test, linedisp_output_rotate(&display->output, 90), -EINVAL);
	KUNIT_EXPECT_EQ(test, display->output.canvas.width, 16);
	KUNIT_EXPECT_EQ(test, linedisp_output_rotate(&display->output, 180), 0);
}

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
	KUNIT_CASE(two_layers_of_digits_stand_side_by_side),
	KUNIT_CASE(two_layers_of_pixels_have_their_own_font_and_edges),
	KUNIT_CASE(a_layer_covers_the_one_beneath_it),
	KUNIT_CASE(no_layer_may_stick_out),
	KUNIT_CASE(pixels_that_can_be_dimmed_get_a_lightness),
	KUNIT_CASE(a_short_message_gives_back_the_memory_of_a_long_one),
	{}
};

static struct kunit_suite layer_suite = {
	.name = "linedisp_layer",
	.test_cases = layer_cases,
};

kunit_test_suite(layer_suite);
