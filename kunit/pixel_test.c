// SPDX-License-Identifier: GPL-2.0-only
/* Fonts, colours and rotation on pixel boards. */
#include <linux/errno.h>
#include <linux/string.h>

#include "support.h"

#define GLYPHS	96

static struct display *with_font(struct kunit *test, const char *board, const char *font)
{
	struct display *display = new_display(test, board, 1);

	KUNIT_ASSERT_EQ(test, display_set_font(display, font), 0);
	return display;
}

static void expect_text(struct kunit *test, struct display *display, const char *text,
			const char *picture)
{
	show(test, display, text);
	KUNIT_EXPECT_STREQ(test, picture_at(test, display, 0), picture);
	KUNIT_EXPECT_EQ(test, display->next, LINEDISP_NEVER);
}

static void a_clock_fills_a_sure_panel(struct kunit *test)
{
	expect_text(test, new_display(test, "sure-3216", 1), "\e[32m20\e[33m:\e[39m48\n",
		    ".gggg....gggg..............####.\n"
		    ".....g..g....g....#....#..#....#\n"
		    ".....g..g....g....#....#..#....#\n"
		    ".....g..g....g....#....#..#....#\n"
		    ".....g..g....g.oo.#....#..#....#\n"
		    ".....g..g....g.oo.#....#..#....#\n"
		    ".....g..g....g....#....#..#....#\n"
		    ".gggg..............####....####.\n"
		    "g.......g....g.........#..#....#\n"
		    "g.......g....g.oo......#..#....#\n"
		    "g.......g....g.oo......#..#....#\n"
		    "g.......g....g.........#..#....#\n"
		    "g.......g....g.........#..#....#\n"
		    "g.......g....g.........#..#....#\n"
		    ".gggg....gggg..............####.\n"
		    "................................\n");
}

static void marks_have_columns_while_the_text_fits(struct kunit *test)
{
	struct display *display = new_display(test, "16x8", 1);

	expect_text(test, display, "\e[32m7.05\n",
		    "...###...###.###\n"
		    ".....#...#.#.#..\n"
		    ".....#...#.#.#..\n"
		    ".....#...#.#.###\n"
		    ".....#...#.#...#\n"
		    ".....#...#.#...#\n"
		    ".....#.#.###.###\n"
		    "................\n");
	expect_text(test, display, "17:05\n",
		    "...#.###.###.###\n"
		    "...#...#.#.#.#..\n"
		    "...#...#.#.#.#..\n"
		    "...#...#.#.#.###\n"
		    "...#...#.#.#...#\n"
		    "...#...#.#.#...#\n"
		    "...#...#.###.###\n"
		    "........#.......\n");
}

static void four_digits_with_any_marks_stand_still(struct kunit *test)
{
	static const char *const boards[] = { "sure-3216", "sure-3208", "sure-2416", "16x8" };
	static const char *const texts[] = { "88:88", "888.8", "8.8.8.8.", "8.8.:8.8." };
	unsigned int i, j;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		struct display *display = new_display(test, boards[i], 1);

		KUNIT_EXPECT_EQ(test, display->layer->face.grid.cells, 4);
		for (j = 0; j < ARRAY_SIZE(texts); j++) {
			show(test, display, texts[j]);
			display_render(display, 0);
			KUNIT_EXPECT_EQ_MSG(test, display->next, LINEDISP_NEVER, "%s on %s",
					    texts[j], boards[i]);
		}
	}
}

static void strokes_follow_the_map(struct kunit *test)
{
	struct display *display = new_display(test, "8x8-bicolor", 1);

	display->layer->color = LINEDISP_GREEN;
	display->output.map.table.seg7.table['x'] = 0xb1;
	expect_text(test, display, "x\n",
		    "ggg.....\n"
		    "g.......\n"
		    "g.......\n"
		    "g.......\n"
		    "g.......\n"
		    "g.......\n"
		    "g.......\n"
		    "...g....\n");
}

static void bitmaps_are_proportional(struct kunit *test)
{
	expect_text(test, with_font(test, "16x8", "5x7"), "Hi i!\n",
		    "#...#.#....#.#..\n"
		    "#...#........#..\n"
		    "#...#.#....#.#..\n"
		    "#####.#....#.#..\n"
		    "#...#.#....#.#..\n"
		    "#...#.#....#....\n"
		    "#...#.#....#.#..\n"
		    "................\n");
}

static void a_row_of_cells_keeps_its_points_apart_from_the_digits(struct kunit *test)
{
	struct display *display = with_font(test, "16x8", "5x7");

	expect_text(test, display, "\e[1GL.L\n",
		    "#.......#.......\n"
		    "#.......#.......\n"
		    "#.......#.......\n"
		    "#.......#.......\n"
		    "#.......#.......\n"
		    "#.......#.......\n"
		    "####..#.####....\n"
		    "................\n");
	expect_text(test, display, "\e[1GE.:E.:\n",
		    "#####.#####.....\n"
		    "#.....#.........\n"
		    "#.....#.........\n"
		    "####..####......\n"
		    "#.....#.........\n"
		    "#.....#.........\n"
		    "#####.#####.....\n"
		    ".....#.....#....\n");
}

static void expect_sound_font(struct kunit *test, const char *font)
{
	struct display *display = with_font(test, "sure-2416", font);
	unsigned int size = 24 * 16, i, j;
	u8 *pictures = new_zeroed(test, GLYPHS * size);

	display->layer->align = LINEDISP_ALIGN_LEFT;
	for (i = 0; i < GLYPHS; i++) {
		char text[] = { ' ' + i, '\0' };

		show(test, display, i == GLYPHS - 1 ? "\u00b0" : text);
		display_render(display, 0);
		memcpy(pictures + i * size, display->pixels, size);
		for (j = 0; j < i; j++)
			KUNIT_EXPECT_NE_MSG(test, 0,
					    memcmp(pictures + j * size, display->pixels, size),
					    "%s: %c looks like %c", font, ' ' + i, ' ' + j);
	}
	KUNIT_EXPECT_NULL(test, memchr_inv(pictures, 0, size));
}

static void every_bitmap_glyph_differs_from_the_others(struct kunit *test)
{
	expect_sound_font(test, "5x7");
	expect_sound_font(test, "6x14");
}

static void a_font_must_exist_and_fit(struct kunit *test)
{
	struct display *display = with_font(test, "sure-3208", "5x7\n");

	KUNIT_EXPECT_EQ(test, display_set_font(display, "6x14"), -EINVAL);
	KUNIT_EXPECT_EQ(test, display_set_font(display, "5x"), -EINVAL);
	KUNIT_EXPECT_STREQ(test, linedisp_layer_font_name(display->layer), "5x7");
	KUNIT_EXPECT_EQ(test, display_set_font(new_display(test, "7seg", 1), "seg7"), -EINVAL);
}

static void rotation_is_clockwise(struct kunit *test)
{
	/* Where the reader's pixels (0,0) and (1,0) are on a board of 16 by 8. */
	static const u8 corner[] = { 0, 15, 127, 112 }, beside[] = { 1, 31, 126, 96 };
	struct display *display = new_display(test, "16x8", 1);
	struct linedisp_output *output = &display->output;
	unsigned int turns;
	u8 *image;

	for (turns = 0; turns < 4; turns++) {
		KUNIT_ASSERT_EQ(test, linedisp_output_rotate(output, 90 * turns), 0);
		KUNIT_EXPECT_EQ(test, output->canvas.width, turns % 2 ? 8 : 16);

		image = linedisp_layer_new_image(display->layer, output->canvas.width,
						 output->canvas.height);
		image[0] = 1;
		image[1] = 2;
		display_render(display, 0);
		KUNIT_EXPECT_EQ(test, display->pixels[corner[turns]], 1);
		KUNIT_EXPECT_EQ(test, display->pixels[beside[turns]], 2);
	}
	KUNIT_EXPECT_EQ(test, linedisp_output_rotate(output, 45), -EINVAL);
}

static struct kunit_case pixel_cases[] = {
	KUNIT_CASE(a_clock_fills_a_sure_panel),
	KUNIT_CASE(marks_have_columns_while_the_text_fits),
	KUNIT_CASE(four_digits_with_any_marks_stand_still),
	KUNIT_CASE(strokes_follow_the_map),
	KUNIT_CASE(bitmaps_are_proportional),
	KUNIT_CASE(a_row_of_cells_keeps_its_points_apart_from_the_digits),
	KUNIT_CASE(every_bitmap_glyph_differs_from_the_others),
	KUNIT_CASE(a_font_must_exist_and_fit),
	KUNIT_CASE(rotation_is_clockwise),
	{}
};

static struct kunit_suite pixel_suite = {
	.name = "linedisp_pixel",
	.test_cases = pixel_cases,
};

kunit_test_suite(pixel_suite);
