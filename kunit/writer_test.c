// SPDX-License-Identifier: GPL-2.0-only
/* Which line a write shows, and which writes are refused. */
#include <linux/errno.h>
#include <linux/string.h>

#include "support.h"

#define CLOSE	""

/* A write or a close, and the message after it. A table ends with an empty entry. */
struct step {
	const char *write;
	const char *message;
};

static void expect_steps_of(struct kunit *test, bool hurries, const struct step *steps)
{
	struct display *display = new_display(test, "7seg", 1);
	unsigned int i;

	show(test, display, "old\n");
	display->hurries = hurries;
	for (i = 0; steps[i].write; i++) {
		int ret = *steps[i].write ? put(display, steps[i].write) : display_close(display);

		KUNIT_EXPECT_EQ_MSG(test, ret, 0, "step %u", i);
		KUNIT_EXPECT_STREQ_MSG(test, message(test, display), steps[i].message,
				       "step %u", i);
	}
}

static void expect_steps(struct kunit *test, const struct step *steps)
{
	expect_steps_of(test, false, steps);
}

static void the_last_line_that_is_not_empty_is_shown(struct kunit *test)
{
	static const struct step steps[] = {
		{ "1\n", "1" }, { "2\r", "2" }, { "3\r\n", "3" }, { "4\f", "4" },
		{ "5\n6\r\n7\n\n\r\n", "7" }, { "\n8\n\e[0m\n", "8" }, { "9\n \r", "9" },
		{}
	};

	expect_steps(test, steps);
}

static void a_line_end_alone_clears_unless_it_ends_text(struct kunit *test)
{
	static const struct step steps[] = {
		{ "\n", "" },
		{ "1", "1" }, { "\n", "1" }, { "\n", "" },
		{ "2\r", "2" }, { "\n", "2" }, { "\r\n", "" },
		{ "3", "3" }, { "\r", "3" }, { "\n", "3" }, { "\f", "" },
		{}
	};

	expect_steps(test, steps);
}

static void an_empty_line_right_after_text_belongs_to_it(struct kunit *test)
{
	static const struct step steps[] = {
		{ "12\n", "12" }, { "\n", "12" }, { "\r\n", "12" }, { "  \r\n", "12" },
		{ CLOSE, "12" }, { "\n", "" },
		/* These are meant to clear. */
		{ "3\n", "3" }, { "\e[2K\n", "" }, { "\r4", "4" }, { "\r \r", "" },
		{}
	};

	expect_steps_of(test, true, steps);
}

static void an_edit_ends_the_wait_of_a_tail(struct kunit *test)
{
	static const struct step steps[] = {
		{ "go\n10", "go" }, { "\b\b11", "11" }, { "\b\b12", "12" },
		{ "\ngo\n10", "go" }, { "\e[2D11", "11" },
		{ "\ngo\nA\e710", "go" }, { "\e811", "A11" },
		/* Not one in the middle of a pipe's block */
		{ "\ngo\n1", "go" }, { "0\b\b1", "go" },
		{}
	};

	expect_steps(test, steps);
}

static void a_full_screen_program_is_refused_for_good(struct kunit *test)
{
	struct display *display = new_display(test, "7seg", 1);

	show(test, display, "old\n");
	KUNIT_EXPECT_EQ(test, put(display, "\e[?1049h\e[1;2"), 0);
	KUNIT_EXPECT_EQ(test, put(display, "4r\e[H\e[2J21.5\e[24;80H"), -EINVAL);
	KUNIT_EXPECT_EQ(test, put(display, "\r2\n"), -EINVAL);
	KUNIT_EXPECT_EQ(test, display_close(display), 0);
	KUNIT_EXPECT_STREQ(test, message(test, display), "old");

	show(test, display, "\e[r\e[?6r12\n");
	EXPECT_DIGITS(test, display, 0, "00 00 06 5B");
}

static void unended_text_shows_at_once_and_grows(struct kunit *test)
{
	static const struct step steps[] = {
		{ "1", "1" }, { "2", "12" }, { ":34\n", "12:34" }, { "5", "5" }, { CLOSE, "5" },
		{ "6", "6" }, { "\r7%", "7%" }, { "\r8%", "8%" },
		{}
	};

	expect_steps(test, steps);
}

static void a_tail_after_a_line_waits(struct kunit *test)
{
	static const struct step steps[] = {
		{ "100\n10", "100" }, { "1", "100" }, { "\n10", "101" }, { "2\n", "102" },
		{ "103\r10", "103" }, { CLOSE, "10" },
		{ "104\r\n10", "104" }, { "5\r", "105" }, { "\n10", "105" }, { CLOSE, "10" },
		{}
	};

	expect_steps(test, steps);
}

static void half_a_character_waits(struct kunit *test)
{
	static const struct step steps[] = {
		{ "\xef", "old" }, { "\xbb", "old" }, { "\xbf", "old" }, { "\n", "" },
		{ "5\xe2", "5" }, { "\x84", "5" }, { "\x83", "5\u2103" }, { CLOSE, "5\u2103" },
		{ "caf\xc3", "caf" }, { CLOSE, "caf\xc3" },
		{}
	};

	expect_steps(test, steps);
}

static void escapes_alone_are_an_empty_message(struct kunit *test)
{
	static const struct step steps[] = {
		{ CLOSE, "old" },
		{ "1\n\e[0m", "1" }, { CLOSE, "1" },
		{ "\e[0m", "1" }, { CLOSE, "" },
		{ "2\n", "2" }, { CLOSE, "2" }, { "\e[H", "2" }, { CLOSE, "" },
		{}
	};

	expect_steps(test, steps);
}

static void a_line_of_spaces_is_an_empty_one(struct kunit *test)
{
	static const struct step steps[] = {
		{ "21.5\n   \r\n", "21.5" }, { "1\r\n\t\u00a0\r\n", "1" }, { "2\n  ", "2" },
		{ CLOSE, "2" }, { "  \r\n", "" },
		{ "3\n", "3" }, { "    ", "" }, { "4\n", "    4" },
		{ "\r5", "5" }, { "\r  \r", "" }, { "\r   \r6", "6" },
		{}
	};

	expect_steps(test, steps);
}

static void escapes_alone_make_nothing_wait(struct kunit *test)
{
	static const struct step steps[] = {
		{ "\e[2K\r1", "1" }, { "\e[2K\r2", "2" }, { "\e[K\r3", "3" },
		{ "\e[?25l\r4", "4" }, { "\n\e[0m", "4" }, { "5", "\e[0m5" },
		{ "\n6\n\e[2K", "" }, { "7", "7" },
		/* A pipe's block may end anywhere: the erasure waits with its half line. */
		{ "\n\e[2K100\n\e[2K10", "100" }, { "1\e[2K\r102\e[2K\r10", "102" },
		{ "3\n", "103" },
		{}
	};

	expect_steps(test, steps);
}

static void a_failed_write_can_be_tried_again(struct kunit *test)
{
	static const struct {
		const char *before, *failed, *message;
	} cases[] = {
		{ "0\n", "12", "12" }, { "1", "2", "12" }, { "1", "2\n", "12" },
		{ "0\n1", "2\n3", "12" }, { "123", "\b4", "124" }, { "\e[1G1", "2\e[4G4", "12 4" },
	};
	struct display *display = new_display(test, "7seg", 1);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		display_init(display, "7seg", 1);
		put(display, cases[i].before);
		put(display, cases[i].failed);
		linedisp_writer_undo(display->writer);
		KUNIT_EXPECT_EQ(test, put(display, cases[i].failed), 0);
		KUNIT_EXPECT_STREQ_MSG(test, message(test, display), cases[i].message, "%u", i);
	}
}

static void a_line_may_have_4095_bytes(struct kunit *test)
{
	struct display *display = new_display(test, "7seg", 1);
	char *line = memset(new_zeroed(test, 4098), '8', 4096);

	line[4096] = '\n';
	show(test, display, "old\n");
	KUNIT_EXPECT_EQ(test, put(display, line), -EMSGSIZE);
	KUNIT_EXPECT_STREQ(test, message(test, display), "old");

	KUNIT_EXPECT_EQ(test, put(display, line + 1), 0);
	KUNIT_EXPECT_EQ(test, display->layer->message.text.len, 4095);
}

static void the_rest_of_a_long_line_is_refused_too(struct kunit *test)
{
	struct display *display = new_display(test, "7seg", 1);
	char *line = memset(new_zeroed(test, 4097), '8', 4096);

	show(test, display, "old\n");
	KUNIT_EXPECT_EQ(test, put(display, line), -EMSGSIZE);
	KUNIT_EXPECT_EQ(test, put(display, "12"), -EMSGSIZE);
	KUNIT_EXPECT_EQ(test, put(display, "\n"), 0);
	KUNIT_EXPECT_STREQ(test, message(test, display), "old");

	KUNIT_EXPECT_EQ(test, put(display, line), -EMSGSIZE);
	KUNIT_EXPECT_EQ(test, put(display, "34\n"), -EMSGSIZE);
	KUNIT_EXPECT_EQ(test, put(display, "56\n"), 0);
	KUNIT_EXPECT_STREQ(test, message(test, display), "56");
}

static void what_is_not_utf8_is_refused(struct kunit *test)
{
	static const char *const lines[] = {
		"21\xb0\n", "caf\xe9s\n", "\xcf\xf0\xe8\xe2\xe5\xf2\n", "1\n\xb0\n2\n",
		"\377\3761\n", "\xfe\xff\n",
		"\xc0\xb0\n", "\xe0\x80\xb0\n",		/* an overlong 0 */
		"\xed\xa0\xb0\n",			/* a surrogate */
		"\xf4\x96\xb0\xb0\n",			/* past the last code point */
		/* Their rest could not make these a character. */
		"1\xc0\n", "1\xe0\x80\n", "1\xed\xa0\n", "1\xf4\x90\n", "1\xf5\n", "1\xb0",
		"\xc3\xa9\xa9\n", "\xc3\xc3\xa9\n", "\xc3\b1\n", "\xc3\e[m\n", "\e]0;\xe9t\a1\n",
	};
	struct display *display = new_display(test, "7seg", 1);
	unsigned int i;

	show(test, display, "old\n");
	for (i = 0; i < ARRAY_SIZE(lines); i++) {
		KUNIT_EXPECT_EQ_MSG(test, put(display, lines[i]), -EILSEQ, "line %u", i);
		KUNIT_EXPECT_EQ(test, display_close(display), 0);
		KUNIT_EXPECT_STREQ_MSG(test, message(test, display), "old", "line %u", i);
	}
}

static void the_rest_of_a_line_that_is_not_utf8_is_refused_too(struct kunit *test)
{
	struct display *display = new_display(test, "7seg", 1);

	show(test, display, "old\n");
	KUNIT_EXPECT_EQ(test, put(display, "21\xb0"), -EILSEQ);
	KUNIT_EXPECT_EQ(test, put(display, "5\n"), -EILSEQ);
	KUNIT_EXPECT_STREQ(test, message(test, display), "old");
	KUNIT_EXPECT_EQ(test, put(display, "22\n"), 0);
	KUNIT_EXPECT_STREQ(test, message(test, display), "22");
}

static void a_refused_byte_does_not_hold_back_the_line_after_it(struct kunit *test)
{
	struct display *display = new_display(test, "7seg", 1);

	KUNIT_EXPECT_EQ(test, put(display, "\e[9G1\xc2"), -ERANGE);
	KUNIT_EXPECT_EQ(test, put(display, "\xb0\r1\e[3G\e["), -ERANGE);
	KUNIT_EXPECT_EQ(test, put(display, "H"), 0);
}

static void half_a_character_at_the_end_of_a_line_is_unknown(struct kunit *test)
{
	static const struct text_case cases[] = {
		{ "1\xc2\n", "00 00 06 49" }, { "2\xe2\x84\r\n", "00 00 5B 49" },
		{ "3\xf0\x9f\x98", "00 00 4F 49" }, { "4\xe0\n", "00 00 66 49" },
		{ "5\xed\n", "00 00 6D 49" }, { "\xf4\n", "49 00 00 00" },
		{ "\e[2G\xc2\n", "49 49 00 00" },
		{}
	};

	expect_cases(test, new_display(test, "7seg", 1), cases);
}

static struct kunit_case writer_cases[] = {
	KUNIT_CASE(the_last_line_that_is_not_empty_is_shown),
	KUNIT_CASE(a_line_end_alone_clears_unless_it_ends_text),
	KUNIT_CASE(an_empty_line_right_after_text_belongs_to_it),
	KUNIT_CASE(an_edit_ends_the_wait_of_a_tail),
	KUNIT_CASE(a_full_screen_program_is_refused_for_good),
	KUNIT_CASE(unended_text_shows_at_once_and_grows),
	KUNIT_CASE(a_tail_after_a_line_waits),
	KUNIT_CASE(half_a_character_waits),
	KUNIT_CASE(escapes_alone_are_an_empty_message),
	KUNIT_CASE(a_line_of_spaces_is_an_empty_one),
	KUNIT_CASE(escapes_alone_make_nothing_wait),
	KUNIT_CASE(a_failed_write_can_be_tried_again),
	KUNIT_CASE(a_line_may_have_4095_bytes),
	KUNIT_CASE(the_rest_of_a_long_line_is_refused_too),
	KUNIT_CASE(what_is_not_utf8_is_refused),
	KUNIT_CASE(the_rest_of_a_line_that_is_not_utf8_is_refused_too),
	KUNIT_CASE(a_refused_byte_does_not_hold_back_the_line_after_it),
	KUNIT_CASE(half_a_character_at_the_end_of_a_line_is_unknown),
	{}
};

static struct kunit_suite writer_suite = {
	.name = "linedisp_writer",
	.test_cases = writer_cases,
};

kunit_test_suite(writer_suite);
