// SPDX-License-Identifier: GPL-2.0-only
/* Alerts: which lines are, how long each stays, and what becomes of the text beneath. */
#include <linux/errno.h>
#include <linux/string.h>

#include "sign.h"

/* An alert of one second, with the time allowed for its first frame. */
#define SECOND	1020

static unsigned int queued(const struct display *display)
{
	return display->output.alerts.queue.count;
}

static void an_alert_stays_for_its_seconds(struct kunit *test)
{
	static const struct {
		const char *text;
		unsigned int seconds;
	} cases[] = { { "\e[wHI\n", 3 }, { "\e[1wHI", 1 }, { "\e[3600wHI\r\n", 3600 } };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct sign sign = sign_start(test, LOOP, LEFT, "1234\n");

		show(test, sign.display, cases[i].text);
		KUNIT_EXPECT_STREQ(test, message(test, sign.display), "1234");
		KUNIT_EXPECT_STREQ(test, film(&sign, 9), "HI__:1 1234:1");
		KUNIT_EXPECT_EQ(test, sign.now, (cases[i].seconds - 1) * 1000 + SECOND);
		KUNIT_EXPECT_NULL(test, sign.display->output.alerts.layer);
	}
}

static void an_alert_scrolls_until_it_has_been_seen(struct kunit *test)
{
	unsigned int mode;

	for (mode = LOOP; mode <= BOUNCE; mode++) {
		struct sign sign = sign_start(test, mode, LEFT, "1\n");

		sign.display->layer->scroll.step_ms = 0;
		show(test, sign.display, "\e[1wAbCdE\n");
		KUNIT_EXPECT_STREQ(test, film(&sign, 9),
				   "AbCd:1 bCdE:1 CdE_:1 CdE_:1 dE__:1 ___1:1");
	}
}

static void covered_text_stands_still(struct kunit *test)
{
	struct sign sign = sign_start(test, ONCE, LEFT, "AbCdEF\n");

	expect_film(&sign, "AbCd:0 bCdE:0");
	show(test, sign.display, "\e[60wHI\n");
	expect_film(&sign, "HI__:0 bCdE:0 CdEF:0");

	show(test, sign.display, "\e[60wHI\n");
	show(test, sign.display, "HELLO\n");
	expect_film(&sign, "HI__:0 HELL:0 ELLO:0");
}

static void the_newest_number_follows_an_alert(struct kunit *test)
{
	struct sign sign = sign_start(test, LOOP, LEFT, "A 11 bC\n");

	expect_film(&sign, "A_11:0 _11_:0");
	show(test, sign.display, "\e[wHI\n");
	show(test, sign.display, "A 22 bC\n");
	expect_film(&sign, "HI__:0 _22_:0");
}

static void every_alert_is_shown_in_the_order_of_its_end(struct kunit *test)
{
	struct sign sign = sign_start(test, LOOP, LEFT, "1\n");
	struct linedisp_writer *slow = linedisp_writer_alloc();
	struct display *display = sign.display;

	put(display, "\e[1wLA");
	swap(display->writer, slow);
	show(test, display, "\e[1wA\n2\n\e[1wb\n\n\e[1wb\r\e[1w\n");
	swap(display->writer, slow);
	linedisp_writer_free(slow);
	show(test, display, "ST\n");
	KUNIT_EXPECT_STREQ(test, film(&sign, 9), "A___:1 b___:1 b___:1 ____:1 LAST:1 ___2:1");
	KUNIT_EXPECT_EQ(test, sign.now, 5 * SECOND);
}

static void time_in_the_dark_does_not_count(struct kunit *test)
{
	struct sign sign = sign_start(test, LOOP, LEFT, "\e[1wHI\n");

	display_render(sign.display, 0);
	display_render(sign.display, 400);
	linedisp_output_hold(&sign.display->output);
	display_render(sign.display, 9000);
	KUNIT_EXPECT_EQ(test, sign.display->next, 9000 + SECOND - 400);
}

static void a_write_that_would_overfill_the_queue_adds_nothing(struct kunit *test)
{
	struct display *display = new_display(test, "7seg", 1);
	char *text = new_zeroed(test, 200);
	unsigned int i;

	for (i = 0; i < 33; i++)
		strcat(text, "\e[wA\n");
	KUNIT_EXPECT_EQ(test, put(display, text), -ENOBUFS);
	KUNIT_EXPECT_EQ(test, queued(display), 0);

	show(test, display, text + 2 * strlen("\e[wA\n"));
	KUNIT_EXPECT_EQ(test, put(display, "\e[wA\n5\n\e[wb\n"), -ENOBUFS);
	KUNIT_EXPECT_EQ(test, queued(display), 31);
	KUNIT_EXPECT_STREQ(test, message(test, display), "");
	show(test, display, "\e[wA\n");
	KUNIT_EXPECT_EQ(test, queued(display), 32);
}

static void seconds_out_of_range_refuse_the_whole_line(struct kunit *test)
{
	static const char *const starts[] = { "\e[0w", "\e[3601w", "\e[99999999999w" };
	struct display *display = new_display(test, "7seg", 1);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(starts); i++) {
		KUNIT_EXPECT_EQ(test, put(display, starts[i]), -ERANGE);
		KUNIT_EXPECT_EQ(test, put(display, "HI\n"), -ERANGE);
	}
	KUNIT_EXPECT_EQ(test, queued(display), 0);
	KUNIT_EXPECT_STREQ(test, message(test, display), "");
}

/* Each also a byte at a time. */
static void edits_in_an_alert_stay_there(struct kunit *test)
{
	static const char *const cases[][2] = {
		{ "\xef\xbb\xbf\e[31m\e[wHI\n", "HI__:1 1234:1" },
		{ "\e[1G\e[wHI\n", "HI34:1" },
		{ "\e[wAb\e[2KHI\n", "HI__:1 1234:1" },
		{ "\e[wA\bH\e[3GI\n", "HI__:1 1234:1" },
		{ "\e[wAb\e[1G\e[KHI", "HI__:1 1234:1" },
		{ "\e[w  \e[2J\n", "____:1 1234:1" },
		{ "\e[w   ", "____:1 1234:1" },
		{ "\e[2K\e[wHI\n", "HI__:1 ____:1" },
		{ "H\e[wI\n", "HI__:1" },
		{ "\e[1;2wHI\n", "HI__:1" },
	};
	unsigned int i;

	for (i = 0; i < 2 * ARRAY_SIZE(cases); i++) {
		struct sign sign = sign_start(test, LOOP, LEFT, "1234\n");
		const char *text = cases[i / 2][0];

		while (i % 2 && text[1])
			KUNIT_EXPECT_EQ(test, display_write(sign.display, text++, 1), 0);
		show(test, sign.display, text);
		KUNIT_EXPECT_STREQ_MSG(test, film(&sign, 9), cases[i / 2][1], "case %u", i);
	}
}

static void an_alert_follows_the_font_and_rotation(struct kunit *test)
{
	struct display *alerted = new_display(test, "sure-3216", 1);
	struct display *plain = new_display(test, "sure-3216", 1);

	show(test, alerted, "\e[1wA\n\e[9w©é\n");
	display_render(alerted, 0);
	display_set_font(alerted, "5x7");
	linedisp_output_rotate(&alerted->output, 180);
	display_render(alerted, SECOND);

	display_set_font(plain, "5x7");
	linedisp_output_rotate(&plain->output, 180);
	show(test, plain, "©é\n");
	KUNIT_EXPECT_STREQ(test, picture_at(test, alerted, SECOND), picture_at(test, plain, 0));

	display_set_font(alerted, "6x14");
	display_set_font(plain, "6x14");
	KUNIT_EXPECT_STREQ(test, picture_at(test, alerted, SECOND), picture_at(test, plain, 0));
}

static struct kunit_case alert_cases[] = {
	KUNIT_CASE(an_alert_stays_for_its_seconds),
	KUNIT_CASE(an_alert_scrolls_until_it_has_been_seen),
	KUNIT_CASE(covered_text_stands_still),
	KUNIT_CASE(the_newest_number_follows_an_alert),
	KUNIT_CASE(every_alert_is_shown_in_the_order_of_its_end),
	KUNIT_CASE(time_in_the_dark_does_not_count),
	KUNIT_CASE(a_write_that_would_overfill_the_queue_adds_nothing),
	KUNIT_CASE(seconds_out_of_range_refuse_the_whole_line),
	KUNIT_CASE(edits_in_an_alert_stay_there),
	KUNIT_CASE(an_alert_follows_the_font_and_rotation),
	{}
};

static struct kunit_suite alert_suite = {
	.name = "linedisp_alert",
	.test_cases = alert_cases,
};

kunit_test_suite(alert_suite);
