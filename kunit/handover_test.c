// SPDX-License-Identifier: GPL-2.0-only
/* A new line that takes over from one that scrolls. */
#include <linux/string.h>

#include "sign.h"

static void a_number_keeps_its_value_while_it_passes(struct kunit *test)
{
	static const struct {
		unsigned int mode, direction;
		const char *then;
	} cases[] = {
		{ LOOP, LEFT, "1999:0 9999:0 9999:0 999_:0 99__:0 9___:1 ___2:1 __20:1" },
		{ LOOP, RIGHT, "9999:0 9999:0 1999:0 _199:0 __19:0 ___1:1 0___:1 00__:1" },
		{ ONCE, LEFT, "1999:0 9999:0 9999:0 999_:0 99__:0 9___:0 ----:0 2000:0" },
		{ BOUNCE, LEFT, "1999:0 9999:0 ----:1 0000:1 0000:1 2000:2" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct sign sign = sign_start(test, cases[i].mode, cases[i].direction, "199999\n");

		film(&sign, 2);
		sign.now += 200;
		show(test, sign.display, "200000\n");
		KUNIT_EXPECT_STREQ(test, message(test, sign.display), "200000");
		expect_film(&sign, cases[i].then);
	}
}

static void only_the_newest_value_follows(struct kunit *test)
{
	struct sign sign = sign_start(test, LOOP, LEFT, "A 11 bCdE 7\n");

	film(&sign, 3);
	show(test, sign.display, "A 22 bCdE 8\n");
	show(test, sign.display, "A 3 bCdE 9\n");
	expect_film(&sign, "11_b:0 1_bC:0 _bCd:0 bCdE:0 CdE_:0 dE_9:0");
	film(&sign, 7);
	expect_film(&sign, "_A_3:1");
}

static void only_the_number_that_changes_is_waited_for(struct kunit *test)
{
	struct sign sign = sign_start(test, LOOP, LEFT, "11 22 33 44\n");

	film(&sign, 1);
	show(test, sign.display, "11 22 555 44\n");
	expect_film(&sign, "11_2:0 1_22:0 _22_:0 22_5:0");
	show(test, sign.display, "6 22 555 44\n");
	expect_film(&sign, "22_5:0");
	KUNIT_EXPECT_EQ(test, sign.display->layer->handover.waiting.count, 0);
}

static void nothing_waits_that_fits_or_has_not_been_seen(struct kunit *test)
{
	struct sign sign = sign_start(test, LOOP, LEFT, "A11111\n");

	show(test, sign.display, "A22222\n");
	expect_film(&sign, "A222:0 2222:0");
	show(test, sign.display, "A3\n");
	expect_film(&sign, "A3__:1");

	show(test, sign.display, "10002\n");
	expect_film(&sign, "----:0");
	sign.now += 250;
	show(test, sign.display, "20004\n");
	expect_film(&sign, "----:0 2000:0");
}

static void a_setting_or_other_contents_end_the_wait(struct kunit *test)
{
	struct sign sign = sign_start(test, LOOP, LEFT, "A11 bC\n");

	film(&sign, 1);
	show(test, sign.display, "A22 bC\n");
	sign.display->layer->scroll.step_ms = 0;
	sign_set(&sign, LOOP, LEFT);
	expect_film(&sign, "A22_:0");

	sign = sign_start(test, LOOP, LEFT, "A11 bC\n");
	film(&sign, 1);
	show(test, sign.display, "A22 bC\n");
	show(test, sign.display, "\e[4GE\n");
	KUNIT_EXPECT_STREQ(test, message(test, sign.display), "A11E");
}

static void once_runs_again_for_a_change_that_has_passed(struct kunit *test)
{
	struct sign sign = sign_start(test, ONCE, LEFT, "1 door 5\n");

	film(&sign, 3);
	show(test, sign.display, "1 door 6\n");
	expect_film(&sign, "door:0 oor_:0 or_6:0 r_6_:0 _6__:0 6___:0 ____:1");

	show(test, sign.display, "1 door\n");
	film(&sign, 5);
	show(test, sign.display, "2 door\n");
	expect_film(&sign, "or__:0 r___:0 2_do:0 _doo:0 door:0 oor_:0 or__:0 r___:0 ____:1");

	sign = sign_start(test, ONCE, RIGHT, "door 1\n");
	film(&sign, 4);
	show(test, sign.display, "door 2\n");
	expect_film(&sign, "_doo:0 __do:0 ___d:0 or_2:0");
}

/* Writes each of @pieces, and draws a frame after it. */
static void put_each(struct sign *sign, const char *const *pieces)
{
	for (; *pieces; pieces++) {
		put(sign->display, *pieces);
		display_render(sign->display, sign->now);
	}
}

static void a_line_in_pieces_scrolls_on(struct kunit *test)
{
	static const char *const ways[][7] = {
		{ "CPU temp ", "46\n" }, { "CPU temp", " ", "4", "6", "\n" },
		{ "\r", "\e[K", "CPU temp ", "46" }, { "\e[2K", "\r", "CPU temp 46" },
		{ "\b", "\b", "4", "6" }, { "\b \b", "\b \b", "46" },
	};
	unsigned int i, step;

	for (i = 0; i < ARRAY_SIZE(ways); i++) {
		struct sign sign = sign_start(test, LOOP, LEFT, "\n");

		put(sign.display, i < 2 ? "CPU temp 45\n" : "CPU temp 45");
		for (step = 0; step < 7; step++) {
			film(&sign, 2);
			put_each(&sign, ways[i]);
		}
		KUNIT_EXPECT_STREQ_MSG(test, film(&sign, 1), "p_46:0", "way %u", i);
	}
}

static void the_scroll_goes_on_beneath_a_line_that_is_slow_to_end(struct kunit *test)
{
	struct sign sign = sign_start(test, LOOP, LEFT, "CPU temp 45\n");

	film(&sign, 2);
	put(sign.display, "CPU ");
	expect_film(&sign, "CPU_:1");
	sign.now += 1200;
	put(sign.display, "temp 46\n");
	expect_film(&sign, "_tem:0 temp:0");
	KUNIT_EXPECT_EQ(test, sign.now, 2000);
}

static void the_start_of_a_number_is_no_value_to_keep(struct kunit *test)
{
	struct sign sign = sign_start(test, LOOP, LEFT, "\n");

	put(sign.display, "A1234");
	film(&sign, 2);
	put(sign.display, "5\n");
	expect_film(&sign, "A123:0 1234:0 2345:0");
}

static void a_whole_empty_line_makes_the_next_start_anew(struct kunit *test)
{
	struct sign sign = sign_start(test, LOOP, LEFT, "\n");

	put(sign.display, "CPU temp 45\n");
	film(&sign, 3);
	put(sign.display, "\n");
	put(sign.display, "CPU temp 45\n");
	expect_film(&sign, "CPU_:0");
}

static void a_line_that_is_replaced_too_often_to_move_cuts_no_number(struct kunit *test)
{
	static const char *const forms[] = { "\r12345 %c", "\r%c 12345", "\rT=12345 %c" };
	unsigned int i, tick;
	char line[16];

	for (i = 0; i < ARRAY_SIZE(forms); i++) {
		struct sign sign = sign_start(test, LOOP, LEFT, "\n");

		for (tick = 0; tick < 30; tick++, sign.now += 100) {
			snprintf(line, sizeof(line), forms[i], "|/-\\"[tick % 4]);
			put(sign.display, line);
			if (!i || tick > 5)
				expect_film(&sign, "----:0");
			display_render(sign.display, sign.now);
		}
	}
}

/* The gap is narrower than the panel, so a lone number never leaves it. */
static void on_pixels_one_value_passes_and_then_the_other(struct kunit *test)
{
	struct display *display = new_display(test, "sure-3216", 1);
	struct display *old = new_display(test, "sure-3216", 1);
	struct display *new = new_display(test, "sure-3216", 1);
	unsigned int step;
	u64 now = 700;

	show(test, display, "1999999\n");
	show(test, old, "1999999\n");
	display_render(display, 0);
	display_render(old, 0);
	display_render(display, now);
	show(test, display, "2000000\n");

	/* Seven digits and a gap of three are 78 columns. */
	for (step = 3; step < 78; step++, now = display->next) {
		display_render(display, now);
		display_render(old, now);
		KUNIT_ASSERT_EQ_MSG(test, memcmp(display->pixels, old->pixels, 32 * 16), 0, "%u",
				    step);
	}
	show(test, new, "2000000\n");
	for (step = 0; step < 5; step++, now = display->next)
		KUNIT_EXPECT_STREQ(test, picture_at(test, display, now),
				   picture_at(test, new, now));
}

static struct kunit_case handover_cases[] = {
	KUNIT_CASE(a_number_keeps_its_value_while_it_passes),
	KUNIT_CASE(only_the_newest_value_follows),
	KUNIT_CASE(only_the_number_that_changes_is_waited_for),
	KUNIT_CASE(nothing_waits_that_fits_or_has_not_been_seen),
	KUNIT_CASE(a_setting_or_other_contents_end_the_wait),
	KUNIT_CASE(once_runs_again_for_a_change_that_has_passed),
	KUNIT_CASE(a_line_in_pieces_scrolls_on),
	KUNIT_CASE(the_scroll_goes_on_beneath_a_line_that_is_slow_to_end),
	KUNIT_CASE(the_start_of_a_number_is_no_value_to_keep),
	KUNIT_CASE(a_whole_empty_line_makes_the_next_start_anew),
	KUNIT_CASE(a_line_that_is_replaced_too_often_to_move_cuts_no_number),
	KUNIT_CASE(on_pixels_one_value_passes_and_then_the_other),
	{}
};

static struct kunit_suite handover_suite = {
	.name = "linedisp_handover",
	.test_cases = handover_cases,
};

kunit_test_suite(handover_suite);
