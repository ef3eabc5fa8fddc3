// SPDX-License-Identifier: GPL-2.0-only
/* The modes, directions and pauses of scrolling, and the count of rounds. */
#include <linux/string.h>

#include "sign.h"

static void each_mode_goes_its_way_in_both_directions(struct kunit *test)
{
	static const struct {
		unsigned int mode, direction;
		const char *frames;
	} cases[] = {
		{ LOOP, LEFT, "AbCd:0 bCdE:0 CdE_:0 dE__:0 E___:1 ___A:1 __Ab:1 _AbC:1 AbCd:1" },
		{ LOOP, RIGHT, "bCdE:0 AbCd:0 _AbC:0 __Ab:0 ___A:1 E___:1 dE__:1 CdE_:1 bCdE:1" },
		{ ONCE, LEFT, "AbCd:0 bCdE:0 CdE_:0 dE__:0 E___:0 ____:1" },
		{ ONCE, RIGHT, "bCdE:0 AbCd:0 _AbC:0 __Ab:0 ___A:0 ____:1" },
		{ BOUNCE, LEFT, "AbCd:0 bCdE:1 AbCd:2 bCdE:3" },
		{ BOUNCE, RIGHT, "bCdE:0 AbCd:1 bCdE:2" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct sign sign = sign_start(test, cases[i].mode, cases[i].direction, "AbCdE\n");

		expect_film(&sign, cases[i].frames);
		KUNIT_EXPECT_EQ(test, sign.display->next == LINEDISP_NEVER, cases[i].mode == ONCE);
	}
}

static void what_fits_has_been_seen_at_once_and_stays(struct kunit *test)
{
	struct sign sign = sign_start(test, ONCE, RIGHT, "AbCd\n");

	KUNIT_EXPECT_EQ(test, sign_rounds(&sign), 1);
	KUNIT_EXPECT_STREQ(test, film(&sign, 3), "AbCd:1");
	show(test, sign.display, "AbCdE\n");
	expect_film(&sign, "bCdE:0");
	show(test, sign.display, "\e[1GH\n");
	KUNIT_EXPECT_STREQ(test, film(&sign, 3), "HCdE:1");
}

static void with_scrolling_off_only_spaces_may_be_lost(struct kunit *test)
{
	struct sign sign = sign_start(test, LOOP, RIGHT, "AbCdE\n");

	sign.display->layer->scroll.step_ms = 0;
	sign_set(&sign, LOOP, RIGHT);
	KUNIT_EXPECT_STREQ(test, film(&sign, 3), "AbCd:0");
	show(test, sign.display, "AbC    ");
	KUNIT_EXPECT_STREQ(test, film(&sign, 3), "AbC_:1");
}

static void expect_times(struct sign *sign, const unsigned int *times)
{
	for (display_render(sign->display, 0); *times; times++) {
		KUNIT_EXPECT_EQ(sign->test, sign->display->next, *times);
		display_render(sign->display, *times);
	}
}

static void the_pause_is_where_a_round_starts(struct kunit *test)
{
	static const unsigned int times[][11] = {
		[LOOP] = { 700, 1200, 1700, 2200, 2700, 3200, 3700, 4200, 4700, 5400 },
		[ONCE] = { 700, 1200, 1700, 2200, 2700, 3200 },
		[BOUNCE] = { 700, 1200, 1900, 2400, 3100 },
	};
	unsigned int mode;

	for (mode = LOOP; mode <= BOUNCE; mode++) {
		struct sign sign = sign_start(test, mode, LEFT, "AbCdEF\n");

		sign.display->layer->scroll.pause_ms = 200;
		sign_set(&sign, mode, LEFT);
		expect_times(&sign, times[mode]);
	}
}

static void a_shorter_pause_ends_the_rest_at_once(struct kunit *test)
{
	struct sign sign = sign_start(test, LOOP, LEFT, "AbCdEF\n");

	sign.display->layer->scroll.pause_ms = U32_MAX;
	sign_set(&sign, LOOP, LEFT);
	sign.now = 60000;
	display_render(sign.display, 0);
	expect_film(&sign, "AbCd:0");
	KUNIT_EXPECT_EQ(test, sign.display->next, U32_MAX + 500ULL);

	sign.display->layer->scroll.pause_ms = 0;
	sign_set(&sign, LOOP, LEFT);
	expect_film(&sign, "bCdE:0 CdEF:0");
}

/* As when a script blinks the display through its brightness, faster than it steps. */
static void the_times_between_holds_add_up(struct kunit *test)
{
	struct sign sign = sign_start(test, LOOP, LEFT, "AbCdEF\n");

	for (; sign.now < 2000; sign.now += 1000) {
		display_render(sign.display, sign.now);
		display_render(sign.display, sign.now + 300);
		linedisp_scroll_hold(&sign.display->layer->message.scroll);
	}
	expect_film(&sign, "bCdE:0");
	KUNIT_EXPECT_EQ(test, sign.display->next, 2400);
}

static void a_new_setting_applies_from_where_the_text_is(struct kunit *test)
{
	static const struct {
		unsigned int mode, direction, frames, new_mode, new_direction;
		const char *then;
	} cases[] = {
		{ LOOP, LEFT, 2, ONCE, LEFT, "bCdE:0 CdEF:0 dEF_:0 EF__:0 F___:0 ____:1" },
		{ LOOP, LEFT, 2, BOUNCE, LEFT, "bCdE:0 CdEF:1 bCdE:1 AbCd:2" },
		{ LOOP, LEFT, 5, BOUNCE, LEFT, "CdEF:1 bCdE:1" },
		{ LOOP, RIGHT, 4, ONCE, RIGHT, "_AbC:0 __Ab:0 ___A:0 ____:1" },
		{ ONCE, RIGHT, 4, LOOP, RIGHT, "_AbC:0 __Ab:0 ___A:1 F___:1" },
		{ BOUNCE, LEFT, 4, LOOP, LEFT, "bCdE:1 CdEF:1 dEF_:1 EF__:1 F___:1 ___A:1" },
		/* A round that was turned about has not shown it all. */
		{ LOOP, LEFT, 2, LOOP, RIGHT, "bCdE:0 AbCd:0 _AbC:0 __Ab:0 ___A:0 F___:0" },
		{ LOOP, LEFT, 5, LOOP, RIGHT, "EF__:0 dEF_:0 CdEF:0 bCdE:0 AbCd:0 _AbC:0" },
		{ LOOP, RIGHT, 4, LOOP, LEFT, "_AbC:0 AbCd:0 bCdE:0" },
		{ ONCE, RIGHT, 4, LOOP, LEFT, "_AbC:0 AbCd:0 bCdE:0" },
		{ BOUNCE, LEFT, 2, BOUNCE, RIGHT, "bCdE:0 AbCd:0 bCdE:0 CdEF:1" },
		{ ONCE, LEFT, 2, ONCE, RIGHT, "CdEF:0 bCdE:0" },
		{ LOOP, LEFT, 8, ONCE, LEFT, "AbCd:1 bCdE:1" },
		/* After its end */
		{ ONCE, LEFT, 7, ONCE, RIGHT, "____:1" },
		{ ONCE, LEFT, 7, LOOP, LEFT, "AbCd:1 bCdE:1" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct sign sign = sign_start(test, cases[i].mode, cases[i].direction, "AbCdEF\n");

		film(&sign, cases[i].frames);
		sign_set(&sign, cases[i].new_mode, cases[i].new_direction);
		expect_film(&sign, cases[i].then);
	}
}

static void what_has_run_off_runs_again_only_if_written_again(struct kunit *test)
{
	static const char *const texts[] = { "AbCd1\n", "AbCd2\n" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(texts); i++) {
		struct sign sign = sign_start(test, ONCE, LEFT, texts[0]);

		film(&sign, 9);
		sign.display->layer->scroll.step_ms = 500 * i;
		sign_set(&sign, ONCE, LEFT);
		KUNIT_EXPECT_STREQ(test, film(&sign, 3), "____:1");

		sign.display->layer->scroll.step_ms = 500;
		show(test, sign.display, texts[i]);
		expect_film(&sign, "AbCd:0");
	}
}

static void new_numbers_keep_the_count(struct kunit *test)
{
	struct sign sign = sign_start(test, LOOP, LEFT, "AbCd1\n");

	film(&sign, 9);
	show(test, sign.display, "AbCd2\n");
	expect_film(&sign, "AbCd:1 bCd2:1");
	show(test, sign.display, "AbCE2\n");
	expect_film(&sign, "AbCE:0");
}

static void only_once_waits_with_its_round_while_numbers_change(struct kunit *test)
{
	unsigned int way, now;

	for (way = 0; way < 6; way++) {
		struct sign sign = sign_start(test, way / 2, way % 2, "AbC1AbCd\n");

		for (now = 0; now < 20000 && !sign_rounds(&sign); now += 100) {
			show(test, sign.display, now % 500 ? "AbC1AbCd\n" : "AbC100000AbCd\n");
			display_render(sign.display, now);
		}
		KUNIT_EXPECT_EQ_MSG(test, sign_rounds(&sign), way / 2 != ONCE, "way %u", way);
	}
}

/* The frame must be what reading the line from its start gives, @steps further on. */
static void expect_moved_by(struct kunit *test, struct display *display, int steps)
{
	const struct linedisp_layer *layer = display->layer;
	struct linedisp_layout layout = { linedisp_text_run(&layer->message.text), -steps };
	struct linedisp_shader shader = { .waves = display->output.waves };
	u8 pixels[64] = {};
	struct linedisp_pen pen = {
		.canvas = { pixels, 8, 8, 8 }, .map = &display->output.map, .shader = &shader,
		.color = LINEDISP_RED, .bicolor = true,
	};

	linedisp_typeset(&layout, &layer->face, &pen);
	KUNIT_ASSERT_EQ_MSG(test, memcmp(pixels, display->pixels, 64), 0, "step %d", steps);
}

static void a_long_line_looks_the_same_on_its_way_there_and_back(struct kunit *test)
{
	static const char *const fonts[] = { "seg7", "5x7" };
	static const char piece[] =
		"\e[32m1.2…\e]0;title\aß\e[33m:e\u0301é\e[39m\e[73pЖ, ﬃ \e[32m";
	struct display *display = new_display(test, "8x8-bicolor", 1);
	int i, steps;

	for (i = 0; i < ARRAY_SIZE(fonts); i++) {
		display_init(display, "8x8-bicolor", 1);
		display_set_font(display, fonts[i]);
		display->layer->scroll.mode = BOUNCE;
		for (steps = 0; steps < 4; steps++)
			put(display, piece);
		display_render(display, 0);

		for (steps = 1; steps <= display->layer->message.scroll.path.length - 8; steps++) {
			display_render(display, display->next);
			expect_moved_by(test, display, steps);
		}
		for (steps -= 2; steps >= 0; steps--) {
			display_render(display, display->next);
			expect_moved_by(test, display, steps);
		}
		KUNIT_EXPECT_EQ(test, display->layer->message.scroll.rounds, 2);
	}
}

static struct kunit_case scroll_mode_cases[] = {
	KUNIT_CASE(each_mode_goes_its_way_in_both_directions),
	KUNIT_CASE(what_fits_has_been_seen_at_once_and_stays),
	KUNIT_CASE(with_scrolling_off_only_spaces_may_be_lost),
	KUNIT_CASE(the_pause_is_where_a_round_starts),
	KUNIT_CASE(a_shorter_pause_ends_the_rest_at_once),
	KUNIT_CASE(the_times_between_holds_add_up),
	KUNIT_CASE(a_new_setting_applies_from_where_the_text_is),
	KUNIT_CASE(what_has_run_off_runs_again_only_if_written_again),
	KUNIT_CASE(new_numbers_keep_the_count),
	KUNIT_CASE(only_once_waits_with_its_round_while_numbers_change),
	KUNIT_CASE(a_long_line_looks_the_same_on_its_way_there_and_back),
	{}
};

static struct kunit_suite scroll_mode_suite = {
	.name = "linedisp_scroll_mode",
	.test_cases = scroll_mode_cases,
};

kunit_test_suite(scroll_mode_suite);
