/* SPDX-License-Identifier: GPL-2.0-only */
/* How characters beyond ASCII are spelled. The command includes this too, to count cells. */
#ifndef LINEDISP_SPELLINGS_H
#define LINEDISP_SPELLINGS_H

#include <linux/types.h>

#define SPELLING_SIZE	4
#define DEGREE		"\x7f"
#define NO_BASE		'_'
#define LATIN_FIRST		0x00c0
#define LATIN_ADDITIONAL_FIRST	0x1e00
#define FULLWIDTH_OFFSET	0xfee0

/*
 * In order. Controls, accents and other characters without a width are nothing, or a
 * space if they part two words. The rest are typographic spaces, dashes and quotes,
 * look-alikes of the degree sign, and some units and signs.
 *
 * Fractions and raised digits are left out on purpose: spelled plainly, one and
 * a half would read as 11/2, and ten squared as 102.
 */
static const struct spelling {
	__u16 first;
	__u16 last;
	char spelling[SPELLING_SIZE];
} spellings[] = {
	{ 0x0080, 0x0084, "" }, { 0x0085, 0x0085, " " }, { 0x0086, 0x009f, "" },
	{ 0x00a0, 0x00a0, " " }, { 0x00ab, 0x00ab, "\"" },
	{ 0x00ad, 0x00ad, "" }, { 0x00b0, 0x00b0, DEGREE }, { 0x00b4, 0x00b4, "'" },
	{ 0x00b5, 0x00b5, "u" }, { 0x00ba, 0x00ba, DEGREE }, { 0x00bb, 0x00bb, "\"" },
	{ 0x00d7, 0x00d7, "x" }, { 0x02b9, 0x02b9, "'" }, { 0x02bb, 0x02bc, "'" },
	{ 0x02c6, 0x02c6, "^" }, { 0x02d7, 0x02d7, "-" }, { 0x02da, 0x02da, DEGREE },
	{ 0x02dc, 0x02dc, "~" }, { 0x0300, 0x0337, "" }, { 0x0339, 0x036f, "" },
	{ 0x03bc, 0x03bc, "u" }, { 0x061c, 0x061c, "" }, { 0x1d52, 0x1d52, DEGREE },
	{ 0x2000, 0x200a, " " }, { 0x200b, 0x200f, "" }, { 0x2010, 0x2015, "-" },
	{ 0x2018, 0x201b, "'" }, { 0x201c, 0x201f, "\"" }, { 0x2024, 0x2024, "." },
	{ 0x2028, 0x2029, " " }, { 0x202a, 0x202e, "" }, { 0x202f, 0x202f, " " },
	{ 0x2032, 0x2032, "'" }, { 0x2033, 0x2033, "\"" }, { 0x2039, 0x203a, "'" },
	{ 0x2043, 0x2043, "-" }, { 0x2044, 0x2044, "/" }, { 0x205f, 0x205f, " " },
	{ 0x2060, 0x206f, "" }, { 0x2070, 0x2070, DEGREE }, { 0x212a, 0x212a, "K" },
	{ 0x212b, 0x212b, "A" }, { 0x2212, 0x2212, "-" }, { 0x2215, 0x2215, "/" },
	{ 0x2218, 0x2218, DEGREE }, { 0x2236, 0x2236, ":" }, { 0x3000, 0x3000, " " },
	{ 0xfe00, 0xfe0f, "" }, { 0xfe58, 0xfe58, "-" }, { 0xfe63, 0xfe63, "-" },
	{ 0xfeff, 0xfeff, "" },
};

/* What is spelled with more than one character, in order. An alphabet has a bit for each. */
static const struct ligature {
	__u16 codepoint;
	char spelling[SPELLING_SIZE];
} ligatures[] = {
	{ 0x00a9, "(C)" }, { 0x00ae, "(R)" }, { 0x00c6, "AE" }, { 0x00de, "Th" }, { 0x00df, "ss" },
	{ 0x00e6, "ae" }, { 0x00fe, "th" }, { 0x0132, "IJ" }, { 0x0133, "ij" }, { 0x0149, "'n" },
	{ 0x0152, "OE" }, { 0x0153, "oe" }, { 0x01e2, "AE" }, { 0x01e3, "ae" }, { 0x01fc, "AE" },
	{ 0x01fd, "ae" }, { 0x1e9e, "SS" }, { 0x2026, "..." }, { 0x2103, DEGREE "C" },
	{ 0x2109, DEGREE "F" }, { 0x2116, "No" }, { 0x2122, "TM" }, { 0xfb00, "ff" },
	{ 0xfb01, "fi" }, { 0xfb02, "fl" }, { 0xfb03, "ffi" }, { 0xfb04, "ffl" }, { 0xfb05, "st" },
	{ 0xfb06, "st" },
};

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

/* The ASCII that a Latin letter or a full-width character is spelled as; or 0. */
static inline char base_char(__u32 codepoint)
{
	char base = NO_BASE;

	if (codepoint >= '!' + FULLWIDTH_OFFSET && codepoint <= '~' + FULLWIDTH_OFFSET)
		return codepoint - FULLWIDTH_OFFSET;

	if (codepoint - LATIN_FIRST < sizeof(latin) - 1)
		base = latin[codepoint - LATIN_FIRST];
	else if (codepoint - LATIN_ADDITIONAL_FIRST < sizeof(latin_additional) - 1)
		base = latin_additional[codepoint - LATIN_ADDITIONAL_FIRST];

	return base == NO_BASE ? 0 : base;
}

#endif
