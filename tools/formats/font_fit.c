// SPDX-License-Identifier: GPL-2.0-only
/* Fits a font of fixed pixels to a display's rows. */
#include <limits.h>
#include <sys/param.h>

#include "font_fit.h"

/* The rows that the glyphs which pass @test take, as a set without glyphs. */
static struct glyph_set extent(const struct glyph_set *set, bool (*test)(uint32_t code))
{
	struct glyph_set found = { 0 };

	for (const struct glyph *glyph = set->glyphs; glyph < set->glyphs + set->count; glyph++)
		if (glyph->height && test(glyph->code))
			glyph_set_make_room(&found, glyph, INT_MAX);
	return found;
}

static bool is_within(const struct glyph *glyph, int top, int rows)
{
	return !glyph->height || (glyph->top >= top && glyph->top + glyph->height <= top + rows);
}

/* An essential glyph outweighs all others, and an ordinary one all that are not. */
static int best_top(const struct glyph_set *set, int rows)
{
	uint64_t most = 0, count = set->count;
	int best = set->top;

	for (int top = set->top; top + rows <= set->bottom; top++) {
		uint64_t kept = 0;

		for (const struct glyph *glyph = set->glyphs; glyph < set->glyphs + count; glyph++)
			if (is_within(glyph, top, rows))
				kept += glyph_is_essential(glyph->code) ? count << 8 :
					glyph_is_ordinary(glyph->code) ? count : 1;
		if (kept > most) {
			most = kept;
			best = top;
		}
	}
	return best;
}

int font_rows_needed(const struct glyph_set *set)
{
	struct glyph_set essential = extent(set, glyph_is_essential);
	size_t counts[GLYPH_MAX_HEIGHT + 1] = { }, fitting = 0;

	if (glyph_set_height(&essential))
		return glyph_set_height(&essential);

	for (size_t i = 0; i < set->count; i++)
		counts[set->glyphs[i].height]++;
	for (int rows = 1; rows <= GLYPH_MAX_HEIGHT; rows++) {
		fitting += counts[rows];
		if (2 * fitting > set->count - counts[0])
			return rows;
	}
	return glyph_set_height(set);
}

void font_trim(struct glyph_set *set, int rows)
{
	struct glyph_set trimmed = { .left_out = set->left_out };
	int top;

	if (glyph_set_height(set) <= rows)
		return;

	top = best_top(set, rows);
	for (size_t i = 0; i < set->count; i++) {
		if (is_within(&set->glyphs[i], top, rows))
			glyph_set_add(&trimmed, set->glyphs[i], rows);
		else
			trimmed.left_out++;
	}
	glyph_set_free(set);
	*set = trimmed;
}

static uint64_t widened(uint64_t row, int times)
{
	uint64_t wide = 0;

	for (int x = 0; x < GLYPH_MAX_WIDTH; x++)
		wide |= row << x / times >> 63 << (63 - x);
	return wide;
}

void font_enlarge(struct glyph_set *set, int rows)
{
	struct glyph_set ordinary = extent(set, glyph_is_ordinary);
	struct glyph_set large = { .left_out = set->left_out };
	int times = rows / (glyph_set_height(&ordinary) ?: glyph_set_height(set) ?: 1);
	uint64_t bits[GLYPH_MAX_HEIGHT];

	if (times < 2)
		return;

	for (const struct glyph *small = set->glyphs; small < set->glyphs + set->count; small++) {
		struct glyph glyph = { small->code, times * small->top, times * small->height,
				       times * small->width, bits };

		if (glyph.width > GLYPH_MAX_WIDTH || glyph.height > GLYPH_MAX_HEIGHT) {
			large.left_out++;
			continue;
		}
		for (int y = 0; y < glyph.height; y++)
			bits[y] = widened(small->rows[y / times], times);
		glyph_set_add(&large, glyph, INT_MAX);
	}
	glyph_set_free(set);
	*set = large;
}
