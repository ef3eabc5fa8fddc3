// SPDX-License-Identifier: GPL-2.0-only
/* From bytes to the characters that a display can draw. */
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "unicode.h"

#define DEGREE		"\x7f"
#define NO_BASE		'_'
#define LATIN_FIRST		0x00c0
#define LATIN_ADDITIONAL_FIRST	0x1e00
#define FULLWIDTH_OFFSET	0xfee0

/*
 * Fractions and raised digits are left out on purpose: spelled plainly, one and
 * a half would read as 11/2, and ten squared as 102.
 */
static const struct {
	u16 first;
	u16 last;
	char spelling[LINEDISP_SPELLING_SIZE];
} spellings[] = {
	/* Controls that part two words */
	{ 0x0009, 0x000b, " " }, { 0x0085, 0x0085, " " }, { 0x2028, 0x2029, " " },
	/* Other controls, combining accents and other characters without a width */
	{ 0x0000, 0x001f, "" }, { 0x007f, 0x009f, "" }, { 0x00ad, 0x00ad, "" },
	{ 0x0300, 0x0337, "" }, { 0x0339, 0x036f, "" }, { 0x200b, 0x200f, "" },
	{ 0x202a, 0x202e, "" }, { 0x2060, 0x206f, "" }, { 0xfe00, 0xfe0f, "" },
	{ 0xfeff, 0xfeff, "" }, { 0x061c, 0x061c, "" },
	/* Spaces */
	{ 0x00a0, 0x00a0, " " }, { 0x2000, 0x200a, " " }, { 0x202f, 0x202f, " " },
	{ 0x205f, 0x205f, " " }, { 0x3000, 0x3000, " " },
	/* Dashes */
	{ 0x02d7, 0x02d7, "-" }, { 0x2010, 0x2015, "-" }, { 0x2212, 0x2212, "-" },
	{ 0x2043, 0x2043, "-" }, { 0xfe58, 0xfe58, "-" }, { 0xfe63, 0xfe63, "-" },
	/* Quotes and primes */
	{ 0x00b4, 0x00b4, "'" }, { 0x02b9, 0x02b9, "'" }, { 0x02bb, 0x02bc, "'" },
	{ 0x2018, 0x201b, "'" }, { 0x2032, 0x2032, "'" }, { 0x2039, 0x203a, "'" },
	{ 0x00ab, 0x00ab, "\"" }, { 0x00bb, 0x00bb, "\"" }, { 0x201c, 0x201f, "\"" },
	{ 0x2033, 0x2033, "\"" },
	/* The degree sign and its look-alikes */
	{ 0x00b0, 0x00b0, DEGREE }, { 0x00ba, 0x00ba, DEGREE }, { 0x02da, 0x02da, DEGREE },
	{ 0x1d52, 0x1d52, DEGREE }, { 0x2070, 0x2070, DEGREE }, { 0x2218, 0x2218, DEGREE },
	/* Units and signs */
	{ 0x00b5, 0x00b5, "u" }, { 0x03bc, 0x03bc, "u" }, { 0x00d7, 0x00d7, "x" },
	{ 0x02c6, 0x02c6, "^" }, { 0x02dc, 0x02dc, "~" }, { 0x2024, 0x2024, "." },
	{ 0x2044, 0x2044, "/" }, { 0x2215, 0x2215, "/" }, { 0x212a, 0x212a, "K" },
	{ 0x212b, 0x212b, "A" }, { 0x2236, 0x2236, ":" },
};

/* What is spelled with more than one character. An alphabet has a bit for each. */
static const struct {
	u16 codepoint;
	char spelling[LINEDISP_SPELLING_SIZE];
} ligatures[] = {
	{ 0x00c6, "AE" }, { 0x00e6, "ae" }, { 0x00de, "Th" }, { 0x00fe, "th" }, { 0x00df, "ss" },
	{ 0x1e9e, "SS" }, { 0x0132, "IJ" }, { 0x0133, "ij" }, { 0x0152, "OE" }, { 0x0153, "oe" },
	{ 0x0149, "'n" }, { 0xfb00, "ff" }, { 0xfb01, "fi" }, { 0xfb02, "fl" }, { 0xfb03, "ffi" },
	{ 0xfb04, "ffl" }, { 0xfb05, "st" }, { 0xfb06, "st" }, { 0x01e2, "AE" }, { 0x01e3, "ae" },
	{ 0x01fc, "AE" }, { 0x01fd, "ae" }, { 0x00a9, "(C)" }, { 0x00ae, "(R)" },
	{ 0x2026, "..." }, { 0x2116, "No" }, { 0x2122, "TM" }, { 0x2103, DEGREE "C" },
	{ 0x2109, DEGREE "F" },
};

static_assert(ARRAY_SIZE(ligatures) <= 32, "an alphabet has too few bits");

/* The base letter of each code point, or NO_BASE. */
static const char latin[] =
	/* 00C0 */ "AAAAAA_CEEEEIIIIDNOOOOO_OUUUUY__aaaaaa_ceeeeiiiidnooooo_ouuuuy_y"
	/* 0100 */ "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi__JjKkkLlLlLlL"
	/* 0140 */ "lLlNnNnNn_NnOoOoOo__RrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs"
	/* 0180 */ "bBBb___Cc_DDd____FfG___IKkl__NnOOo__Pp_____tTtTUu_VYyZz_________"
	/* 01C0 */ "_____________AaIiOoUuUuUuUuUu_AaAa__GgGgKkOoOo__j___Gg__NnAa__Oo"
	/* 0200 */ "AaAaEeEeIiIiOoOoRrRrUuUuSsTt__HhNd__ZzAaEeOoOoOoOoYylntj__ACcLTs"
	/* 0240 */ "z__B__EeJj_qRrYy";

static const char latin_additional[] =
	/* 1E00 */ "AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm"
	/* 1E40 */ "MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv"
	/* 1E80 */ "WwWwWwWwWwXxXxYyZzZzZzhtwyasss__AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe"
	/* 1EC0 */ "EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy____Yy";

/* Windows-1252 differs from Latin-1 in 0x80 to 0x9f. */
static const u16 windows_1252[] = {
	0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd,
	0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178,
};

/* The length of the UTF-8 sequence that @lead opens, or 0 if it opens none. */
static size_t utf8_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 0;
	return 2 + (lead >= 0xe0) + (lead >= 0xf0);
}

static bool utf8_continues(u8 byte)
{
	return (byte & 0xc0) == 0x80;
}

/*
 * Reads one character beyond ASCII, and returns its length; 0 if that is no UTF-8.
 * The kernel's utf8_to_utf32() would make the core depend on CONFIG_NLS.
 */
size_t linedisp_utf8_decode(const u8 *text, size_t len, u32 *codepoint)
{
	static const u32 least[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	size_t i, need = utf8_length(text[0]);
	u32 value;

	if (!need || need > len)
		return 0;

	value = text[0] & (0x7f >> need);
	for (i = 1; i < need; i++) {
		if (!utf8_continues(text[i]))
			return 0;
		value = value << 6 | (text[i] & 0x3f);
	}
	if (value < least[need] || value > 0x10ffff || (value >= 0xd800 && value <= 0xdfff))
		return 0;

	*codepoint = value;
	return need;
}

/* Reads one character of UTF-8, or else of Windows-1252, and returns its length. */
size_t linedisp_decode(const u8 *text, size_t len, u32 *codepoint)
{
	size_t used = linedisp_utf8_decode(text, len, codepoint);

	if (used)
		return used;

	*codepoint = text[0] >= 0x80 && text[0] < 0xa0 ? windows_1252[text[0] - 0x80] : text[0];
	return 1;
}

/* Writes a character beyond ASCII, and returns its length. */
size_t linedisp_utf8_encode(u32 codepoint, u8 *text)
{
	size_t i, len = 2 + (codepoint >= 0x800) + (codepoint >= 0x10000);

	for (i = len - 1; i; i--, codepoint >>= 6)
		text[i] = 0x80 | (codepoint & 0x3f);
	text[0] = (u8)(0xff00 >> len) | codepoint;
	return len;
}

/* The length of @text without a last character whose rest may still come. */
size_t linedisp_whole_chars(const u8 *text, size_t len)
{
	size_t have;

	for (have = 1; have <= len && have < 4; have++) {
		if (!utf8_continues(text[len - have]))
			return utf8_length(text[len - have]) > have ? len - have : len;
	}
	return len;
}

/* Goes by a byte-order mark, or by a zero in every other byte. */
bool linedisp_is_utf16(const u8 *text, size_t len)
{
	if (len >= 2 && (!memcmp(text, "\xff\xfe", 2) || !memcmp(text, "\xfe\xff", 2)))
		return true;

	return len >= 4 && !text[0] != !text[1] && !text[0] == !text[2] && !text[1] == !text[3];
}

static u8 base_char(u32 codepoint)
{
	char base = NO_BASE;

	if (codepoint >= '!' + FULLWIDTH_OFFSET && codepoint <= '~' + FULLWIDTH_OFFSET)
		return codepoint - FULLWIDTH_OFFSET;

	if (codepoint - LATIN_FIRST < sizeof(latin) - 1)
		base = latin[codepoint - LATIN_FIRST];
	else if (codepoint - LATIN_ADDITIONAL_FIRST < sizeof(latin_additional) - 1)
		base = latin_additional[codepoint - LATIN_ADDITIONAL_FIRST];

	return base == NO_BASE ? LINEDISP_CHAR_UNKNOWN : base;
}

/* The character that bit @index of an alphabet stands for; 0 after the last. */
u32 linedisp_ligature(unsigned int index)
{
	return index < ARRAY_SIZE(ligatures) ? ligatures[index].codepoint : 0;
}

/*
 * Gives the characters that stand for @codepoint, none to three, as a string. If bit
 * n of @kept is set, ligature n is not taken apart: it is one unknown character.
 */
void linedisp_spell(u32 codepoint, u32 kept, u8 spelling[LINEDISP_SPELLING_SIZE])
{
	unsigned int i;

	spelling[1] = '\0';
	if (linedisp_is_plain(codepoint)) {
		spelling[0] = codepoint;
		return;
	}

	for (i = 0; i < ARRAY_SIZE(spellings); i++) {
		if (codepoint >= spellings[i].first && codepoint <= spellings[i].last) {
			memcpy(spelling, spellings[i].spelling, LINEDISP_SPELLING_SIZE);
			return;
		}
	}
	for (i = 0; i < ARRAY_SIZE(ligatures); i++) {
		if (codepoint == ligatures[i].codepoint && !(kept & BIT(i))) {
			memcpy(spelling, ligatures[i].spelling, LINEDISP_SPELLING_SIZE);
			return;
		}
	}
	spelling[0] = base_char(codepoint);
}
