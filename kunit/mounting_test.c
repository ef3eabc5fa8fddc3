// SPDX-License-Identifier: GPL-2.0-only
/* Boards in rows, turned or seen in a mirror. */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "support.h"

static struct display *mounted(struct kunit *test, const char *board, unsigned int count,
			       struct linedisp_placement placed)
{
	struct display *display = new_display(test, board, count);
	struct linedisp_refusal refusal;

	KUNIT_ASSERT_EQ(test, 0,
			linedisp_mount_boards(&display->output.mounting, &placed, &refusal));
	linedisp_output_mount(&display->output);
	return display;
}

static void a_mirror_swaps_cells_and_sides(struct kunit *test)
{
	static const struct text_case cases[] = {
		{ "12:34\n", "72 79 : 6D 30" }, { "7\n", "31 00 00 00" },
		{ "1.5\n", "DB 30 00 00" }, { }
	};
	struct display *display = new_display(test, "7seg", 1);

	display->output.mounting.mirror = 1;
	linedisp_output_mount(&display->output);
	expect_cases(test, display, cases);

	/* Upside down as well, only top and bottom are swapped. */
	linedisp_output_rotate(&display->output, 180);
	show(test, display, "1.472\n");
	EXPECT_DIGITS(test, display, 0, "86 56 0E 6D");
}

static void one_board_of_two_can_be_upside_down(struct kunit *test)
{
	struct linedisp_placement placed = { 1, .board_rotate = { 0, 180 }, .num_board_rotate = 2 };
	struct display *display = mounted(test, "7seg", 2, placed);

	show(test, display, "1234.5.6:71\n");
	EXPECT_DIGITS(test, display, 0, "06 5B 4F E6 30 38 : EF 6D");
}

static void the_line_is_in_the_middle_of_rows_of_boards(struct kunit *test)
{
	struct display *display = mounted(test, "8x8", 6, (struct linedisp_placement){ .rows = 3 });
	const struct linedisp_canvas *canvas = &display->output.canvas;

	KUNIT_ASSERT_TRUE(test, canvas->width == 16 && canvas->height == 24);
	KUNIT_EXPECT_EQ(test, display_set_font(display, "6x14"), 0);
	display_set_font(display, "5x7");
	show(test, display, "88\n");
	display_render(display, 0);
	KUNIT_EXPECT_NULL(test, memchr_inv(canvas->pixels, 0, 8 * 16));
	KUNIT_EXPECT_NOT_NULL(test, memchr_inv(canvas->pixels + 8 * 16, 0, 16));
	KUNIT_EXPECT_NULL(test, memchr_inv(canvas->pixels + 15 * 16, 0, 9 * 16));
}

static void boards_that_cannot_stand_so_are_refused(struct kunit *test)
{
	static const struct {
		const char *board;
		struct linedisp_placement placed;
		const char *says;
	} cases[] = {
		{ "8x8", { 0 }, "rows is 0" }, { "8x8", { 3 }, "rows is 3" },
		{ "8x8", { 8 }, "rows is 8" }, { "7seg", { 2 }, "only pixel boards" },
		{ "8x8", { 1, { 0, 1, 2 }, 3 }, "board_order" },
		{ "8x8", { 1, { 0, 1, 2, 2 }, 4 }, "board_order" },
		{ "8x8", { 1, { 0, 1, 2, 4 }, 4 }, "board_order" },
		{ "8x8", { 1, {}, 0, { 0, 90 }, 2 }, "board_rotate has 2" },
		{ "8x8", { 1, {}, 0, { 0, 0, 45, 0 }, 4 }, "board_rotate[2] is 45" },
		{ "8x8", { 1, {}, 0, { 360 }, 1 }, "board_rotate[0] is 360" },
		{ "7seg", { 1, {}, 0, { 90 }, 1 }, "use 0 or 180" },
		{ "16x8", { 1, {}, 0, { 0, 180, 0, 270 }, 4 }, "board_rotate[3] is 270 and" },
	};
	struct linedisp_refusal refusal = {};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct display *display = new_display(test, cases[i].board, 4);
		struct linedisp_mounting *mounting = &display->output.mounting;

		KUNIT_EXPECT_EQ(test, linedisp_mount_boards(mounting, &cases[i].placed, &refusal),
				-EINVAL);
		KUNIT_EXPECT_TRUE_MSG(test, strstr(refusal.text, cases[i].says), "%s",
				      refusal.text);
	}
}

static void without_room_for_glyphs_each_character_is_a_pixel(struct kunit *test)
{
	struct display *display = new_display(test, "bar-24", 1);

	KUNIT_EXPECT_EQ(test, display_set_font(display, "5x7"), -EINVAL);
	show(test, display, "#. \e[32m1:\e[33m\u4e2d\n");
	display_render(display, 0);
	KUNIT_EXPECT_STREQ(test, hex_bytes(test, display->pixels, 24), "01 01 00 02 02 03");

	show(test, display, "########################\n");
	display_render(display, 0);
	KUNIT_EXPECT_NULL(test, memchr_inv(display->pixels, LINEDISP_RED, 24));
	KUNIT_EXPECT_EQ(test, display->next, LINEDISP_NEVER);
}

static struct kunit_case mounting_cases[] = {
	KUNIT_CASE(a_mirror_swaps_cells_and_sides),
	KUNIT_CASE(one_board_of_two_can_be_upside_down),
	KUNIT_CASE(the_line_is_in_the_middle_of_rows_of_boards),
	KUNIT_CASE(boards_that_cannot_stand_so_are_refused),
	KUNIT_CASE(without_room_for_glyphs_each_character_is_a_pixel),
	{}
};

static struct kunit_suite mounting_suite = {
	.name = "linedisp_mounting",
	.test_cases = mounting_cases,
};

kunit_test_suite(mounting_suite);
