// SPDX-License-Identifier: GPL-2.0-only
/* The segments of each character. */
#include <linux/bits.h>
#include <linux/kernel.h>

#include "../../seg_font.h"
#include "segment_map.h"

static const struct seg7_conversion_map default_seg7 = { SEG_FONT_ASCII7 };
static const SEG14_DEFAULT_MAP(default_seg14);

#define LIT(segment)	BIT(BIT_SEG14_##segment)

/* Where the kernel's glyph reads as another character. */
static const struct {
	u8 code;
	u16 pattern;
} seg14_corrections[] = {
	{ '!', LIT(B) | LINEDISP_SEG14_POINT },			/* 1 */
	{ 'J', LIT(B) | LIT(C) | LIT(D) | LIT(E) },		/* no hook */
	{ 'S', LIT(A) | LIT(H) | LIT(G2) | LIT(C) | LIT(D) },	/* 5 */
	{ 'j', LIT(B) | LIT(C) | LIT(D) },			/* V */
	{ 'q', LIT(A) | LIT(H) | LIT(G2) | LIT(B) | LIT(C) },	/* 4 */
	{ 'x', LIT(H) | LIT(J) | LIT(K) | LIT(M) },		/* pi */
	{ '{', LIT(G1) | LIT(I) | LIT(L) },			/* sigma */
	{ '}', LIT(G2) | LIT(I) | LIT(L) },			/* 3 */
	{ '~', LIT(F) | LIT(H) | LIT(J) },			/* not equal */
};

void linedisp_map_init(struct linedisp_map *map, bool seg14)
{
	unsigned int i;

	if (seg14) {
		map->table.seg14 = default_seg14;
		for (i = 0; i < ARRAY_SIZE(seg14_corrections); i++)
			map->table.seg14.table[seg14_corrections[i].code] =
				cpu_to_be16(seg14_corrections[i].pattern);
		map->size = sizeof(default_seg14);
	} else {
		map->table.seg7 = default_seg7;
		map->size = sizeof(default_seg7);
	}
}

/* Seven segments can only hint at some letters. One that the user has redrawn is as wanted. */
bool linedisp_map_lacks(const struct linedisp_map *map, u8 code)
{
	switch (code) {
	case 'K': case 'M': case 'V': case 'W': case 'X':
	case 'k': case 'm': case 'v': case 'w': case 'x':
		return map->table.seg7.table[code] == default_seg7.table[code];
	default:
		return false;
	}
}

u16 linedisp_map_glyph(const struct linedisp_map *map, const struct linedisp_glyph *glyph)
{
	bool seg14 = map->size == sizeof(map->table.seg14);
	u8 pattern;

	if (linedisp_is_pattern(glyph))
		return glyph->value;

	if (glyph->code < LINEDISP_CHAR_DEGREE)
		return seg14 ? be16_to_cpu(map->table.seg14.table[glyph->code]) :
			       map->table.seg7.table[glyph->code];

	pattern = glyph->code == LINEDISP_CHAR_DEGREE ? SEG_FONT_DEGREE : SEG_FONT_UNKNOWN;
	return seg14 ? linedisp_seg7_to_seg14(pattern) : pattern;
}
