// SPDX-License-Identifier: GPL-2.0-only
/* The values of attributes and parameters. */
#include <linux/errno.h>

#include "../core/text/parse.h"
#include "support.h"

/* A case without digits is refused. */
static void expect_segments(struct kunit *test, const char *board, const struct text_case *entry)
{
	struct linedisp_patch *patch = new_zeroed(test, sizeof(*patch));
	struct display *display = new_display(test, board, 1);

	for (; entry->text; entry++) {
		int ret = linedisp_parse_segments(patch, &display->layer->face.grid, entry->text);
		int expected = entry->digits ? 0 : -EINVAL;

		KUNIT_EXPECT_EQ_MSG(test, ret, expected, "%s", entry->text);
		if (ret || !entry->digits)
			continue;

		show(test, display, "88:88\n");
		linedisp_layer_patch(display->layer, patch);
		EXPECT_DIGITS(test, display, 0, entry->digits);
	}
}

static void segments_are_hex_words(struct kunit *test)
{
	static const struct text_case seg7[] = {
		{ "06 5b 4F ff\n", "06 5B 4F FF" }, { " 0x1\t80", "01 80 00 00" },
		{ "" }, { "\n" }, { "100" }, { "1 2 3 4 5" }, { "1 g" }, { "-1" }, { "1,2" },
		{ "100000001" },
		{}
	};
	static const struct text_case seg14[] = {
		{ "7fff 80 4000\n", "7FFF 80 4000 00" }, { "8000" },
		{}
	};

	expect_segments(test, "7seg", seg7);
	expect_segments(test, "14seg", seg14);
}

static void blink_rates_are_decimal_hertz(struct kunit *test)
{
	static const struct {
		const char *text;
		int millihertz;
	} cases[] = {
		{ "0\n", 0 }, { "0.0", 0 }, { "0.1", 100 }, { ".5", 500 }, { "2.", 2000 },
		{ "3.14159", 3141 }, { "10", 10000 }, { "010.0000\n", 10000 },
		{ "", -EINVAL }, { ".", -EINVAL }, { "0.099", -EINVAL }, { "0.0001", -EINVAL },
		{ "10.0001", -EINVAL }, { "11", -EINVAL }, { "4294968", -EINVAL },
		{ "-1", -EINVAL }, { "1,5", -EINVAL }, { "1e0", -EINVAL }, { "1 2", -EINVAL },
		{ "2Hz", -EINVAL },
	};
	unsigned int i, rate;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		int result = linedisp_parse_blink_rate(cases[i].text, &rate) ?: (int)rate;

		KUNIT_EXPECT_EQ_MSG(test, result, cases[i].millihertz, "%s", cases[i].text);
	}
}

static void a_digit_order_has_each_digit_once(struct kunit *test)
{
	KUNIT_EXPECT_TRUE(test, linedisp_is_permutation((const u8 *)"\3\1\0\2", 4));
	KUNIT_EXPECT_FALSE(test, linedisp_is_permutation((const u8 *)"\3\1\1\2", 4));
	KUNIT_EXPECT_FALSE(test, linedisp_is_permutation((const u8 *)"\1\2\3\4", 4));
	KUNIT_EXPECT_FALSE(test, linedisp_is_permutation((const u8 *)"\0\101", 2));
}

static struct kunit_case value_cases[] = {
	KUNIT_CASE(segments_are_hex_words),
	KUNIT_CASE(blink_rates_are_decimal_hertz),
	KUNIT_CASE(a_digit_order_has_each_digit_once),
	{}
};

static struct kunit_suite value_suite = {
	.name = "linedisp_value",
	.test_cases = value_cases,
};

kunit_test_suite(value_suite);
