// SPDX-License-Identifier: GPL-2.0-only
/* Tabs, backspaces and the escapes that move and erase. */
#include <linux/errno.h>
#include <linux/string.h>

#include "support.h"

#define OLD	"8.8.:8.8.\n"

/* Makes the writes in @text, which a '|' parts, and leaves the file open. */
static int put_pieces(struct display *display, const char *text)
{
	int ret = 0;

	while (*text) {
		size_t len = strcspn(text, "|");

		ret = display_write(display, text, len);
		text += len + !!text[len];
	}
	return ret;
}

static void expect_over_eights(struct kunit *test, const struct text_case *cases)
{
	struct display *display = new_display(test, "7seg", 1);

	for (; cases->text; cases++) {
		show(test, display, OLD);
		KUNIT_EXPECT_EQ(test, put_pieces(display, cases->text), 0);
		KUNIT_EXPECT_STREQ_MSG(test, digits_at(test, display, 0), cases->digits, "for %*pE",
				       (int)strlen(cases->text), cases->text);
		display_close(display);
	}
}

static void tabs_and_backspaces_join_no_numbers(struct kunit *test)
{
	static const struct text_case cases[] = {
		{ "1\t5\n", "00 06 00 6D" }, { "1\e[2C5\n", "06 00 00 6D" },
		{ "10\b\b11\n", "00 00 06 06" }, { "10|\b\b11", "00 00 06 06" },
		{ "12|\b \b", "00 00 00 06" }, { "1|\b", "00 00 00 00" },
		{ "\b\b7\n", "00 00 00 07" }, { "1.\b2\n", "00 00 06 5B" },
		{ "1\u00b0\b2\n", "00 00 06 5B" }, { "1e\u0301\b2\n", "00 00 06 5B" },
		{ "1\u2026\b2\n", "00 00 06 5B" }, { "\u00df\u00a9\e[2D7\n", "00 00 00 07" },
		{ "\e[1G1.2.3\b\b\b:4\n", "86 00 : 66 FF" },
		{ "1\e[73p\b2\n", "00 00 06 5B" }, { "1\e[1m2\e[m\b3\n", "00 00 06 4F" },
		{ "100\e[2D23\n", "00 06 5B 4F" }, { "100|\e[1000D7", "00 00 00 07" },
		{ "A\e712|\e834", "77 4F 66 00" }, { "\e[s12|\e[u34", "00 00 4F 66" },
		{ "\e[2G12|\b", "FF 06 00 FF" }, { "\e[2G12\b\b\b3\n", "FF 4F 00 FF" },
		{}
	};

	expect_over_eights(test, cases);
}

static void erasing_leaves_no_stale_digits(struct kunit *test)
{
	static const struct text_case cases[] = {
		{ "\e[K", "00 00 00 00" }, { "12|\r\e[K", "00 00 00 00" },
		{ "12\e[K", "00 00 06 5B" }, { "\e[K12\e[K3\n", "00 06 5B 4F" },
		{ "\e[1G7\e[K\n", "07 00 00 00" }, { "\e[3G\e[K", "FF FF : 00 00" },
		{ "\e[1G1\e[0K.5\n", "86 6D 00 00" }, { "\e[2G7|\e[J", "FF 07 00 00" },
		{ "\e[2G\e[1K", "00 00 FF FF" }, { "12\e[1K\r3", "00 00 06 5B" },
		{ "12|\e[1K\r3", "00 00 00 4F" },
		{ "12|\e[2K", "00 00 00 00" }, { "\e[2K\e[1G7\n", "07 00 00 00" },
		{ "12\e[H\e[2J34\n", "00 00 4F 66" }, { "12\e[H\e[2J34", "00 00 4F 66" },
		{ "12\n|\e[H\e[2J\e[3J", "00 00 00 00" }, { "12\n\e[H\e[J", "00 00 00 00" },
		{ "12\ec", "00 00 00 00" }, { "12\e[3J", "00 00 06 5B" },
		{ "12|\e[|2|K", "00 00 00 00" },
		{}
	};

	expect_over_eights(test, cases);
}

static void the_cursor_moves_anywhere_in_a_line(struct kunit *test)
{
	static const struct text_case cases[] = {
		{ "12\e[H", "00 00 06 5B" }, { "12\e[H|\n", "00 00 06 5B" },
		{ "\r12\e[H", "00 00 06 5B" },
		{ "12|\e[H3", "00 00 00 4F" }, { "12|\e[1;1H3", "00 00 00 4F" },
		{ "12|\e[A3", "00 00 00 4F" }, { "\e[1;3H3", "FF FF : 4F FF" },
		{ "\e[1G12|\e[1G34", "4F 66 FF FF" }, { "\e[4G1\e[1G2\n", "5B FF : FF 06" },
		{ "\e[1G1\e[2C2\n", "06 FF : FF 5B" },
		{ "1\e[3G2\n", "06 00 5B 00" }, { "12|\e[1G3", "4F 5B 00 00" },
		{ "AbCdEF\e[G|12", "00 00 06 5B" },
		/* Half a line, although it has moved on */
		{ "\e[1G1\e[4G2\n\e[1G3\e[4G", "06 FF : FF 5B" },
		{}
	};

	expect_over_eights(test, cases);
}

static void a_refused_meter_recovers_with_its_next_value(struct kunit *test)
{
	static const struct text_case cases[] = {
		{ "\e[1G12345|\e[1G12", "06 5B FF FF" }, { "\e[1G12345|\e[H12", "00 00 06 5B" },
		{ "\e[1G|12345\e[1G|12\e[1G", "06 5B FF FF" },
		{ "\e[2K\e[1G12345|\e[K|\n", "FF FF : FF FF" },
		{}
	};
	struct display *display = new_display(test, "7seg", 1);

	expect_over_eights(test, cases);
	KUNIT_EXPECT_EQ(test, put(display, "12345\e[2G9\n"), -ERANGE);
}

static void style_and_colour_outlast_an_edit(struct kunit *test)
{
	static const char *const lines[] = {
		"\e[5;32m1\e[2K7\n", "\e[5;32m\e[1G1\e[1G7\n", "1\e[5;32m\b7\n",
		"\e[31m1\e[32m\e[1z\e[H7\n",
	};
	struct display *display = new_display(test, "mux", 1);
	const struct linedisp_glyph *glyph = &display->layer->cells[0].glyph;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lines); i++) {
		show(test, display, OLD);
		show(test, display, lines[i]);
		display_render(display, 0);
		KUNIT_EXPECT_TRUE_MSG(test, glyph->code == '7' && glyph->ink.style == 1 &&
				      glyph->ink.color == LINEDISP_GREEN, "line %u", i);
	}
}

static void a_meter_never_fills_its_line(struct kunit *test)
{
	static const char *const updates[] = {
		"\b\b12", "\e[1G12", "\e[2K12", "\e[H\e[31m12\e[0m\e[K", "\b\b\e[5m12\e[0m",
		"\e812",
	};
	struct display *display = new_display(test, "mux", 2);
	unsigned int i, n;

	for (i = 0; i < ARRAY_SIZE(updates); i++) {
		for (n = 0; n < LINEDISP_MAX_LINE / 2 + 1; n++)
			KUNIT_ASSERT_EQ_MSG(test, put(display, updates[i]), 0, "meter %u", i);
		EXPECT_DIGITS(test, display, 0, "06 5B");
		display_close(display);
	}
}

static void pixels_are_edited_alike(struct kunit *test)
{
	static const char *const pairs[][2] = {
		{ "1\t5\n", "1 5\n" }, { "10\b\b11\n", "11\n" }, { "12\e[H\e[2J34\n", "34\n" },
		{ "\e[1G7\e[K\n", "\e[1G7   \r\n" }, { "\e[1G12|\e[1G34", "\e[1G34\n" },
		{ "12\n|\e[2J", "\n" },
	};
	struct display *edited = new_display(test, "sure-3216", 1);
	struct display *plain = new_display(test, "sure-3216", 1);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pairs); i++) {
		show(test, edited, OLD);
		show(test, plain, OLD);
		KUNIT_EXPECT_EQ(test, put_pieces(edited, pairs[i][0]), 0);
		show(test, plain, pairs[i][1]);
		KUNIT_EXPECT_TRUE_MSG(test, display_same(edited, plain), "pair %u", i);
		display_close(edited);
	}
}

static struct kunit_case terminal_cases[] = {
	KUNIT_CASE(tabs_and_backspaces_join_no_numbers),
	KUNIT_CASE(erasing_leaves_no_stale_digits),
	KUNIT_CASE(the_cursor_moves_anywhere_in_a_line),
	KUNIT_CASE(a_refused_meter_recovers_with_its_next_value),
	KUNIT_CASE(style_and_colour_outlast_an_edit),
	KUNIT_CASE(a_meter_never_fills_its_line),
	KUNIT_CASE(pixels_are_edited_alike),
	{}
};

static struct kunit_suite terminal_suite = {
	.name = "linedisp_terminal",
	.test_cases = terminal_cases,
};

kunit_test_suite(terminal_suite);
