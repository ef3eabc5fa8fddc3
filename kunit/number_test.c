// SPDX-License-Identifier: GPL-2.0-only
/* Numbers and times, which are shown whole or not at all. */
#include <linux/kernel.h>

#include "sign.h"

static struct display *unscrolled(struct kunit *test, const char *board, unsigned int count)
{
	struct display *display = new_display(test, board, count);

	display->layer->scroll.step_ms = 0;
	return display;
}

static void a_colon_finds_a_colon_of_the_board(struct kunit *test)
{
	static const struct text_case one[] = {
		{ "3:0\n", "00 4F : 3F 00" }, { "10:7\n", "06 3F : 07 00" },
		{ "A:b\n", "00 77 : 7C 00" }, { "12:\n", "06 5B : 00 00" },
		{ "  3:0\n", "00 4F : 3F 00" }, { "3:0  \r\n", "00 4F : 3F 00" },
		{ "123:4\n", "06 5B CF 66" },
		{}
	};
	static const struct text_case two[] = {
		{ "12:34 PA\n", "06 5B : 4F 66 00 73 77 00" },
		{ "12:34\n", "00 00 00 00 06 5B : 4F 66" },
		{}
	};
	static const struct text_case qwiic[] = {
		{ "12:34:56\n", "406 DB : 8F E6 08 2069 FD 00" },
		{}
	};

	expect_cases(test, new_display(test, "7seg", 1), one);
	expect_cases(test, new_display(test, "7seg", 2), two);
	expect_cases(test, new_display(test, "qwiic", 2), qwiic);
}

static void spaces_give_way_as_far_as_needed(struct kunit *test)
{
	static const struct text_case cases[] = {
		{ "1234 \r\n", "06 5B 4F 66" }, { "  21.5\n", "00 5B 86 6D" },
		{ "     -7\n", "00 00 40 07" }, { "7      \r\n", "07 00 00 00" },
		{ "  12  \r\n", "00 00 06 5B" }, { " 1\n", "00 06 00 00" },
		{ " 12:34 \r\n", "06 5B : 4F 66" }, { "\t 1,5\u00a0\n", "00 00 86 6D" },
		{ "   42%  \r\n", "00 66 5B 24" }, { " 21.5C \r\n", "5B 86 6D 39" },
		{ "   7 h\n", "00 07 00 74" }, { "  P=5\n", "00 73 48 6D" },
		{}
	};
	struct display *display = new_display(test, "7seg", 1);
	const struct text_case *each;

	for (each = cases; each->text; each++) {
		show(test, display, each->text);
		EXPECT_DIGITS(test, display, 0, each->digits);
		KUNIT_EXPECT_EQ(test, display->next, LINEDISP_NEVER);
	}

	show(test, display, "Ab   ");
	display_render(display, 0);
	KUNIT_EXPECT_EQ(test, display->next, 500);
}

static void without_scrolling_a_cut_number_is_dashes(struct kunit *test)
{
	static const struct text_case cases[] = {
		{ "12345\n", "40 40 40 40" }, { "-1000\n", "40 40 40 40" },
		{ " 12345.6 \r\n", "40 40 40 40" }, { "+1234\n", "40 40 40 40" },
		{ "A 123\n", "40 40 40 40" }, { "12345 A\n", "40 40 40 40" },
		{ "3.14159\n", "CF 06 66 06" }, { "   1234.5\n", "06 5B 4F E6" },
		{ "1234 A\n", "06 5B 4F 66" }, { "AbC 12\n", "77 7C 39 00" },
		{ " 12:34:56\n", "06 5B : 4F E6" }, { "AbCdEF\n", "77 7C 39 5E" },
		/* Wherever it stands, and whatever it has */
		{ "12345%\n", "40 40 40 40" }, { "P=123\n", "40 40 40 40" },
		{ "1.234e10\n", "40 40 40 40" }, { "1.5e-10\n", "40 40 40 40" },
		{ "1,234,567\n", "40 40 40 40" }, { "1.234.567\n", "40 40 40 40" },
		{ "12,345\n", "40 40 40 40" }, { "123 456\n", "40 40 40 40" },
		{ "123'456\n", "40 40 40 40" }, { "123:45\n", "40 40 40 40" },
		{ "12.345\n", "06 DB 4F 66" }, { "12,3456\n", "06 DB 4F 66" },
		{ "1,234.56\n", "86 5B 4F E6" }, { "1.234,56\n", "86 5B 4F E6" },
		{ "1234E\n", "06 5B 4F 66" }, { "AbC-12\n", "77 7C 39 40" },
		{ "123 45\n", "06 5B 4F 00" },
		{}
	};

	expect_cases(test, unscrolled(test, "7seg", 1), cases);
}

static void on_pixels_the_same_holds(struct kunit *test)
{
	static const struct {
		const char *font, *text, *same_as;
		enum linedisp_align align;
	} cases[] = {
		{ "seg7", "1234 \r\n", "1234\n" }, { "seg7", "   12:34\n", "12:34\n" },
		{ "5x7", "12345      \r\n", "12345 \r\n" },
		{ "6x14", "     1234.5\n", "1234.\n", LINEDISP_ALIGN_LEFT },
		{ "seg7", "12345\n", "----\n" }, { "5x7", "-12345\n", "-----\n" },
		{ "6x14", "\e[32m12345\n", "\e[32m----\n" },
		{ "5x7", "T=12345W\n", "-----\n" }, { "seg7", "1.234e10\n", "----\n" },
		{ "seg7", "    42%  \r\n", " 42%\n" },
		/* No part of a digit */
		{ "5x7", "Abcd 888\n", "-----\n" },
		{ "6x14", "AbCd8\n", "AbCd\n", LINEDISP_ALIGN_LEFT },
		{ "5x7", "3.1415926\n", "3.1415\n", LINEDISP_ALIGN_LEFT },
	};
	struct display *a = new_display(test, "sure-3216", 1);
	struct display *b = new_display(test, "sure-3216", 1);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		display_init(a, "sure-3216", 1);
		display_init(b, "sure-3216", 1);
		a->layer->scroll.step_ms = 0;
		b->layer->align = cases[i].align;
		display_set_font(a, cases[i].font);
		display_set_font(b, cases[i].font);
		show(test, a, cases[i].text);
		show(test, b, cases[i].same_as);
		KUNIT_EXPECT_TRUE_MSG(test, display_same(a, b), "case %u", i);
	}
}

static void a_scroll_that_is_stopped_cuts_no_number(struct kunit *test)
{
	static const struct {
		const char *text;
		unsigned int frames;
		const char *stopped, *around_a_cell;
	} cases[] = {
		{ "T 12345\n", 3, "----:0", "A---:1" }, { "T 12345\n", 5, "----:0", "A---:1" },
		{ "T -1234\n", 4, "----:0", "A---:1" }, { "T 1.23456\n", 4, "----:0", "A---:1" },
		{ "T 1.23456\n", 3, "1234:0", "A234:1" }, { "T 1234 C\n", 3, "1234:0", "A234:1" },
		{ "12 AbC\n", 7, "----:1", "A---:1" }, { "12 AbC\n", 8, "__12:1", "A_12:1" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct sign stopped = sign_start(test, LOOP, LEFT, cases[i].text);
		struct sign patched = sign_start(test, LOOP, LEFT, cases[i].text);

		film(&stopped, cases[i].frames);
		stopped.display->layer->scroll.step_ms = 0;
		sign_set(&stopped, LOOP, LEFT);
		KUNIT_EXPECT_STREQ_MSG(test, film(&stopped, 2), cases[i].stopped, "case %u", i);

		film(&patched, cases[i].frames);
		show(test, patched.display, "\e[1GA");
		KUNIT_EXPECT_STREQ_MSG(test, film(&patched, 2), cases[i].around_a_cell, "%u", i);
	}
}

static void a_pause_cuts_no_number(struct kunit *test)
{
	struct sign sign = sign_start(test, BOUNCE, LEFT, "T 12345\n");

	sign.display->layer->scroll.pause_ms = 2000;
	sign_set(&sign, BOUNCE, LEFT);
	expect_film(&sign, "----:0 T_12:0");
	KUNIT_EXPECT_EQ(test, sign.now, 2000);
	expect_film(&sign, "T_12:0 _123:0 1234:0 ----:1 2345:1 1234:1");
	KUNIT_EXPECT_EQ(test, sign.now, 3500 + 2000 + 500);
}

static void a_part_of_a_number_alone_follows_a_step_of_dashes(struct kunit *test)
{
	static const struct {
		unsigned int direction;
		const char *text, *frames;
	} cases[] = {
		{ LEFT, "12345 rpm\n", "----:0 1234:0 2345:0" },
		{ LEFT, " -12345\n", "----:0 _-12:0" }, { LEFT, "1.234e10\n", "----:0 1234:0" },
		{ RIGHT, "T 12345\n", "----:0 2345:0 1234:0" },
		{ LEFT, "T 12345\n", "T_12:0 _123:0" }, { LEFT, "1234 rpm\n", "1234:0 234_:0" },
		{ LEFT, "3.14159\n", "3141:0 1415:0" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct sign sign = sign_start(test, LOOP, cases[i].direction, cases[i].text);

		expect_film(&sign, cases[i].frames);
	}
}

static void on_pixels_dashes_lead_in_and_fill_a_pause(struct kunit *test)
{
	static const char *const fonts[] = { "seg7", "5x7", "6x14" };
	struct display *display = new_display(test, "sure-3216", 1);
	const char *dashes;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(fonts); i++) {
		display_init(display, "sure-3216", 1);
		display_set_font(display, fonts[i]);
		show(test, display, i == 1 ? "-----" : "----");
		dashes = picture_at(test, display, 0);

		show(test, display, "1234567 rpm");
		KUNIT_EXPECT_STREQ(test, picture_at(test, display, 0), dashes);
		KUNIT_EXPECT_EQ(test, display->next, 500);
		KUNIT_EXPECT_STRNEQ(test, picture_at(test, display, 500), dashes);

		display->layer->scroll.pause_ms = 900;
		show(test, display, "T 1234567");
		KUNIT_EXPECT_STREQ(test, picture_at(test, display, 1000), dashes);
		KUNIT_EXPECT_EQ(test, display->next, 1900);
	}
}

static void cells_that_are_pushed_out_leave_no_other_number(struct kunit *test)
{
	struct display *display = new_display(test, "sure-2416", 1);
	struct display *other = new_display(test, "sure-2416", 1);

	show(test, other, "----");
	show(test, display, "\e[1GWM18");
	KUNIT_EXPECT_TRUE(test, display_same(display, other));

	/* Four strokes become three cells of this font. */
	show(test, display, "\e[1G1234");
	display_set_font(display, "6x14");
	display_set_font(other, "6x14");
	show(test, other, "---");
	KUNIT_EXPECT_TRUE(test, display_same(display, other));

	show(test, display, "\e[1G5");
	show(test, other, "\e[1G523");
	KUNIT_EXPECT_TRUE(test, display_same(display, other));
}

static struct kunit_case number_cases[] = {
	KUNIT_CASE(a_colon_finds_a_colon_of_the_board),
	KUNIT_CASE(spaces_give_way_as_far_as_needed),
	KUNIT_CASE(without_scrolling_a_cut_number_is_dashes),
	KUNIT_CASE(on_pixels_the_same_holds),
	KUNIT_CASE(a_scroll_that_is_stopped_cuts_no_number),
	KUNIT_CASE(cells_that_are_pushed_out_leave_no_other_number),
	KUNIT_CASE(a_pause_cuts_no_number),
	KUNIT_CASE(a_part_of_a_number_alone_follows_a_step_of_dashes),
	KUNIT_CASE(on_pixels_dashes_lead_in_and_fill_a_pause),
	{}
};

static struct kunit_suite number_suite = {
	.name = "linedisp_number",
	.test_cases = number_cases,
};

kunit_test_suite(number_suite);
