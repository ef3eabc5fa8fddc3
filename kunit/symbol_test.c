// SPDX-License-Identifier: GPL-2.0-only
/* The smallest font, blocks, dark text on a lit ground, and centred lines. */
#include <linux/string.h>

#include "support.h"

static const char *drawn(struct kunit *test, unsigned int boards, const char *font,
			 const char *text)
{
	struct display *display = new_display(test, "8x8", boards);

	KUNIT_ASSERT_EQ(test, display_set_font(display, font), 0);
	show(test, display, text);
	KUNIT_EXPECT_EQ_MSG(test, linedisp_layer_rounds(display->layer), 1, "%s scrolls", text);
	return picture_at(test, display, 0);
}

static void the_smallest_font_fits_the_time(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, drawn(test, 1, "3x5", "42\n"),
			   "........\n"
			   ".#.#.###\n"
			   ".#.#...#\n"
			   ".###.###\n"
			   "...#.#..\n"
			   "...#.###\n"
			   "........\n"
			   "........\n");
	KUNIT_EXPECT_STREQ(test, drawn(test, 2, "3x5", "20:48\n"),
			   "........#.......\n"
			   ".###.###.#.#.###\n"
			   "...#.#.#.#.#.#.#\n"
			   ".###.#.#.###.###\n"
			   ".#...#.#...#.#.#\n"
			   ".###.###...#.###\n"
			   "........#.......\n"
			   "................\n");
	KUNIT_EXPECT_STREQ(test, drawn(test, 4, "3x5", "12:34:56\n"),
			   "................................\n"
			   "......#..###...###.#.#...###.###\n"
			   ".....##....#.#...#.#.#.#.#...#..\n"
			   "......#..###....##.###...###.###\n"
			   "......#..#...#...#...#.#...#.#.#\n"
			   ".....###.###...###...#...###.###\n"
			   "................................\n"
			   "................................\n");
}

static void blocks_touch_in_every_font(struct kunit *test)
{
	static const char *const fonts[] = { "3x5", "5x7" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(fonts); i++)
		KUNIT_EXPECT_STREQ(test, drawn(test, 4, fonts[i], "▁▂▃▄▅▆▇█\n"),
				   "............................####\n"
				   "........................########\n"
				   "....................############\n"
				   "................################\n"
				   "............####################\n"
				   "........########################\n"
				   "....############################\n"
				   "################################\n");

	KUNIT_EXPECT_STREQ(test, drawn(test, 2, "5x7", "\e[1G▂▇\n"),
			   "................\n"
			   "......######....\n"
			   "......######....\n"
			   "......######....\n"
			   "......######....\n"
			   "......######....\n"
			   "############....\n"
			   "############....\n");
}

static void inverse_text_is_dark_on_lit(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, drawn(test, 2, "3x5", "L \e[7mH\e[27m I\n"),
			   "......####......\n"
			   "#....#.#.#..###.\n"
			   "#....#.#.#...#..\n"
			   "#....#...#...#..\n"
			   "#....#.#.#...#..\n"
			   "###..#.#.#..###.\n"
			   "......####......\n"
			   "......####......\n");

	/* A point in the gap is not painted over. */
	KUNIT_EXPECT_STREQ(test, drawn(test, 1, "3x5", "\e[7m4.2\n"),
			   ".#######\n"
			   "#.#.#...\n"
			   "#.#.###.\n"
			   "#...#...\n"
			   "###.#.##\n"
			   "###.#...\n"
			   ".###.###\n"
			   ".#######\n");
}

static void inverse_outlasts_an_edit_and_means_nothing_on_digits(struct kunit *test)
{
	struct display *display = new_display(test, "8x8", 1);
	struct display *digits = new_display(test, "7seg", 1);

	show(test, display, "\e[7m1\e[H2\n");
	KUNIT_EXPECT_STREQ(test, message(test, display), "\e[7m2");
	show(test, digits, "\e[2 H\e[7m12\n");
	EXPECT_DIGITS(test, digits, 0, "00 00 06 5B");
}

static void a_line_may_ask_for_the_centre_unless_align_is_set(struct kunit *test)
{
	static const unsigned int aligns[][2] = {
		{ LINEDISP_ALIGN_AUTO, LINEDISP_ALIGN_CENTER },
		{ LINEDISP_ALIGN_RIGHT, LINEDISP_ALIGN_RIGHT },
	};
	struct display *asks = new_display(test, "sure-3216", 1);
	struct display *told = new_display(test, "sure-3216", 1);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(aligns); i++) {
		asks->layer->align = aligns[i][0];
		told->layer->align = aligns[i][1];
		linedisp_output_mount(&asks->output);
		linedisp_output_mount(&told->output);
		show(test, asks, "\e[2 H\e[0m12\n");
		show(test, told, "12\n");
		KUNIT_EXPECT_TRUE(test, display_same(asks, told));
	}
}

static struct kunit_case symbol_cases[] = {
	KUNIT_CASE(the_smallest_font_fits_the_time),
	KUNIT_CASE(blocks_touch_in_every_font),
	KUNIT_CASE(inverse_text_is_dark_on_lit),
	KUNIT_CASE(inverse_outlasts_an_edit_and_means_nothing_on_digits),
	KUNIT_CASE(a_line_may_ask_for_the_centre_unless_align_is_set),
	{}
};

static struct kunit_suite symbol_suite = {
	.name = "linedisp_symbol",
	.test_cases = symbol_cases,
};

kunit_test_suite(symbol_suite);
