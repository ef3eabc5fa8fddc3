// SPDX-License-Identifier: GPL-2.0-only
/* Numbers and times, which are shown whole or not at all. */
#include <linux/kernel.h>

#include "support.h"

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
		/* No part of a digit */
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

static struct kunit_case number_cases[] = {
	KUNIT_CASE(a_colon_finds_a_colon_of_the_board),
	KUNIT_CASE(spaces_give_way_as_far_as_needed),
	KUNIT_CASE(without_scrolling_a_cut_number_is_dashes),
	KUNIT_CASE(on_pixels_the_same_holds),
	{}
};

static struct kunit_suite number_suite = {
	.name = "linedisp_number",
	.test_cases = number_cases,
};

kunit_test_suite(number_suite);
