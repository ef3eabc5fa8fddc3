// SPDX-License-Identifier: GPL-2.0-only
/* Waves, and the styles that they make. */
#include <linux/errno.h>
#include <linux/string.h>

#include "support.h"

struct sample {
	u32 ms;
	u8 level;
	u32 hold;
};

/* The table ends with an empty entry. */
static void expect_samples(struct kunit *test, const char *text, bool dimmable,
			   const struct sample *samples)
{
	struct linedisp_wave wave;

	KUNIT_ASSERT_EQ(test, linedisp_wave_parse(&wave, text), 0);
	for (; samples->hold; samples++) {
		struct linedisp_shader shader = { &wave, samples->ms, dimmable, LINEDISP_FOREVER };

		KUNIT_EXPECT_EQ_MSG(test, linedisp_shade(&shader, 1), samples->level,
				    "%s at %u", text, samples->ms);
		KUNIT_EXPECT_EQ_MSG(test, shader.hold, samples->hold,
				    "%s at %u", text, samples->ms);
	}
}

static void malformed_waves_change_nothing(struct kunit *test)
{
	static const char *const texts[] = {
		"", "\n", "255", "255 10 0", "256 10 0 10", "-1 10 0 10", "255 -10 0 10",
		"255 0 0 0", "255 3600001", "255 4294967306", "0x10 10", "1.5 10", "255,10",
		"255 10 on 10", "255 00000000000000000000010",
	};
	struct linedisp_wave wave, before;
	unsigned int i;

	KUNIT_ASSERT_EQ(test, linedisp_wave_parse(&before, " 1 2\t3  3600000\n"), 0);
	for (i = 0; i < ARRAY_SIZE(texts); i++) {
		wave = before;
		KUNIT_EXPECT_EQ_MSG(test, linedisp_wave_parse(&wave, texts[i]), -EINVAL, "%s",
				    texts[i]);
		KUNIT_EXPECT_EQ(test, memcmp(&wave, &before, sizeof(wave)), 0);
	}
}

static void a_wave_has_at_most_32_steps(struct kunit *test)
{
	char *text = new_zeroed(test, 33 * 4 + 1);
	struct linedisp_wave wave;
	unsigned int i;

	for (i = 0; i < 33; i++)
		memcpy(text + 4 * i, "9 5 ", 4);
	KUNIT_EXPECT_EQ(test, linedisp_wave_parse(&wave, text), -EINVAL);
	KUNIT_EXPECT_EQ(test, linedisp_wave_parse(&wave, text + 4), 0);
	KUNIT_EXPECT_EQ(test, wave.period, 32 * 5);
}

static void steps_fade_to_the_next_level(struct kunit *test)
{
	static const struct sample triangle[] = {
		{ 0, 0, 20 }, { 505, 101, 15 }, { 1000, 200, 20 }, { 1250, 100, 10 },
		{ 1500, 0, 20 }, { 1500 * 1000000 + 500, 100, 20 }, {}
	};
	static const struct sample slow[] = { { 0, 0, 1000 }, { 2500, 2, 500 }, {} };
	static const struct sample short_steps[] = { { 48, 10, 1 }, { 50, 20, 48 }, {} };

	expect_samples(test, "0 1000 200 500", true, triangle);
	expect_samples(test, "0 10000 10 0", true, slow);
	expect_samples(test, "10 49 20 49", true, short_steps);
}

static void without_dimming_any_level_is_lit(struct kunit *test)
{
	static const struct sample pulse[] = {
		{ 0, 255, 900 }, { 899, 255, 1 }, { 900, 0, 200 }, { 1100, 255, 1800 }, {}
	};
	static const struct sample steady[] = { { 70, 255, LINEDISP_FOREVER }, {} };

	expect_samples(test, "255 900 0 200 0 900", false, pulse);
	expect_samples(test, "1 100 200 100", false, steady);
}

static void a_colon_blinks_alone_and_wakes_at_its_edges(struct kunit *test)
{
	struct display *display = new_display(test, "7seg", 1);

	show(test, display, "12\e[5m:\e[0m34\n");
	EXPECT_DIGITS(test, display, 7, "06 5B : 4F 66");
	KUNIT_EXPECT_EQ(test, display->next, 507);
	EXPECT_DIGITS(test, display, 507, "06 5B 4F 66");
	KUNIT_EXPECT_EQ(test, display->next, 1007);

	/* The next minute keeps the beat. */
	show(test, display, "12\e[5m:\e[0m35\n");
	EXPECT_DIGITS(test, display, 800, "06 5B 4F 6D");
	KUNIT_EXPECT_EQ(test, display->next, 1007);
}

static void a_point_and_its_digit_have_their_own_styles(struct kunit *test)
{
	struct display *display = new_display(test, "7seg", 1);

	show(test, display, "1\e[5m.2\e[0m.3\n");
	EXPECT_DIGITS(test, display, 0, "00 86 DB 4F");
	EXPECT_DIGITS(test, display, 500, "00 06 80 4F");
}

static void styles_travel_with_scrolling_text(struct kunit *test)
{
	struct display *display = new_display(test, "7seg", 1);

	show(test, display, "A2\e[5m3\e[0m45\n");
	EXPECT_DIGITS(test, display, 0, "77 5B 4F 66");
	EXPECT_DIGITS(test, display, 500, "5B 00 66 6D");
	EXPECT_DIGITS(test, display, 1000, "4F 66 6D 00");
}

static void what_cannot_be_seen_wakes_nothing(struct kunit *test)
{
	static const char *const texts[] = { "\e[5m  ", "\e[2m12\n", "\e[7z12\n", "\e[5m1\n2\n" };
	struct display *display = new_display(test, "7seg", 1);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(texts); i++) {
		show(test, display, texts[i]);
		display_render(display, 0);
		KUNIT_EXPECT_EQ_MSG(test, display->next, LINEDISP_NEVER, "text %u", i);
	}
}

static void dimmable_digits_get_levels(struct kunit *test)
{
	struct display *display = new_display(test, "mux", 4);

	show(test, display, "1\e[2m2\e[6m3\e[2m .\n");
	display_render(display, 0);
	display_render(display, 600);
	KUNIT_EXPECT_STREQ(test, hex_bytes(test, display->frame.levels, 4), "FF 80 55 80");
}

static void pixels_blink_too(struct kunit *test)
{
	struct display *display = new_display(test, "8x8", 1);

	show(test, display, "\e[5m8\n");
	display_render(display, 0);
	KUNIT_EXPECT_NOT_NULL(test, memchr_inv(display->pixels, 0, 64));
	KUNIT_EXPECT_EQ(test, display->next, 500);
	display_render(display, 500);
	KUNIT_EXPECT_NULL(test, memchr_inv(display->pixels, 0, 64));
	KUNIT_EXPECT_EQ(test, display->next, 1000);
}

static struct kunit_case style_cases[] = {
	KUNIT_CASE(malformed_waves_change_nothing),
	KUNIT_CASE(a_wave_has_at_most_32_steps),
	KUNIT_CASE(steps_fade_to_the_next_level),
	KUNIT_CASE(without_dimming_any_level_is_lit),
	KUNIT_CASE(a_colon_blinks_alone_and_wakes_at_its_edges),
	KUNIT_CASE(a_point_and_its_digit_have_their_own_styles),
	KUNIT_CASE(styles_travel_with_scrolling_text),
	KUNIT_CASE(what_cannot_be_seen_wakes_nothing),
	KUNIT_CASE(dimmable_digits_get_levels),
	KUNIT_CASE(pixels_blink_too),
	{}
};

static struct kunit_suite style_suite = {
	.name = "linedisp_style",
	.test_cases = style_cases,
};

kunit_test_suite(style_suite);
