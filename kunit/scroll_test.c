// SPDX-License-Identifier: GPL-2.0-only
/* Text that doesn't fit. */
#include <linux/string.h>

#include "support.h"

static struct display *scrolling(struct kunit *test, const char *board, const char *text)
{
	struct display *display = new_display(test, board, 1);

	show(test, display, text);
	display_render(display, 0);
	return display;
}

static void expect_steps(struct kunit *test, struct display *display, const char *const *steps)
{
	u64 now;

	for (now = 0; *steps; steps++, now += 500) {
		EXPECT_DIGITS(test, display, now, *steps);
		KUNIT_EXPECT_EQ(test, display->next, now + 500);
	}
}

static void text_that_fits_stands_still(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, scrolling(test, "7seg", "8.8.:8.8.\n")->next, LINEDISP_NEVER);
}

static void text_moves_left_and_repeats_after_a_gap(struct kunit *test)
{
	static const char *const steps[] = {
		"06 5B 4F 66", "5B 4F 66 6D", "4F 66 6D 00", "66 6D 00 00", "6D 00 00 00",
		"00 00 00 06", "00 00 06 5B", "00 06 5B 4F", "06 5B 4F 66", "5B 4F 66 6D", NULL
	};

	expect_steps(test, scrolling(test, "7seg", "12345\n"), steps);
}

static void marks_travel_with_their_character(struct kunit *test)
{
	static const char *const with_points[] = {
		"86 5B CF 66", "5B 4F : 66 6D", "CF 66 6D 00", NULL
	};
	static const char *const without[] = { "06 08 5B 4F", "08 5B 4F 66", NULL };

	expect_steps(test, scrolling(test, "7seg", "1.23:45\n"), with_points);
	expect_steps(test, scrolling(test, "7seg-big", "1.234\n"), without);
}

static void only_a_new_message_restarts(struct kunit *test)
{
	struct display *display = scrolling(test, "7seg", "12345\n");

	display_render(display, 500);
	show(test, display, "12345\n");
	EXPECT_DIGITS(test, display, 700, "5B 4F 66 6D");
	KUNIT_EXPECT_EQ(test, display->next, 1000);

	show(test, display, "12346\n");
	EXPECT_DIGITS(test, display, 800, "06 5B 4F 66");
	KUNIT_EXPECT_EQ(test, display->next, 1300);
}

static void a_late_frame_skips_no_text(struct kunit *test)
{
	struct display *display = scrolling(test, "7seg", "12345\n");

	EXPECT_DIGITS(test, display, 530, "5B 4F 66 6D");
	KUNIT_EXPECT_EQ(test, display->next, 1000);
	EXPECT_DIGITS(test, display, 9100, "4F 66 6D 00");
	KUNIT_EXPECT_EQ(test, display->next, 9600);
}

static void a_step_of_zero_stops(struct kunit *test)
{
	struct display *display = scrolling(test, "7seg", "12345\n");

	display_render(display, 500);
	display->scene.scroll_step_ms = 0;
	linedisp_scene_arrange(&display->scene);
	EXPECT_DIGITS(test, display, 5000, "5B 4F 66 6D");
	KUNIT_EXPECT_EQ(test, display->next, LINEDISP_NEVER);
}

static void a_positioned_write_stops_it_where_it_is(struct kunit *test)
{
	struct display *display = scrolling(test, "7seg", "12345\n");

	display_render(display, 500);
	show(test, display, "\e[1GA\n");
	EXPECT_DIGITS(test, display, 5000, "77 4F 66 6D");
	KUNIT_EXPECT_EQ(test, display->next, LINEDISP_NEVER);
}

static void pixels_move_one_column_a_step(struct kunit *test)
{
	struct display *display = scrolling(test, "sure-3216", "1\e[32m2:34\e[33m5\n");
	u8 *first = memcpy(new_zeroed(test, 32 * 16), display->pixels, 32 * 16);
	u8 *before = new_zeroed(test, 32 * 16);
	unsigned int step, y;

	/* Five digits and a colon are 40 columns, and the gap is three cells of 8. */
	for (step = 1; step <= 40 + 24; step++) {
		KUNIT_ASSERT_EQ(test, display->next, step * (500 / 8));
		memcpy(before, display->pixels, 32 * 16);
		display_render(display, display->next);
		KUNIT_EXPECT_NE(test, memcmp(display->pixels, before, 32 * 16), 0);
		for (y = 0; y < 16; y++)
			KUNIT_ASSERT_EQ(test, 0,
					memcmp(&display->pixels[32 * y], &before[32 * y + 1], 31));
	}
	KUNIT_EXPECT_EQ(test, memcmp(display->pixels, first, 32 * 16), 0);
}

static struct kunit_case scroll_cases[] = {
	KUNIT_CASE(text_that_fits_stands_still),
	KUNIT_CASE(text_moves_left_and_repeats_after_a_gap),
	KUNIT_CASE(marks_travel_with_their_character),
	KUNIT_CASE(only_a_new_message_restarts),
	KUNIT_CASE(a_late_frame_skips_no_text),
	KUNIT_CASE(a_step_of_zero_stops),
	KUNIT_CASE(a_positioned_write_stops_it_where_it_is),
	KUNIT_CASE(pixels_move_one_column_a_step),
	{}
};

static struct kunit_suite scroll_suite = {
	.name = "linedisp_scroll",
	.test_cases = scroll_cases,
};

kunit_test_suite(scroll_suite);
