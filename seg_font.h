/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The shared 7-segment font. Bit 0 is segment a, and bit 6 is g.
 *
 *      aaa
 *     f   b
 *      ggg
 *     e   c
 *      ddd
 *
 * A letter must not pass for a digit, or "10s" would read as 105: so B and D
 * borrow the shapes of b and d, g and l those of G and L, V and X those of u and
 * H, and s and z each lack a stroke. Only O and S, which have no other shape that
 * people can read, look like one.
 */
#ifndef SEG_FONT_H
#define SEG_FONT_H

#define SEG_FONT_BIT_a	0x01
#define SEG_FONT_BIT_b	0x02
#define SEG_FONT_BIT_c	0x04
#define SEG_FONT_BIT_d	0x08
#define SEG_FONT_BIT_e	0x10
#define SEG_FONT_BIT_f	0x20
#define SEG_FONT_BIT_g	0x40
#define SEG_FONT_BIT__	0x00

/* A pattern, from the names of its lit segments and a _ for each dark one. */
#define SEG_LIT(s0, s1, s2, s3, s4, s5, s6)				\
	(SEG_FONT_BIT_##s0 | SEG_FONT_BIT_##s1 | SEG_FONT_BIT_##s2 |	\
	 SEG_FONT_BIT_##s3 | SEG_FONT_BIT_##s4 | SEG_FONT_BIT_##s5 |	\
	 SEG_FONT_BIT_##s6)

#define SEG_FONT_POINT		0x80
#define SEG_FONT_DEGREE		SEG_LIT(a, b, _, _, _, f, g)

/* Three bars, for a character that has no glyph. No glyph looks like it. */
#define SEG_FONT_UNKNOWN	SEG_LIT(a, _, _, d, _, _, g)

/* Use: static const struct seg7_conversion_map map = { SEG_FONT_ASCII7 }; */
#define SEG_FONT_ASCII7 {				\
	[' '] = SEG_LIT(_, _, _, _, _, _, _),	\
	['!'] = SEG_LIT(_, b, _, _, _, _, _) | SEG_FONT_POINT,	\
	['"'] = SEG_LIT(_, b, _, _, _, f, _),	\
	['#'] = SEG_LIT(_, b, c, d, e, f, g),	\
	['$'] = SEG_LIT(a, _, c, d, _, f, _),	\
	['%'] = SEG_LIT(_, _, c, _, _, f, _),	\
	['&'] = SEG_LIT(a, _, c, d, e, _, g),	\
	['\''] = SEG_LIT(_, b, _, _, _, _, _),	\
	['('] = SEG_LIT(a, _, _, d, e, f, _),	\
	[')'] = SEG_LIT(a, b, c, d, _, _, _),	\
	['*'] = SEG_LIT(a, b, _, _, _, f, g),	\
	['+'] = SEG_LIT(_, _, _, _, e, f, g),	\
	[','] = SEG_LIT(_, _, _, d, _, _, _),	\
	['-'] = SEG_LIT(_, _, _, _, _, _, g),	\
	['.'] = SEG_LIT(_, _, _, d, _, _, _),	\
	['/'] = SEG_LIT(_, b, _, _, e, _, g),	\
	['0'] = SEG_LIT(a, b, c, d, e, f, _),	\
	['1'] = SEG_LIT(_, b, c, _, _, _, _),	\
	['2'] = SEG_LIT(a, b, _, d, e, _, g),	\
	['3'] = SEG_LIT(a, b, c, d, _, _, g),	\
	['4'] = SEG_LIT(_, b, c, _, _, f, g),	\
	['5'] = SEG_LIT(a, _, c, d, _, f, g),	\
	['6'] = SEG_LIT(a, _, c, d, e, f, g),	\
	['7'] = SEG_LIT(a, b, c, _, _, _, _),	\
	['8'] = SEG_LIT(a, b, c, d, e, f, g),	\
	['9'] = SEG_LIT(a, b, c, d, _, f, g),	\
	[':'] = SEG_LIT(a, _, _, d, _, _, _),	\
	[';'] = SEG_LIT(a, _, c, d, _, _, _),	\
	['<'] = SEG_LIT(a, _, _, _, _, f, g),	\
	['='] = SEG_LIT(_, _, _, d, _, _, g),	\
	['>'] = SEG_LIT(a, b, _, _, _, _, g),	\
	['?'] = SEG_LIT(a, b, _, _, e, _, g),	\
	['@'] = SEG_LIT(a, b, c, d, e, _, _),	\
	['A'] = SEG_LIT(a, b, c, _, e, f, g),	\
	['B'] = SEG_LIT(_, _, c, d, e, f, g),	\
	['C'] = SEG_LIT(a, _, _, d, e, f, _),	\
	['D'] = SEG_LIT(_, b, c, d, e, _, g),	\
	['E'] = SEG_LIT(a, _, _, d, e, f, g),	\
	['F'] = SEG_LIT(a, _, _, _, e, f, g),	\
	['G'] = SEG_LIT(a, _, c, d, e, f, _),	\
	['H'] = SEG_LIT(_, b, c, _, e, f, g),	\
	['I'] = SEG_LIT(_, _, _, _, e, f, _),	\
	['J'] = SEG_LIT(_, b, c, d, e, _, _),	\
	['K'] = SEG_LIT(a, _, c, _, e, f, g),	\
	['L'] = SEG_LIT(_, _, _, d, e, f, _),	\
	['M'] = SEG_LIT(a, _, c, _, e, _, g),	\
	['N'] = SEG_LIT(a, b, c, _, e, f, _),	\
	['O'] = SEG_LIT(a, b, c, d, e, f, _),	\
	['P'] = SEG_LIT(a, b, _, _, e, f, g),	\
	['Q'] = SEG_LIT(a, b, c, _, _, f, g),	\
	['R'] = SEG_LIT(a, b, _, _, e, f, _),	\
	['S'] = SEG_LIT(a, _, c, d, _, f, g),	\
	['T'] = SEG_LIT(_, _, _, d, e, f, g),	\
	['U'] = SEG_LIT(_, b, c, d, e, f, _),	\
	['V'] = SEG_LIT(_, _, c, d, e, _, _),	\
	['W'] = SEG_LIT(_, b, _, d, _, f, _),	\
	['X'] = SEG_LIT(_, b, c, _, e, f, g),	\
	['Y'] = SEG_LIT(_, b, c, d, _, f, g),	\
	['Z'] = SEG_LIT(a, b, _, d, e, _, _),	\
	['['] = SEG_LIT(a, _, _, d, e, f, _),	\
	['\\'] = SEG_LIT(_, _, c, _, _, f, g),	\
	[']'] = SEG_LIT(a, b, c, d, _, _, _),	\
	['^'] = SEG_LIT(a, b, _, _, _, f, _),	\
	['_'] = SEG_LIT(_, _, _, d, _, _, _),	\
	['`'] = SEG_LIT(_, _, _, _, _, f, _),	\
	['a'] = SEG_LIT(a, b, c, d, e, _, g),	\
	['b'] = SEG_LIT(_, _, c, d, e, f, g),	\
	['c'] = SEG_LIT(_, _, _, d, e, _, g),	\
	['d'] = SEG_LIT(_, b, c, d, e, _, g),	\
	['e'] = SEG_LIT(a, b, _, d, e, f, g),	\
	['f'] = SEG_LIT(a, _, _, _, e, f, g),	\
	['g'] = SEG_LIT(a, _, c, d, e, f, _),	\
	['h'] = SEG_LIT(_, _, c, _, e, f, g),	\
	['i'] = SEG_LIT(_, _, _, _, e, _, _),	\
	['j'] = SEG_LIT(_, b, c, d, _, _, _),	\
	['k'] = SEG_LIT(a, _, c, _, e, f, g),	\
	['l'] = SEG_LIT(_, _, _, d, e, f, _),	\
	['m'] = SEG_LIT(a, _, c, _, e, _, g),	\
	['n'] = SEG_LIT(_, _, c, _, e, _, g),	\
	['o'] = SEG_LIT(_, _, c, d, e, _, g),	\
	['p'] = SEG_LIT(a, b, _, _, e, f, g),	\
	['q'] = SEG_LIT(a, b, c, _, _, f, g),	\
	['r'] = SEG_LIT(_, _, _, _, e, _, g),	\
	['s'] = SEG_LIT(_, _, c, d, _, f, g),	\
	['t'] = SEG_LIT(_, _, _, d, e, f, g),	\
	['u'] = SEG_LIT(_, _, c, d, e, _, _),	\
	['v'] = SEG_LIT(_, _, c, d, e, _, _),	\
	['w'] = SEG_LIT(_, b, _, d, _, f, _),	\
	['x'] = SEG_LIT(_, b, c, _, e, f, g),	\
	['y'] = SEG_LIT(_, b, c, d, _, f, g),	\
	['z'] = SEG_LIT(a, b, _, d, e, _, _),	\
	['{'] = SEG_LIT(a, _, _, d, e, f, _),	\
	['|'] = SEG_LIT(_, _, _, _, e, f, _),	\
	['}'] = SEG_LIT(a, b, c, d, _, _, _),	\
	['~'] = SEG_LIT(a, _, _, _, _, _, _),	\
}

#endif /* SEG_FONT_H */
