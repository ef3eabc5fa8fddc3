// SPDX-License-Identifier: GPL-2.0-only
/* The modes, directions and pauses of scrolling, and the count of rounds. */
#include <linux/string.h>

#include "support.h"

#define LOOP	LINEDISP_SCROLL_LOOP
#define ONCE	LINEDISP_SCROLL_ONCE
#define BOUNCE	LINEDISP_SCROLL_BOUNCE
#define LEFT	LINEDISP_LEFTWARDS
#define RIGHT	LINEDISP_RIGHTWARDS

struct sign {
	struct kunit *test;
	struct display *display;
	u64 now;
};

static void set(struct sign *sign, unsigned int mode, unsigned int direction)
{
	sign->display->layer->scroll.mode = mode;
	sign->display->layer->scroll.direction = direction;
	linedisp_output_mount(&sign->display->output);
}

static struct sign start(struct kunit *test, unsigned int mode, unsigned int direction,
			 const char *text)
{
	struct sign sign = { test, new_display(test, "7seg", 1) };

	set(&sign, mode, direction);
	show(test, sign.display, text);
	return sign;
}

static unsigned int rounds(const struct sign *sign)
{
	return linedisp_layer_rounds(sign->display->layer);
}

/* The frame now and the next ones: "2345:0" is four cells and the rounds; '_' is a blank. */
static const char *film(struct sign *sign, unsigned int frames)
{
	const struct linedisp_layer *layer = sign->display->layer;
	char *text = new_zeroed(sign->test, 8 * frames), *at = text;
	unsigned int frame, i;

	for (frame = 0; frame < frames; frame++) {
		if (frame && sign->display->next == LINEDISP_NEVER)
			break;
		if (frame)
			sign->now = sign->display->next;
		display_render(sign->display, sign->now);
		for (i = 0; i < 4; i++)
			*at++ = sign->display->frame.digits[i] ? layer->cells[i].glyph.code : '_';
		at += sprintf(at, ":%u ", rounds(sign));
	}
	return strim(text);
}

static void expect_film(struct sign *sign, const char *frames)
{
	KUNIT_EXPECT_STREQ(sign->test, film(sign, (strlen(frames) + 1) / 7), frames);
}

static void each_mode_goes_its_way_in_both_directions(struct kunit *test)
{
	static const struct {
		unsigned int mode, direction;
		const char *frames;
	} cases[] = {
		{ LOOP, LEFT, "1234:0 2345:0 345_:0 45__:0 5___:1 ___1:1 __12:1 _123:1 1234:1" },
		{ LOOP, RIGHT, "2345:0 1234:0 _123:0 __12:0 ___1:1 5___:1 45__:1 345_:1 2345:1" },
		{ ONCE, LEFT, "1234:0 2345:0 345_:0 45__:0 5___:0 ____:1" },
		{ ONCE, RIGHT, "2345:0 1234:0 _123:0 __12:0 ___1:0 ____:1" },
		{ BOUNCE, LEFT, "1234:0 2345:1 1234:2 2345:3" },
		{ BOUNCE, RIGHT, "2345:0 1234:1 2345:2" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct sign sign = start(test, cases[i].mode, cases[i].direction, "12345\n");

		expect_film(&sign, cases[i].frames);
		KUNIT_EXPECT_EQ(test, sign.display->next == LINEDISP_NEVER, cases[i].mode == ONCE);
	}
}

static void what_fits_has_been_seen_at_once_and_stays(struct kunit *test)
{
	struct sign sign = start(test, ONCE, RIGHT, "1234\n");

	KUNIT_EXPECT_EQ(test, rounds(&sign), 1);
	KUNIT_EXPECT_STREQ(test, film(&sign, 3), "1234:1");
	show(test, sign.display, "12345\n");
	expect_film(&sign, "2345:0");
	show(test, sign.display, "\e[1G7\n");
	KUNIT_EXPECT_STREQ(test, film(&sign, 3), "7345:1");
}

static void with_scrolling_off_only_spaces_may_be_lost(struct kunit *test)
{
	struct sign sign = start(test, LOOP, RIGHT, "AbCdE\n");

	sign.display->layer->scroll.step_ms = 0;
	set(&sign, LOOP, RIGHT);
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
		struct sign sign = start(test, mode, LEFT, "123456\n");

		sign.display->layer->scroll.pause_ms = 200;
		set(&sign, mode, LEFT);
		expect_times(&sign, times[mode]);
	}
}

static void a_shorter_pause_ends_the_rest_at_once(struct kunit *test)
{
	struct sign sign = start(test, LOOP, LEFT, "123456\n");

	sign.display->layer->scroll.pause_ms = U32_MAX;
	set(&sign, LOOP, LEFT);
	sign.now = 60000;
	display_render(sign.display, 0);
	expect_film(&sign, "1234:0");
	KUNIT_EXPECT_EQ(test, sign.display->next, U32_MAX + 500ULL);

	sign.display->layer->scroll.pause_ms = 0;
	set(&sign, LOOP, LEFT);
	expect_film(&sign, "2345:0 3456:0");
}

/* As when a script blinks the display through its brightness, faster than it steps. */
static void the_times_between_holds_add_up(struct kunit *test)
{
	struct sign sign = start(test, LOOP, LEFT, "123456\n");

	for (; sign.now < 2000; sign.now += 1000) {
		display_render(sign.display, sign.now);
		display_render(sign.display, sign.now + 300);
		linedisp_scroll_hold(&sign.display->layer->message.scroll);
	}
	expect_film(&sign, "2345:0");
	KUNIT_EXPECT_EQ(test, sign.display->next, 2400);
}

static void a_new_setting_applies_from_where_the_text_is(struct kunit *test)
{
	static const struct {
		unsigned int mode, direction, frames, new_mode, new_direction;
		const char *then;
	} cases[] = {
		{ LOOP, LEFT, 2, ONCE, LEFT, "2345:0 3456:0 456_:0 56__:0 6___:0 ____:1" },
		{ LOOP, LEFT, 2, BOUNCE, LEFT, "2345:0 3456:1 2345:1 1234:2" },
		{ LOOP, LEFT, 5, BOUNCE, LEFT, "3456:1 2345:1" },
		{ LOOP, RIGHT, 4, ONCE, RIGHT, "_123:0 __12:0 ___1:0 ____:1" },
		{ ONCE, RIGHT, 4, LOOP, RIGHT, "_123:0 __12:0 ___1:1 6___:1" },
		{ BOUNCE, LEFT, 4, LOOP, LEFT, "2345:1 3456:1 456_:1 56__:1 6___:1 ___1:1" },
		/* A round that was turned about has not shown it all. */
		{ LOOP, LEFT, 2, LOOP, RIGHT, "2345:0 1234:0 _123:0 __12:0 ___1:0 6___:0" },
		{ LOOP, LEFT, 5, LOOP, RIGHT, "56__:0 456_:0 3456:0 2345:0 1234:0 _123:0" },
		{ LOOP, RIGHT, 4, LOOP, LEFT, "_123:0 1234:0 2345:0" },
		{ ONCE, RIGHT, 4, LOOP, LEFT, "_123:0 1234:0 2345:0" },
		{ BOUNCE, LEFT, 2, BOUNCE, RIGHT, "2345:0 1234:0 2345:0 3456:1" },
		{ ONCE, LEFT, 2, ONCE, RIGHT, "3456:0 2345:0" },
		{ LOOP, LEFT, 8, ONCE, LEFT, "1234:1 2345:1" },
		/* After its end */
		{ ONCE, LEFT, 7, ONCE, RIGHT, "____:1" },
		{ ONCE, LEFT, 7, LOOP, LEFT, "1234:1 2345:1" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct sign sign = start(test, cases[i].mode, cases[i].direction, "123456\n");

		film(&sign, cases[i].frames);
		set(&sign, cases[i].new_mode, cases[i].new_direction);
		expect_film(&sign, cases[i].then);
	}
}

static void what_has_run_off_runs_again_only_if_written_again(struct kunit *test)
{
	static const char *const texts[] = { "12345\n", "12346\n" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(texts); i++) {
		struct sign sign = start(test, ONCE, LEFT, "12345\n");

		film(&sign, 9);
		sign.display->layer->scroll.step_ms = 500 * i;
		set(&sign, ONCE, LEFT);
		KUNIT_EXPECT_STREQ(test, film(&sign, 3), "____:1");

		sign.display->layer->scroll.step_ms = 500;
		show(test, sign.display, texts[i]);
		expect_film(&sign, "1234:0");
	}
}

static void new_numbers_keep_the_count(struct kunit *test)
{
	struct sign sign = start(test, LOOP, LEFT, "AbCd1\n");

	film(&sign, 9);
	show(test, sign.display, "AbCd2\n");
	expect_film(&sign, "AbCd:1 bCd2:1");
	show(test, sign.display, "AbCE2\n");
	expect_film(&sign, "AbCE:0");
}

static void rounds_come_in_every_mode_however_numbers_change(struct kunit *test)
{
	unsigned int way, now;

	for (way = 0; way < 6; way++) {
		struct sign sign = start(test, way / 2, way % 2, "AbC1AbCd\n");

		for (now = 0; now < 20000 && !rounds(&sign); now += 100) {
			show(test, sign.display, now % 500 ? "AbC1AbCd\n" : "AbC100000AbCd\n");
			display_render(sign.display, now);
		}
		KUNIT_EXPECT_EQ_MSG(test, rounds(&sign), 1, "way %u", way);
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
	KUNIT_CASE(rounds_come_in_every_mode_however_numbers_change),
	KUNIT_CASE(a_long_line_looks_the_same_on_its_way_there_and_back),
	{}
};

static struct kunit_suite scroll_mode_suite = {
	.name = "linedisp_scroll_mode",
	.test_cases = scroll_mode_cases,
};

kunit_test_suite(scroll_mode_suite);
