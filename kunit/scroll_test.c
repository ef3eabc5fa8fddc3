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

static void set_step(struct display *display, unsigned int ms)
{
	display->layer->scroll.step_ms = ms;
	linedisp_output_mount(&display->output);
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
		"40 40 40 40", "06 5B 4F 66", "5B 4F 66 6D", "4F 66 6D 00", "66 6D 00 00",
		"6D 00 00 00", "00 00 00 06", "00 00 06 5B", "00 06 5B 4F", "06 5B 4F 66",
		"5B 4F 66 6D", NULL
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
	struct display *display = scrolling(test, "7seg", "A2345\n");

	display_render(display, 500);
	show(test, display, "A2345\n");
	EXPECT_DIGITS(test, display, 700, "5B 4F 66 6D");
	KUNIT_EXPECT_EQ(test, display->next, 1000);

	show(test, display, "1234A\n");
	EXPECT_DIGITS(test, display, 800, "06 5B 4F 66");
	KUNIT_EXPECT_EQ(test, display->next, 1300);
}

static void other_numbers_take_the_place_of_the_old(struct kunit *test)
{
	static const struct {
		const char *old, *new;
		unsigned int steps;
		const char *digits;
	} cases[] = {
		{ "A 9 bCdEF\n", "A -10.5 bCdEF\n", 5, "39 5E 79 71" },
		{ "A 1000 bCdEF\n", "A 7 bCdEF\n", 8, "39 5E 79 71" },
		{ "A 1000 bCdEF\n", "A 7 bCdEF\n", 6, "00 7C 39 5E" },
		{ "A 9 bCdEF\n", "A 100 bCdEF\n", 3, "00 7C 39 5E" },
		{ "A   9b CdEF\n", "A  10b CdEF\n", 0, "77 00 00 06" },
		{ "A 9:59 bC\n", "A \e[31m10:00 bC\n", 5, "00 7C 39 00" },
		/* In the gap */
		{ "AbC 1000\n", "AbC 7\n", 9, "00 00 77 7C" },
		/* Other words */
		{ "A 1 bCdEF\n", "A 2 bCdEE\n", 5, "77 00 5B 00" },
		{ "A 1 bCdEF\n", "A - bCdEF\n", 5, "77 00 40 00" },
		{ "A 1 bCdEF\n", "A 1 bCdEF 2\n", 5, "77 00 06 00" },
	};
	struct display *display = new_display(test, "7seg", 1);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		u64 now = 500 * cases[i].steps;

		display_init(display, "7seg", 1);
		show(test, display, cases[i].old);
		display_render(display, 0);
		display_render(display, now);
		show(test, display, cases[i].new);
		KUNIT_EXPECT_STREQ_MSG(test, digits_at(test, display, now), cases[i].digits,
				       "case %u", i);
	}
}

static void on_pixels_the_words_do_not_jump_either(struct kunit *test)
{
	static const char *const fonts[] = { "seg7", "5x7", "6x14" };
	struct display *display = new_display(test, "sure-3216", 1);
	u8 *before = new_zeroed(test, 32 * 16);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(fonts); i++) {
		display_init(display, "sure-3216", 1);
		display_set_font(display, fonts[i]);
		show(test, display, "9 is the load of this machine\n");
		display_render(display, 0);
		display_render(display, 2200);
		memcpy(before, display->pixels, 32 * 16);

		show(test, display, "10.5 is the load of this machine\n");
		display_render(display, 2200);
		KUNIT_EXPECT_EQ_MSG(test, memcmp(display->pixels, before, 32 * 16), 0, "%u", i);
	}
}

static void a_line_comes_round_however_its_numbers_change(struct kunit *test)
{
	struct display *display = scrolling(test, "7seg", "1 AbCd\n");
	unsigned int now, ends = 0;

	for (now = 100; now < 8000; now += 100) {
		show(test, display, now % 500 ? "1 AbCd\n" : "100000 AbCd\n");
		ends += !strcmp(digits_at(test, display, now), "5E 00 00 00");
	}
	KUNIT_EXPECT_GT(test, ends, 0);
}

static void a_late_frame_costs_no_speed(struct kunit *test)
{
	struct display *display = scrolling(test, "7seg", "A2345\n");

	EXPECT_DIGITS(test, display, 530, "5B 4F 66 6D");
	KUNIT_EXPECT_EQ(test, display->next, 1000);
	EXPECT_DIGITS(test, display, 4000 + 1600, "66 6D 00 00");
	KUNIT_EXPECT_EQ(test, display->next, 6000);
}

static void after_a_long_pause_or_a_new_speed_it_takes_one_step(struct kunit *test)
{
	struct display *display = scrolling(test, "7seg", "A2345\n");

	EXPECT_DIGITS(test, display, 3600000, "5B 4F 66 6D");
	set_step(display, 20);
	EXPECT_DIGITS(test, display, 3600400, "4F 66 6D 00");
	KUNIT_EXPECT_EQ(test, display->next, 3600420);
}

static void a_step_of_zero_stops(struct kunit *test)
{
	struct display *display = scrolling(test, "7seg", "A2345\n");

	display_render(display, 500);
	set_step(display, 0);
	EXPECT_DIGITS(test, display, 5000, "5B 4F 66 6D");
	KUNIT_EXPECT_EQ(test, display->next, LINEDISP_NEVER);
}

static void a_number_is_not_stopped_halfway(struct kunit *test)
{
	struct display *display = scrolling(test, "7seg", "12345\n");

	display_render(display, 500);
	set_step(display, 0);
	EXPECT_DIGITS(test, display, 600, "40 40 40 40");

	set_step(display, 500);
	EXPECT_DIGITS(test, display, 700, "40 40 40 40");
	EXPECT_DIGITS(test, display, 1200, "06 5B 4F 66");
}

static void a_positioned_write_stops_it_where_it_is(struct kunit *test)
{
	struct display *display = scrolling(test, "7seg", "b2345\n");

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
		KUNIT_ASSERT_EQ(test, display->next, DIV_ROUND_UP(step * 500, 8));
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
	KUNIT_CASE(other_numbers_take_the_place_of_the_old),
	KUNIT_CASE(on_pixels_the_words_do_not_jump_either),
	KUNIT_CASE(a_line_comes_round_however_its_numbers_change),
	KUNIT_CASE(a_late_frame_costs_no_speed),
	KUNIT_CASE(after_a_long_pause_or_a_new_speed_it_takes_one_step),
	KUNIT_CASE(a_step_of_zero_stops),
	KUNIT_CASE(a_number_is_not_stopped_halfway),
	KUNIT_CASE(a_positioned_write_stops_it_where_it_is),
	KUNIT_CASE(pixels_move_one_column_a_step),
	{}
};

static struct kunit_suite scroll_suite = {
	.name = "linedisp_scroll",
	.test_cases = scroll_cases,
};

kunit_test_suite(scroll_suite);
