// SPDX-License-Identifier: GPL-2.0-only
/* Letters beyond ASCII, in the built-in fonts. */
#include <linux/nls.h>
#include <linux/string.h>

#include "../core/font/font.h"
#include "../core/text/unicode.h"
#include "support.h"

#define PIXELS	(32 * 16)

static const char *const fonts[] = { "5x7", "6x14" };

static struct display *panel(struct kunit *test, const char *font)
{
	struct display *display = new_display(test, "sure-3216", 1);

	KUNIT_ASSERT_EQ(test, display_set_font(display, font), 0);
	display->layer->align = LINEDISP_ALIGN_LEFT;
	return display;
}

static bool look_alike(struct kunit *test, struct display *display, const char *a, const char *b)
{
	u8 *first = new_zeroed(test, PIXELS);

	show(test, display, a);
	display_render(display, 0);
	memcpy(first, display->pixels, PIXELS);
	show(test, display, b);
	display_render(display, 0);
	return !memcmp(first, display->pixels, PIXELS);
}

static bool same_bitmap(const struct linedisp_font *font, const u8 *a, const u8 *b)
{
	int y;

	for (y = 0; y < font->height; y++) {
		if (a[y * font->stride] != b[y * font->stride])
			return false;
	}
	return true;
}

/* Each of @letters has a glyph, unlike that of any other, and of ASCII if it is @latin. */
static void expect_alphabet(struct kunit *test, const struct linedisp_font *font,
			    const char *letters, bool latin)
{
	u32 *codes = new_zeroed(test, (strlen(letters) + 128) * sizeof(*codes));
	unsigned int i, count;

	for (count = 0; latin && '!' + count <= '~'; count++)
		codes[count] = '!' + count;

	for (; *letters; count++) {
		const u8 *bitmap;

		letters += utf8_to_utf32((const u8 *)letters, strlen(letters), &codes[count]);
		bitmap = font->find(font, codes[count]).rows;
		KUNIT_ASSERT_NOT_NULL_MSG(test, bitmap, "%s lacks U+%04X", font->name,
					  codes[count]);
		for (i = 0; i < count; i++) {
			if (same_bitmap(font, bitmap, font->find(font, codes[i]).rows))
				KUNIT_FAIL(test, "%s: U+%04X looks like U+%04X", font->name,
					   codes[count], codes[i]);
		}
	}
}

static void the_letters_of_an_alphabet_all_differ(struct kunit *test)
{
	static const char *const latin[] = {
		"¡¢£¤¥¦§¨ª«¬¯°±²³´µ¶·¸¹º»¼½¾¿×÷€←↑→↓•",
		"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿ",
		"ĄĆĘŁŃÓŚŹŻąćęłńóśźż",
		"ÁČĎÉĚÍŇÓŘŠŤÚŮÝŽáčďéěíňóřšťúůýž",
		"ÇĞİÖŞÜçğıöşüÂÎÛâîû",
		"ĂÂÎȘȚăâîșțŐŰÖÜÓÚőűöüóú",
	};
	static const char *const others[] = {
		"АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдеёжзийклмнопрстуфхцчшщъыьэюя0123456789",
		"ГҐЕЄІЇУЎЂЈЉЊЋЏгґеєіїуўђјљњћџ",
		"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΆΈΉΊΌΎΏΪΫαβγδεζηθικλμνξοπρςστυφχψωάέήίόύώϊϋΐΰ",
	};
	const struct linedisp_font *font;
	unsigned int i, j;

	for (i = 0; i < ARRAY_SIZE(fonts); i++) {
		linedisp_builtin_font(fonts[i], &font);
		for (j = 0; j < ARRAY_SIZE(latin); j++)
			expect_alphabet(test, font, latin[j], true);
		for (j = 0; j < ARRAY_SIZE(others); j++)
			expect_alphabet(test, font, others[j], false);
	}
}

static void only_what_a_font_lacks_is_spelled(struct kunit *test)
{
	static const struct {
		const char *a, *b;
		bool alike;
	} cases[] = {
		{ "ö", "o" }, { "ß", "ss" }, { "Æ", "AE" }, { "€", "中" }, { "Ж", "中" },
		{ "\e[2GЖ", "\e[2G中" }, { "o\xc3", "o中", true },
		{ "ạ", "a", true }, { "ĳ…", "ij...", true },
		{ "−1\u00a0℃", "-1 °C", true },
		{ "a\u00adb\u200b", "ab", true }, { "中", "한", true },
		/* Composed and decomposed */
		{ "ö", "o\u0308", true }, { "Řůę", "R\u030cu\u030ae\u0328", true },
		{ "йЁ", "и\u0306Е\u0308", true }, { "ΐ", "ι\u0308\u0301", true },
		{ "ǻ", "a\u030a\u0301", true }, { "ǣ", "æ\u0304", true },
		{ "≠", "=\u0338", true },
		{ "\e[1GéA", "\e[1Ge\u0301A", true }, { "q", "q\u0301", true },
		{ "ß\u0301", "ß", true }, { "ĳ\u0302", "ij", true },
		/* An edit takes a whole letter, and leaves the one before it whole. */
		{ "e\u0301x\b", "é", true }, { "xe\u0301\b", "x", true },
		{ "e\e7\u0301x\e8", "é", true }, { "x\u1112\u1161\b", "x", true },
	};
	unsigned int i, j;

	for (i = 0; i < ARRAY_SIZE(fonts); i++) {
		struct display *display = panel(test, fonts[i]);

		for (j = 0; j < ARRAY_SIZE(cases); j++)
			KUNIT_EXPECT_EQ_MSG(test, look_alike(test, display, cases[j].a, cases[j].b),
					    cases[j].alike, "%s and %s", cases[j].a, cases[j].b);
	}
	KUNIT_EXPECT_TRUE(test, look_alike(test, panel(test, "seg7"), "ßö€", "sso中"));
}

static void an_accent_may_come_in_a_later_write(struct kunit *test)
{
	struct display *display = panel(test, "5x7"), *whole = panel(test, "5x7");

	put(display, "o");
	put(display, "\xcc");
	put(display, "\x88");
	put(whole, "ö");
	KUNIT_EXPECT_TRUE(test, display_same(display, whole));
}

static void kana_and_hangul_compose_too(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, linedisp_compose(0x304b, 0x3099), 0x304c);
	KUNIT_EXPECT_EQ(test, linedisp_compose(0x30cf, 0x309a), 0x30d1);
	KUNIT_EXPECT_EQ(test, linedisp_compose(0x1112, 0x1161), 0xd558);
	KUNIT_EXPECT_EQ(test, linedisp_compose(0xd558, 0x11ab), 0xd55c);
	KUNIT_EXPECT_EQ(test, linedisp_compose(0xd55c, 0x11ab), 0);
	KUNIT_EXPECT_EQ(test, linedisp_compose(0xd558, 0x11a7), 0);
}

static void cells_keep_their_letters_for_reads_and_other_fonts(struct kunit *test)
{
	struct display *display = panel(test, "5x7"), *strokes = panel(test, "seg7");

	show(test, display, "\e[1Gé.ß€😀\n");
	KUNIT_EXPECT_STREQ(test, message(test, display), "é.ß€😀");

	display_set_font(display, "seg7");
	show(test, strokes, "\e[1Ge.中中中\n");
	KUNIT_EXPECT_TRUE(test, display_same(display, strokes));
}

static void a_line_is_decoded_anew_for_another_font(struct kunit *test)
{
	static const char line[] = "\e[32mße\u0301\e[73p\e]0;é\a\e[mЖ\xc3\n";
	struct display *display = panel(test, "seg7"), *fresh = panel(test, "5x7");

	show(test, display, line);
	show(test, fresh, line);
	display_set_font(display, "5x7");
	KUNIT_EXPECT_TRUE(test, display_same(display, fresh));

	/* Also between two writes of one line */
	put(display, "ß");
	display_set_font(display, "seg7");
	put(display, "é\b1\n");
	display_set_font(fresh, "seg7");
	show(test, fresh, "ss1\n");
	KUNIT_EXPECT_TRUE(test, display_same(display, fresh));
}

static void other_letters_are_another_message(struct kunit *test)
{
	struct display *display = panel(test, "5x7"), *fresh = panel(test, "5x7");

	show(test, display, "Москва 12\n");
	display_render(display, 0);
	display_render(display, 1000);
	show(test, display, "Казань 14\n");
	show(test, fresh, "Казань 14\n");
	KUNIT_EXPECT_TRUE(test, display_same(display, fresh));
}

static struct kunit_case letter_cases[] = {
	KUNIT_CASE(the_letters_of_an_alphabet_all_differ),
	KUNIT_CASE(only_what_a_font_lacks_is_spelled),
	KUNIT_CASE(an_accent_may_come_in_a_later_write),
	KUNIT_CASE(kana_and_hangul_compose_too),
	KUNIT_CASE(cells_keep_their_letters_for_reads_and_other_fonts),
	KUNIT_CASE(a_line_is_decoded_anew_for_another_font),
	KUNIT_CASE(other_letters_are_another_message),
	{}
};

static struct kunit_suite letter_suite = {
	.name = "linedisp_letter",
	.test_cases = letter_cases,
};

kunit_test_suite(letter_suite);
