// SPDX-License-Identifier: GPL-2.0-only
/* The segment fonts, characters and escape sequences. */
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../core/text/escape.h"
#include "support.h"

static u16 pattern_of(u8 code, bool seg14)
{
	struct linedisp_map map;

	linedisp_map_init(&map, seg14);
	return linedisp_map_glyph(&map, &(struct linedisp_glyph){ .code = code });
}

static void every_printable_character_has_a_glyph(struct kunit *test)
{
	u8 code;

	KUNIT_EXPECT_EQ(test, pattern_of(' ', false), 0);
	for (code = '!'; code <= '~'; code++) {
		u16 pattern = pattern_of(code, false) ^ (code == '!' ? LINEDISP_SEG7_POINT : 0);

		KUNIT_EXPECT_TRUE_MSG(test, pattern && pattern < 0x80 && pattern != 0x49,
				      "%c is %#x", code, pattern);
	}
}

static void hex_digits_all_differ(struct kunit *test)
{
	static const char digits[] = "0123456789abcdefABCDEF";
	const char *a, *b;

	for (a = digits; *a; a++) {
		for (b = a + 1; *b; b++) {
			if (tolower(*a) == tolower(*b))
				continue;
			KUNIT_EXPECT_NE_MSG(test, pattern_of(*a, false), pattern_of(*b, false),
					    "%c and %c", *a, *b);
			KUNIT_EXPECT_NE_MSG(test, pattern_of(*a, true), pattern_of(*b, true),
					    "%c and %c", *a, *b);
		}
	}
}

static void only_o_and_s_look_like_digits(struct kunit *test)
{
	u8 code, digit;

	for (code = '!'; code <= '~'; code++) {
		for (digit = '0'; digit <= '9'; digit++) {
			if (code != digit && pattern_of(code, false) == pattern_of(digit, false))
				KUNIT_EXPECT_TRUE_MSG(test, code == 'O' || code == 'S', "%c", code);
		}
	}
}

static void glyphs_do_not_pass_for_others(struct kunit *test)
{
	static const struct text_case seg7[] = {
		{ "XV!l\n", "76 1C 82 38" }, { "xvWw\n", "76 1C 2A 2A" }, { "{}\n", "39 0F 00 00" },
		{}
	};
	static const struct text_case seg14[] = {
		{ "!JSj\n", "4002 1E 18D 0E" }, { "qx{}\n", "187 2D00 1240 1280" },
		{ "~\n", "520 00 00 00" },
		{}
	};

	expect_cases(test, new_display(test, "7seg", 1), seg7);
	expect_cases(test, new_display(test, "14seg", 1), seg14);
}

static void a_new_map_applies_at_once(struct kunit *test)
{
	struct display *display = new_display(test, "7seg", 1);

	show(test, display, "17\n");
	display->output.map.table.seg7.table['7'] = 0xa7;
	EXPECT_DIGITS(test, display, 0, "00 00 06 A7");
}

/* In @plain, * stands for the degree sign, and ? for three bars. */
struct spelling_case {
	const char *text;
	const char *plain;
};

static char plain_char(u8 code)
{
	if (code == LINEDISP_CHAR_DEGREE)
		return '*';
	return code == LINEDISP_CHAR_UNKNOWN ? '?' : code;
}

static void expect_spellings(struct kunit *test, const struct spelling_case *cases)
{
	struct display *display = new_display(test, "7seg", 1);
	const struct linedisp_text *text = &display->layer->message.text;
	unsigned int i;

	for (; cases->text; cases++) {
		char *plain = new_zeroed(test, 2 * strlen(cases->text));

		show(test, display, cases->text);
		for (i = 0; i < text->count; i++)
			plain[i] = plain_char(text->glyphs[i].code);
		KUNIT_EXPECT_STREQ_MSG(test, plain, cases->plain, "for %*pE",
				       (int)strlen(cases->text), cases->text);
	}
}

static void characters_are_spelled_plainly(struct kunit *test)
{
	static const struct spelling_case cases[] = {
		{ "\u00c5ngstr\u00f6m \u0141\u00f3d\u017a", "Angstrom Lodz" },
		{ "Vi\u1ec7t \u0218\u021b \u0130\u0131", "Viet St Ii" },
		{ "cafe\u0301 \u01fd \u00e6\u0301", "cafe ae ae" },
		{ "\u2212\u2010\u2013\u2014", "----" },
		{ "\u2018\u2019\u201c\u201d\u00ab\u00bb", "''\"\"\"\"" },
		{ "1\u00a02\u20093\u202f4", "1 2 3 4" },
		{ "\u00b0\u00ba\u02da\u2103\u2109", "****C*F" },
		{ "\u00df\u2026\u0153\ufb03", "ss...oeffi" },
		{ "\uff11\uff12\uff1a", "12:" },
		{ "\ufeff1\u200b2\u00ad34\a\x7f", "1234" },
		{ "1\t2\v3\u20284", "1 2 3 4" },
		/* Spelled plainly, these would be other numbers. */
		{ "1\u00bd 10\u00b2 =\u0338", "1? 10? =?" },
		{ "\u4e2d\u20ac\U0001f600\u00f7", "????" },
		{}
	};

	expect_spellings(test, cases);
}

static void unknown_escapes_are_swallowed_whole(struct kunit *test)
{
	static const struct spelling_case cases[] = {
		{ "\e[H\e[2J\e[3J12", "12" },
		{ "1\e[01;31m\e[K2\e[m\e[K3", "123" },
		{ "1\e(B\e[m2", "12" },
		{ "\e[?25l1\e[!p\e[2 q\e[1;2p2", "12" },
		{ "\e71\e=2\e#83", "123" },
		{ "\e]0;title 9\a1\e]8;;link\e\\2\eP9\e\\3", "123" },
		{ "1\e[4\e[m2", "12" },
		{ "1\e[4\u00e9", "1e" },
		{ "1\e", "1" }, { "1\e[", "1" }, { "1\e[73", "1" }, { "1\e]0;2", "1" },
		{}
	};

	expect_spellings(test, cases);
}

static void escapes_choose_style_and_colour(struct kunit *test)
{
	static const struct {
		const char *text;
		struct linedisp_ink ink;
	} cases[] = {
		{ "\e[5mx", { 1, 0 } }, { "\e[6mx", { 2, 0 } }, { "\e[2mx", { 3, 0 } },
		{ "\e[31mx", { 0, 1 } }, { "\e[32mx", { 0, 2 } }, { "\e[33mx", { 0, 3 } },
		{ "\e[92mx", { 0, 2 } }, { "\e[01;05;32mx", { 1, 2 } },
		{ "\e[5;32m\e[0mx", { 0, 0 } }, { "\e[5;32m\e[mx", { 0, 0 } },
		{ "\e[5;32m\e[39mx", { 1, 0 } }, { "\e[5;32m\e[25mx", { 0, 2 } },
		{ "\e[2m\e[22mx", { 0, 0 } }, { "\e[2m\e[25mx", { 3, 0 } },
		{ "\e[8zx", { 8, 0 } }, { "\e[8z\e[0zx", { 0, 0 } }, { "\e[4z\e[9zx", { 4, 0 } },
		{ "\e[38;5;31mx", { 0, 0 } }, { "\e[48;2;5;6;2;33mx", { 0, 3 } },
		{ "\e[38:5:2mx", { 0, 0 } }, { "\e[38mx", { 0, 0 } }, { "\e[?5mx", { 0, 0 } },
		{ "\e[65541mx", { 0, 0 } }, { "\e[4294967301mx", { 0, 0 } },
	};
	struct display *display = new_display(test, "7seg", 1);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct linedisp_glyph glyph;

		show(test, display, cases[i].text);
		glyph = display->layer->message.text.glyphs[0];
		KUNIT_EXPECT_TRUE_MSG(test, glyph.code == 'x' &&
				      glyph.ink.style == cases[i].ink.style &&
				      glyph.ink.color == cases[i].ink.color, "case %u", i);
	}
}

static void raw_patterns_take_one_cell(struct kunit *test)
{
	static const struct text_case seg7[] = {
		{ "\e[73p\e[1p\n", "49 01 00 00" },
		{ "\e[255p\e[0p\e[1p.\n", "FF 00 81 00" },
		{ "\e[129p.\n", "81 80 00 00" },
		{ "\e[256p\e[65537p\n", "49 49 00 00" },
		{}
	};
	static const struct text_case seg14[] = {
		{ "\e[128p\e[32767p\e[32768p\u00b0\n", "80 7FFF C9 E3" },
		{}
	};

	expect_cases(test, new_display(test, "7seg", 1), seg7);
	expect_cases(test, new_display(test, "14seg", 1), seg14);
}

static struct kunit_case text_cases[] = {
	KUNIT_CASE(every_printable_character_has_a_glyph),
	KUNIT_CASE(hex_digits_all_differ),
	KUNIT_CASE(only_o_and_s_look_like_digits),
	KUNIT_CASE(glyphs_do_not_pass_for_others),
	KUNIT_CASE(a_new_map_applies_at_once),
	KUNIT_CASE(characters_are_spelled_plainly),
	KUNIT_CASE(unknown_escapes_are_swallowed_whole),
	KUNIT_CASE(escapes_choose_style_and_colour),
	KUNIT_CASE(raw_patterns_take_one_cell),
	{}
};

static struct kunit_suite text_suite = {
	.name = "linedisp_text",
	.test_cases = text_cases,
};

kunit_test_suite(text_suite);
