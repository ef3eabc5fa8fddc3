// SPDX-License-Identifier: GPL-2.0-only
/* One character's bitmap. */
#include <sys/param.h>

#include "glyph.h"

#define FULL_HAN	0x56fd
#define FULL_HANGUL	0xd55c

bool glyph_is_essential(uint32_t code)
{
	return (code >= '0' && code <= '9') || (code >= 'A' && code <= 'Z') ||
	       (code >= 'a' && code <= 'z') || code == FULL_HAN || code == FULL_HANGUL;
}

bool glyph_is_ordinary(uint32_t code)
{
	return (code > ' ' && code <= '~') || glyph_is_essential(code);
}

bool glyph_place(struct glyph *glyph, int left, int advance, int columns)
{
	if (glyph->width > columns || glyph->height > GLYPH_MAX_HEIGHT)
		return false;

	left = MAX(MIN(left, columns - glyph->width), 0);
	for (int y = 0; y < glyph->height && glyph->width; y++)
		glyph->rows[y] >>= left;
	glyph->width = MAX(MIN(advance, columns), left + glyph->width);
	return true;
}

static uint64_t row_at_left(const struct glyph *glyph, int y)
{
	uint64_t all = 1;

	for (int i = 0; i < glyph->height; i++)
		all |= glyph->rows[i];
	return y < glyph->height ? glyph->rows[y] << __builtin_clzll(all) : 0;
}

int glyph_distance(const struct glyph *one, const struct glyph *other)
{
	int distance = 0;

	for (int y = 0; y < MAX(one->height, other->height); y++)
		distance += __builtin_popcountll(row_at_left(one, y) ^ row_at_left(other, y));
	return distance;
}
