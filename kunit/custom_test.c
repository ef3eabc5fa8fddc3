// SPDX-License-Identifier: GPL-2.0-only
/* Users' descriptions of boards: what is refused, and with which words. */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../core/backend/custom.h"
#include "../core/backend/image.h"
#include "../core/text/parse.h"
#include "support.h"

#define SEVEN	"segment_bits=0:1:2:3:4:5:6"

/* Takes NAME=LIST words, with colons in the lists. */
static struct linedisp_custom *describe(struct kunit *test, const char *words)
{
	struct linedisp_custom *custom = new_zeroed(test, sizeof(*custom));
	char *word, *rest = memcpy(new_zeroed(test, strlen(words) + 1), words, strlen(words));

	custom->given.colon_after = LINEDISP_UNSET;
	custom->given.colon_bit = LINEDISP_UNSET;
	while (*words && (word = strsep(&rest, " "))) {
		const char *name = strsep(&word, "=");
		u32 values[LINEDISP_MAX_LIST];
		int kind, i, count = linedisp_parse_list(word, values, LINEDISP_MAX_LIST);

		KUNIT_ASSERT_GT(test, count, 0);
		if (!strcmp(name, "colon_after"))
			custom->given.colon_after = values[0];
		if (!strcmp(name, "colon_bit"))
			custom->given.colon_bit = values[0];
		for (kind = 0; kind < LINEDISP_LISTS; kind++) {
			struct linedisp_list *list = &custom->given.lists[kind];

			if (strcmp(name, linedisp_list_names[kind].parameter))
				continue;
			for (i = 0; i < count; i++)
				list->item[list->count++] = values[i];
		}
	}
	return custom;
}

static void the_clock_board_can_be_described(struct kunit *test)
{
	struct linedisp_custom *custom =
		describe(test, "digit_bits=0:16:48:64 " SEVEN ":7 colon_after=1 colon_bit=33");
	struct display *display = new_display(test, "7seg", 1);
	const struct linedisp_ram ram = { NULL, 1, 16, 8 };
	u8 image[16];

	KUNIT_ASSERT_EQ(test, linedisp_custom_build(custom, &ram), 0);
	display_init_shape(display, linedisp_board_shape(&custom->board, 1));
	show(test, display, "12:3.4\n");
	display_render(display, 0);
	linedisp_fill_image(image, sizeof(image), &custom->board, 1, &display->frame);
	KUNIT_EXPECT_STREQ(test, hex_bytes(test, image, sizeof(image)),
			   "06 00 5B 00 02 00 CF 00 66");
}

static void a_refusal_names_the_entry(struct kunit *test)
{
	static const struct {
		const char *words;
		const char *says;
	} cases[] = {
		{ "", "needs digit_bits and segment_bits, or column_bits" },
		{ "led_bits=1", "needs digit_bits" },
		{ SEVEN, "digit_bits is missing" },
		{ "digit_bits=0", "segment_bits has 0 entries" },
		{ "digit_bits=0 segment_bits=0:1:2:3:4:5", "segment_bits has 6 entries" },
		{ "digit_bits=0 " SEVEN ":7:8", "segment_bits has 9 entries" },
		{ "digit_bits=0:8:16:24:32:40:48:56:64 " SEVEN, "digit_bits makes 72 digits" },
		{ "digit_bits=0:8 " SEVEN " colon_bit=16", "colon_after is missing" },
		{ "digit_bits=0:8 " SEVEN " colon_after=0", "colon_bit is missing" },
		{ "digit_bits=0:8 " SEVEN " colon_after=2 colon_bit=16", "colon_after is 2" },
		{ "digit_bits=0 " SEVEN " led_bits=8:9:10:11:12", "make 40 LEDs" },
		{ "column_bits=0", "row_bits is missing" },
		{ "row_bits=0 color_bits=0:1", "column_bits is missing" },
		{ "column_bits=0 row_bits=0 color_bits=1", "color_bits has 1 entries" },
		{ "digit_bits=0 " SEVEN " row_bits=8", "digit_bits is for digits and row_bits" },
		{ "column_bits=0 row_bits=0 colon_bit=1", "colon_bit is for digits" },
		{ "column_bits=0 row_bits=0 colon_after=1", "colon_after is for digits" },
		{ "digit_bits=0:8:3 " SEVEN,
		  "both digit_bits[0] + segment_bits[3] and digit_bits[2] + segment_bits[0]" },
		{ "digit_bits=0 " SEVEN " led_bits=8:8", "8 is both led_bits[0] and led_bits[1]" },
		{ "digit_bits=0 " SEVEN " led_bits=9 colon_after=0 colon_bit=9",
		  "bit 9 is both led_bits[0] and colon_bit" },
		{ "column_bits=0:1 row_bits=0:8 color_bits=0:1",
		  "and column_bits[1] + row_bits[0] + color_bits[0]" },
		{ "digit_bits=0:128 " SEVEN, "digit_bits[1] + segment_bits[0] is bit 128" },
		{ "digit_bits=0 " SEVEN ":7", "[7] is bit 7, outside RAM: use bits 0 to 6" },
		{ "digit_bits=0 " SEVEN " led_bits=264", "led_bits[0] is bit 264, outside" },
		{ "digit_bits=0 " SEVEN " colon_after=0 colon_bit=264", "colon_bit is bit 264" },
		{ "column_bits=65535 row_bits=1", "row_bits[0] is bit 65536, outside" },
	};
	const struct linedisp_ram ram = { .boards = 8, .size = 16, .byte_bits = 7 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct linedisp_custom *custom = describe(test, cases[i].words);

		KUNIT_EXPECT_EQ(test, linedisp_custom_build(custom, &ram), -EINVAL);
		KUNIT_EXPECT_TRUE_MSG(test, strstr(custom->refusal.text, cases[i].says), "%s: %s",
				      cases[i].words, custom->refusal.text);
	}
}

static void a_list_is_decimal_numbers_between_colons(struct kunit *test)
{
	static const char *const bad[] = {
		"", ":", "1:", ":1", "1::2", "1,2", "b4", "-1", " 1", "65536",
		"4294967386", "1:2:3:4",
	};
	u32 values[3];
	unsigned int i;

	KUNIT_ASSERT_EQ(test, linedisp_parse_list("0:090:65535", values, 3), 3);
	KUNIT_EXPECT_TRUE(test, values[0] == 0 && values[1] == 90 && values[2] == 65535);
	for (i = 0; i < ARRAY_SIZE(bad); i++)
		KUNIT_EXPECT_EQ_MSG(test, linedisp_parse_list(bad[i], values, 3), -EINVAL, "%s",
				    bad[i]);
}

static struct kunit_case custom_cases[] = {
	KUNIT_CASE(the_clock_board_can_be_described),
	KUNIT_CASE(a_refusal_names_the_entry),
	KUNIT_CASE(a_list_is_decimal_numbers_between_colons),
	{}
};

static struct kunit_suite custom_suite = {
	.name = "linedisp_custom",
	.test_cases = custom_cases,
};

kunit_test_suite(custom_suite);
