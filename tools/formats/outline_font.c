// SPDX-License-Identifier: GPL-2.0-only
/* Outline fonts, at a size that fits and in a rendering that keeps the digits apart. */
#include <limits.h>
#include <sys/param.h>

#include "../lib/words.h"
#include "outline_font.h"

/* In pixels to the em. Below the first an outline leaves nothing to read. */
#define LEAST_SIZE	6
#define CLEAR_SIZE	48

/* The pixels in which digits differ: enough to keep the first rendering, and to end the search. */
#define LEAST_DISTANCE	2
#define CLEAR_DISTANCE	3

/* A display has columns to spare, so a rendering may be wider than the font's design. */
static const struct rendering {
	FT_Int32 flags;
	int width_percent;
} renderings[] = {
	{ FT_LOAD_TARGET_MONO, 100 },
	{ FT_LOAD_TARGET_MONO | FT_LOAD_FORCE_AUTOHINT, 100 },
	{ FT_LOAD_TARGET_MONO, 125 },
	{ FT_LOAD_TARGET_MONO | FT_LOAD_FORCE_AUTOHINT, 125 },
	{ FT_LOAD_TARGET_MONO, 150 },
	{ FT_LOAD_TARGET_MONO | FT_LOAD_FORCE_AUTOHINT, 150 },
};

/* What ordinary text is like at one size. */
struct trial {
	const struct rendering *rendering;
	int size;
	int top, bottom;
	int distance;		/* between the two digits that are most alike */
	char alike[2];
};

static void set_size(struct face *face, const struct rendering *rendering, int size, int height)
{
	face->flags = rendering->flags;
	FT_Set_Pixel_Sizes(face->ft, (size * rendering->width_percent + 50) / 100, height);
}

static void compare_digits(struct trial *trial, const struct glyph_set *set)
{
	const struct glyph *end = set->glyphs + set->count;

	trial->distance = CLEAR_DISTANCE;
	for (const struct glyph *one = set->glyphs; one < end; one++) {
		for (const struct glyph *other = one + 1;
		     one->code >= '0' && other < end && other->code <= '9'; other++) {
			if (glyph_distance(one, other) >= trial->distance)
				continue;
			trial->distance = glyph_distance(one, other);
			trial->alike[0] = one->code;
			trial->alike[1] = other->code;
		}
	}
}

/* A font without ordinary glyphs is judged by all it has. */
static struct trial try_size(struct face *face, const struct rendering *rendering, int size)
{
	struct trial trial = { rendering, size };
	struct glyph_set set = { 0 };
	struct glyph glyph;

	set_size(face, rendering, size, size);
	for (int all = 0; all <= 1 && !glyph_set_height(&set); all++)
		for (size_t i = 0; i < face->count; i++)
			if ((all || glyph_is_ordinary(face->numbers[i])) &&
			    face_draw(face, face->numbers[i], &glyph))
				glyph_set_add(&set, glyph, INT_MAX);

	trial.top = set.top;
	trial.bottom = set.bottom;
	compare_digits(&trial, &set);
	glyph_set_free(&set);
	return trial;
}

static int height_of(const struct trial *trial)
{
	return trial->bottom - trial->top;
}

static struct trial largest(struct face *face, const struct rendering *rendering, int rows)
{
	struct trial trial = try_size(face, rendering, MAX(rows, LEAST_SIZE));

	/* A font may be tuned for one size, so one that nearly fills stays. */
	if (height_of(&trial) < rows * 4 / 5)
		trial = try_size(face, rendering, 2 * trial.size);
	while (height_of(&trial) > rows && trial.size > LEAST_SIZE)
		trial = try_size(face, rendering, trial.size - 1);
	return trial;
}

static struct trial clearest(struct face *face, int rows)
{
	struct trial best = largest(face, renderings, rows);

	if (best.distance >= LEAST_DISTANCE)
		return best;

	for (size_t i = 1; i < ARRAY_SIZE(renderings) && best.distance < CLEAR_DISTANCE; i++) {
		struct trial each = largest(face, &renderings[i], rows);

		if (height_of(&each) <= rows && each.distance > best.distance)
			best = each;
	}
	return best;
}

const char *outline_font_read(struct glyph_set *set, struct face *face, int rows)
{
	struct trial best = clearest(face, rows);

	*set = (struct glyph_set){ .top = best.top, .bottom = best.bottom };
	if (height_of(&best) > rows)
		return NULL;

	/* A font of symbols may have one sign for all digits. */
	if (!best.distance && try_size(face, renderings, CLEAR_SIZE).distance)
		return lasting_format("on %d rows its %c and %c would look the same; %s", rows,
				      best.alike[0], best.alike[1], "use a bitmap or pixel font");

	/* One wide sign would widen every glyph in the file. */
	face->most_columns = MIN(2 * best.size * best.rendering->width_percent / 100,
				 GLYPH_MAX_WIDTH);

	/* What stands out, such as a capital's accent, is pressed in rather than cut off. */
	for (int height = best.size; height >= best.size / 2 && face->count; height--) {
		set_size(face, best.rendering, best.size, height);
		face_take(face, set, rows);
	}

	/* Nearly every large font has a few such signs, so they are not worth a message. */
	set->left_out = 0;
	return NULL;
}
