// SPDX-License-Identifier: GPL-2.0-only
/* Where the cells and marks of still text go on segment boards. */
#include <linux/errno.h>
#include <linux/string.h>

#include "support.h"

static void numbers_go_right_and_words_left(struct kunit *test)
{
	static const struct text_case cases[] = {
		{ "1234\n", "06 5B 4F 66" }, { "42\n", "00 00 66 5B" },
		{ "-1.5\n", "00 40 86 6D" }, { "+7\n", "00 00 70 07" },
		{ "\u22125\n", "00 00 40 6D" }, { "\e[1;31m7\e[0m\n", "00 00 00 07" },
		{ "22.1\u00b0\n", "5B DB 06 63" }, { "1\u4e2d2\n", "00 06 49 5B" },
		{ "Ab\n", "77 7C 00 00" }, { "dEAd\n", "5E 79 77 5E" }, { " 1\n", "00 06 00 00" },
		{ "\n", "00 00 00 00" },
		{}
	};

	expect_cases(test, new_display(test, "7seg", 1), cases);
}

static void align_overrides_that(struct kunit *test)
{
	static const struct {
		enum linedisp_align align;
		struct text_case cases[3];
	} tables[] = {
		{ LINEDISP_ALIGN_LEFT, { { "42", "66 5B 00 00" }, { "9:05", "EF 3F 6D 00" } } },
		{ LINEDISP_ALIGN_RIGHT, { { "Ab", "00 00 77 7C" }, { "A:b", "00 00 F7 7C" } } },
		{ LINEDISP_ALIGN_CENTER, { { "4.2", "00 E6 5B 00" }, { "A", "00 77 00 00" } } },
	};
	struct display *display = new_display(test, "7seg", 1);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(tables); i++) {
		display->layer->align = tables[i].align;
		expect_cases(test, display, tables[i].cases);
	}
}

static void marks_light_a_free_point_or_the_colon(struct kunit *test)
{
	static const struct text_case cases[] = {
		{ "21,5\n", "00 5B 86 6D" }, { "8.8.8.8.\n", "FF FF FF FF" },
		{ "0...9\n", "BF 80 80 6F" }, { ".5\n", "00 00 80 6D" },
		{ "1\u2026\n", "00 86 80 80" },
		{ "12:34\n", "06 5B : 4F 66" }, { "9:05\n", "00 6F : 3F 6D" },
		{ "1:234\n", "86 5B 4F 66" }, { "12.:34\n", "06 DB : 4F 66" },
		{ "12::34\n", "06 DB : 4F 66" },
		{ ":34\n", "00 00 : 4F 66" }, { ":5\n", "00 00 : 6D 00" },
		{}
	};

	expect_cases(test, new_display(test, "7seg", 1), cases);
}

static void without_a_point_a_mark_takes_a_cell(struct kunit *test)
{
	static const struct text_case big[] = {
		{ "1.5\n", "00 06 08 6D" }, { ".5\n", "00 00 08 6D" },
		{ "12:3\n", "06 5B : 4F 00" },
		{ "12:34\n", "06 5B : 4F 66" }, { ":34\n", "00 00 : 4F 66" },
		{}
	};
	static const struct text_case qwiic[] = {
		{ "123.4\n", "406 DB 8F . E6" }, { "1.23\n", "406 08 DB 8F" },
		{ "12:34\n", "406 DB : 8F E6" },
		{}
	};

	expect_cases(test, new_display(test, "7seg-big", 1), big);
	expect_cases(test, new_display(test, "qwiic", 1), qwiic);
}

static void several_boards_are_one_line(struct kunit *test)
{
	static const struct text_case cases[] = {
		{ "12:3456:78\n", "06 5B : 4F 66 6D 7D : 07 7F" },
		{ "12:34:56\n", "00 00 06 DB 4F 66 : 6D 7D" },
		{}
	};

	expect_cases(test, new_display(test, "7seg", 2), cases);
}

static void upside_down_a_point_is_the_next_digits(struct kunit *test)
{
	static const struct text_case cases[] = {
		{ "1234\n", "74 79 5B 30" }, { "12:34\n", "74 79 : 5B 30" },
		{ "1.234\n", "74 79 DB 30" }, { "123.4\n", "F4 79 5B 30" },
		/* No LED follows the last cell. */
		{ "12.\n", "80 5B 30 00" },
		{}
	};
	struct display *display = new_display(test, "7seg", 1);

	KUNIT_EXPECT_EQ(test, linedisp_output_rotate(&display->output, 180), 0);
	KUNIT_EXPECT_EQ(test, linedisp_output_rotate(&display->output, 90), -EINVAL);
	KUNIT_EXPECT_EQ(test, linedisp_output_rotate(&display->output, 360), -EINVAL);
	expect_cases(test, display, cases);
}

static void turning_swaps_opposite_segments(struct kunit *test)
{
	/* a b c d e f g1 g2 h i j k l m */
	static const u8 opposite[] = { 3, 4, 5, 0, 1, 2, 7, 6, 13, 12, 11, 10, 9, 8 };
	unsigned int bit, turn = LINEDISP_FLIP_SIDES | LINEDISP_FLIP_ENDS;

	for (bit = 0; bit < 14; bit++)
		KUNIT_EXPECT_EQ(test, linedisp_flip_pattern(BIT(bit), turn, true),
				BIT(opposite[bit]));
	for (bit = 0; bit < 6; bit++)
		KUNIT_EXPECT_EQ(test, linedisp_flip_pattern(BIT(bit), turn, false),
				BIT(opposite[bit]));
	KUNIT_EXPECT_EQ(test, linedisp_flip_pattern(0x40, turn, false), 0x40);
}

static void digit_order_names_the_digit_of_each_cell(struct kunit *test)
{
	struct display *display = new_display(test, "mux", 4);

	memcpy(display->output.mounting.digit_order, "\1\2\3\0", 4);
	linedisp_output_mount(&display->output);
	show(test, display, "1.234\n");
	EXPECT_DIGITS(test, display, 0, "66 86 5B 4F");
}

static void positioned_writes_keep_the_other_cells(struct kunit *test)
{
	static const struct text_case cases[] = {
		{ "8.8.:8.8.\n", "FF FF : FF FF" },
		{ "\e[4G1\n", "FF FF : FF 06" },
		{ "\e[1G23\n", "5B 4F FF 06" },
		{ "\e[3G:4\n", "5B 4F : 66 06" },
		{ "\e[G5\n\e[0m\e[4G6.\n", "6D 4F : 66 FD" },
		{ "\e[2G\n", "6D 4F : 66 FD" },
		{ "\e[1G1\n42\n\e[1GA\n", "77 00 66 5B" },
		{}
	};

	expect_cases(test, new_display(test, "7seg", 1), cases);
}

static void positioned_writes_read_back_as_one_line(struct kunit *test)
{
	struct display *display = new_display(test, "7seg", 2);

	show(test, display, "\e[2G1:\u00b0.\n\e[5G\e[9p\u4e2d\n");
	KUNIT_EXPECT_STREQ(test, message(test, display), " 1:\u00b0. \e[9p\ufffd");
}

static void positioned_writes_must_fit(struct kunit *test)
{
	static const char *const lines[] = {
		"\e[5G\n", "\e[4G12\n", "\e[4G1..\n", "\e[65537G1\n", "\e[1G9\n\e[2G1234\n",
	};
	struct display *display = new_display(test, "7seg", 1);
	unsigned int i;

	show(test, display, "1234\n");
	for (i = 0; i < ARRAY_SIZE(lines); i++) {
		KUNIT_EXPECT_EQ_MSG(test, put(display, lines[i]), -ERANGE, "line %u", i);
		EXPECT_DIGITS(test, display, 0, "06 5B 4F 66");
	}
}

static struct kunit_case layout_cases[] = {
	KUNIT_CASE(numbers_go_right_and_words_left),
	KUNIT_CASE(align_overrides_that),
	KUNIT_CASE(marks_light_a_free_point_or_the_colon),
	KUNIT_CASE(without_a_point_a_mark_takes_a_cell),
	KUNIT_CASE(several_boards_are_one_line),
	KUNIT_CASE(upside_down_a_point_is_the_next_digits),
	KUNIT_CASE(turning_swaps_opposite_segments),
	KUNIT_CASE(digit_order_names_the_digit_of_each_cell),
	KUNIT_CASE(positioned_writes_keep_the_other_cells),
	KUNIT_CASE(positioned_writes_read_back_as_one_line),
	KUNIT_CASE(positioned_writes_must_fit),
	{}
};

static struct kunit_suite layout_suite = {
	.name = "linedisp_layout",
	.test_cases = layout_cases,
};

kunit_test_suite(layout_suite);
