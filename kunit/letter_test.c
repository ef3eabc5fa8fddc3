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
		"♥★☀☁☂❄⚡⚠✓✗♪▲▼◀▶●○•°↑↓",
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
	char *ascii = new_zeroed(test, 128);
	const struct linedisp_font *font;
	unsigned int i, j;

	for (i = 0; i < ARRAY_SIZE(fonts); i++) {
		linedisp_builtin_font(fonts[i], &font);
		for (j = 0; j < ARRAY_SIZE(latin); j++)
			expect_alphabet(test, font, latin[j], true);
		for (j = 0; j < ARRAY_SIZE(others); j++)
			expect_alphabet(test, font, others[j], false);
	}

	linedisp_builtin_font("3x5", &font);
	for (i = '!'; i <= '~'; i++)
		ascii[i - '!'] = i;
	strscpy(ascii + i - '!', "°", sizeof("°"));
	expect_alphabet(test, font, ascii, false);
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
		{ "❤\ufe0f⭐✔✘", "♥★✓✗", true }, { "☃", "中", true },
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
}

/* Whether the two light the same pixels, wherever those are from left to right. */
static bool same_shape(struct kunit *test, struct display *a, struct display *b, const char *text)
{
	unsigned int x, y, width = a->shape.width, left[2] = { width, width };
	struct display *both[] = { a, b };
	int i;

	for (i = 0; i < 2; i++) {
		show(test, both[i], text);
		display_render(both[i], 0);
		for (x = 0; x < width * a->shape.height; x++)
			left[i] = both[i]->pixels[x] ? min(left[i], x % width) : left[i];
	}
	for (y = 0; y < a->shape.height; y++) {
		if (memcmp(a->pixels + y * width + left[0], b->pixels + y * width + left[1], 8))
			return false;
	}
	return left[0] < width;
}

static void what_the_strokes_lack_comes_from_the_tallest_font_that_fits(struct kunit *test)
{
	static const char *const boards[] = { "sure-3208", "sure-3216" };
	static const char *const lacking[] = {
		"K", "M", "V", "W", "X", "k", "m", "v", "w", "x", "П", "é", "ß", "€", "\u212a",
	};
	static const char *const kept[] = { "A", "e", "8", "°", "\u2212" };
	unsigned int i, j;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		struct display *strokes = new_display(test, boards[i], 1);
		struct display *bitmaps = new_display(test, boards[i], 1);

		display_set_font(bitmaps, fonts[i]);
		strokes->layer->align = LINEDISP_ALIGN_LEFT;
		bitmaps->layer->align = LINEDISP_ALIGN_LEFT;
		for (j = 0; j < ARRAY_SIZE(lacking); j++)
			KUNIT_EXPECT_TRUE_MSG(test, same_shape(test, strokes, bitmaps, lacking[j]),
					      "%s", lacking[j]);
		for (j = 0; j < ARRAY_SIZE(kept); j++)
			KUNIT_EXPECT_FALSE_MSG(test, same_shape(test, strokes, bitmaps, kept[j]),
					       "%s", kept[j]);
	}
}

static void a_letter_that_the_user_has_redrawn_stays_strokes(struct kunit *test)
{
	struct display *display = panel(test, "seg7");
	u8 *table = display->output.map.table.seg7.table;

	KUNIT_EXPECT_FALSE(test, look_alike(test, display, "X", "H"));
	table['M'] = table['N'];
	KUNIT_EXPECT_TRUE(test, look_alike(test, display, "M", "N"));
	KUNIT_EXPECT_FALSE(test, look_alike(test, display, "X", "H"));
}

/* A block in the place of the copyright sign. */
static struct linedisp_bitmap find_icon(const struct linedisp_font *font, u32 codepoint)
{
	static const u8 rows[14] = { [0 ... 13] = 0xff };

	if (codepoint != 0xa9)
		return (struct linedisp_bitmap){};
	return (struct linedisp_bitmap){ rows, { 0, 8 } };
}

static void a_font_with_one_icon_still_gives_text(struct kunit *test)
{
	static const struct linedisp_font icon = { "icon", 8, 14, 1, find_icon };
	static const char *const texts[] = { "1:5", "-0.5", "Жé", "Some text, which scrolls" };
	struct display *display = panel(test, "5x7"), *builtin = panel(test, "6x14");
	struct linedisp_refusal refusal;
	unsigned int i;

	KUNIT_ASSERT_EQ(test, linedisp_layer_set_font(display->layer, &icon, &refusal), 0);
	for (i = 0; i < ARRAY_SIZE(texts); i++) {
		show(test, display, texts[i]);
		show(test, builtin, texts[i]);
		KUNIT_EXPECT_TRUE_MSG(test, display_same(display, builtin), "%s", texts[i]);
	}
	KUNIT_EXPECT_FALSE(test, look_alike(test, display, "©", "中"));
}

/* So only the tallest that fits needs to be asked. */
static void a_taller_font_has_all_that_a_lower_one_has(struct kunit *test)
{
	const struct linedisp_font *tall = linedisp_tallest_builtin(64), *low;
	u32 code;

	for (; (low = linedisp_tallest_builtin(tall->height - 1)); tall = low) {
		for (code = 0; code < 0x3000; code++)
			KUNIT_ASSERT_TRUE_MSG(test, tall->find(tall, code).rows ||
					      !low->find(low, code).rows, "%#x", code);
	}
	KUNIT_EXPECT_STREQ(test, tall->name, "3x5");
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
	show(test, strokes, "\e[1Gé.ß€中\n");
	KUNIT_EXPECT_TRUE(test, display_same(display, strokes));
}

/* The built-in font for 8 rows spells the copyright sign. */
static void a_line_is_decoded_anew_for_another_font(struct kunit *test)
{
	static const char line[] = "\e[32m©e\u0301\e[73p\e]0;é\a\e[mЖ\xc3\n";
	struct display *display = new_display(test, "sure-3208", 1);
	struct display *fresh = new_display(test, "sure-3208", 1);
	struct linedisp_refusal refusal;
	struct linedisp_font low = { "low", 8, 7, 1, find_icon };

	show(test, display, line);
	linedisp_layer_set_font(display->layer, &low, &refusal);
	linedisp_layer_set_font(fresh->layer, &low, &refusal);
	show(test, fresh, line);
	KUNIT_EXPECT_TRUE(test, display_same(display, fresh));

	/* Also between two writes of one line */
	put(display, "©");
	display_set_font(display, "5x7");
	put(display, "é\b1\n");
	display_set_font(fresh, "5x7");
	show(test, fresh, "(C)1\n");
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
	KUNIT_CASE(what_the_strokes_lack_comes_from_the_tallest_font_that_fits),
	KUNIT_CASE(a_letter_that_the_user_has_redrawn_stays_strokes),
	KUNIT_CASE(a_font_with_one_icon_still_gives_text),
	KUNIT_CASE(a_taller_font_has_all_that_a_lower_one_has),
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
