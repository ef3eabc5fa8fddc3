// SPDX-License-Identifier: GPL-2.0-only
/* The fonts that FreeType reads, BDF, PCF, TrueType and OpenType among them, as bitmaps. */
#include <limits.h>
#include <stdlib.h>
#include <strings.h>
#include <sys/param.h>

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_BDF_H
#include FT_BITMAP_H

#include "../lib/util.h"
#include "charset.h"
#include "freetype_font.h"
#include "utf8.h"

/* In pixels to the em. Below this an outline leaves nothing to read. */
#define LEAST_SIZE	6

/* With ASCII, these choose an outline font's size: a Han character and a Hangul syllable. */
#define FULL_HAN	0x56fd
#define FULL_HANGUL	0xd55c

struct source {
	FT_Face face;
	struct charset charset;
	FT_Bitmap grey;
	int most_columns;
	uint32_t *numbers;
	size_t count;
	uint64_t rows[GLYPH_MAX_HEIGHT];
};

/* Returns false if there is no such glyph, or none that the drivers could take. */
static bool render(struct source *source, uint32_t number, struct glyph *glyph)
{
	FT_GlyphSlot slot = source->face->glyph;
	const FT_Bitmap *grey = &source->grey;
	int left, right;

	if (FT_Load_Char(source->face, number, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO) ||
	    FT_Bitmap_Convert(slot->library, &slot->bitmap, &source->grey, 1) ||
	    grey->rows > GLYPH_MAX_HEIGHT || grey->width > (unsigned int)source->most_columns)
		return false;

	left = MAX(MIN(slot->bitmap_left, source->most_columns - (int)grey->width), 0);
	right = MAX(MIN(slot->advance.x / 64, source->most_columns), left + (int)grey->width);
	for (int y = 0; y < (int)grey->rows; y++) {
		source->rows[y] = 0;
		for (int x = 0; x < (int)grey->width; x++)
			if (2 * grey->buffer[y * grey->pitch + x] >= grey->num_grays)
				source->rows[y] |= 1ULL << (GLYPH_MAX_WIDTH - 1 - left - x);
	}

	*glyph = (struct glyph){ charset_to_unicode(&source->charset, number), -slot->bitmap_top,
				 grey->rows, right, source->rows };
	return true;
}

/* Adds the glyphs that keep @set within @rows, and leaves only the others in the source. */
static void take_glyphs(struct glyph_set *set, struct source *source, int rows)
{
	size_t left = 0;
	struct glyph glyph;

	for (size_t i = 0; i < source->count; i++)
		if (render(source, source->numbers[i], &glyph) && !glyph_set_add(set, glyph, rows))
			source->numbers[left++] = source->numbers[i];
	source->count = left;
}

static bool sets_the_size(uint32_t code)
{
	return (code > ' ' && code <= '~') || code == FULL_HAN || code == FULL_HANGUL;
}

/* The rows that ordinary text needs at @size. A font without any is judged by all it has. */
static struct glyph_set measure(struct source *source, int size)
{
	struct glyph_set set = { 0 }, extent;
	struct glyph glyph;

	FT_Set_Pixel_Sizes(source->face, size, size);
	for (int all = 0; all <= 1 && !glyph_set_height(&set); all++)
		for (size_t i = 0; i < source->count; i++)
			if ((all || sets_the_size(source->numbers[i])) &&
			    render(source, source->numbers[i], &glyph))
				glyph_set_add(&set, glyph, INT_MAX);

	extent = (struct glyph_set){ .top = set.top, .bottom = set.bottom };
	glyph_set_free(&set);
	return extent;
}

static void read_outlines(struct glyph_set *set, struct source *source, int rows)
{
	int size = MAX(rows, LEAST_SIZE);

	/* A font of traced pixels is only crisp at its own size, so one that nearly fills stays. */
	*set = measure(source, size);
	if (glyph_set_height(set) < rows * 4 / 5) {
		size *= 2;
		*set = measure(source, size);
	}

	while (glyph_set_height(set) > rows && --size >= LEAST_SIZE)
		*set = measure(source, size);
	if (glyph_set_height(set) > rows)
		return;

	/* One wide sign would widen every glyph in the file. */
	source->most_columns = MIN(2 * size, GLYPH_MAX_WIDTH);

	/* What stands out, such as a capital's accent, is pressed in rather than cut off. */
	for (int height = size; height >= size / 2 && source->count; height--) {
		FT_Set_Pixel_Sizes(source->face, size, height);
		take_glyphs(set, source, rows);
	}
}

static bool is_better(int height, int best, int rows)
{
	return !best || (best > rows ? height < best : height > best && height <= rows);
}

static void read_bitmaps(struct glyph_set *best, struct source *source, int rows)
{
	size_t count = source->count;

	for (int i = 0; i < source->face->num_fixed_sizes; i++) {
		struct glyph_set set = { 0 };

		source->count = count;
		if (!FT_Select_Size(source->face, i))
			take_glyphs(&set, source, INT_MAX);
		if (set.count && is_better(glyph_set_height(&set), glyph_set_height(best), rows)) {
			glyph_set_free(best);
			*best = set;
		} else {
			glyph_set_free(&set);
		}
	}
}

static const char *choose_charset(struct source *source)
{
	const char *registry = NULL, *encoding = NULL;
	FT_Face face = source->face;

	if (!FT_Select_Charmap(face, FT_ENCODING_UNICODE))
		return NULL;
	if (FT_Get_BDF_Charset_ID(face, &encoding, &registry) || !face->num_charmaps ||
	    FT_Set_Charmap(face, face->charmaps[0]))
		return "the font does not say which glyph is which character";

	/* Font editors leave it out, or vague, and number the glyphs as Unicode does. */
	if (!registry || !encoding || !strcasecmp(registry, "FontSpecific") ||
	    charset_open(&source->charset, registry, encoding))
		return NULL;
	return format_string("its character set %s-%s is unknown here; use a Unicode font",
			     registry, encoding);
}

static void list_characters(struct source *source)
{
	FT_UInt index;
	FT_ULong number = FT_Get_First_Char(source->face, &index);

	source->numbers = resize(NULL, UNICODE_SIZE * sizeof(*source->numbers));
	while (index && number < UNICODE_SIZE && source->count < UNICODE_SIZE) {
		source->numbers[source->count++] = number;
		number = FT_Get_Next_Char(source->face, number, &index);
	}
}

const char *freetype_font_read(struct glyph_set *set, const uint8_t *file, size_t size, int rows,
			       bool *has_many_sizes)
{
	struct source source = { .most_columns = GLYPH_MAX_WIDTH };
	FT_Library library;
	const char *error;

	if (FT_Init_FreeType(&library))
		die("cannot start FreeType");

	if (FT_New_Memory_Face(library, file, size, 0, &source.face))
		error = "not a whole BDF, PCF, TTF, OTF or PSF font";
	else
		error = choose_charset(&source);

	if (!error) {
		*has_many_sizes = FT_IS_SCALABLE(source.face) || source.face->num_fixed_sizes > 1;
		list_characters(&source);
		if (FT_IS_SCALABLE(source.face))
			read_outlines(set, &source, rows);
		else
			read_bitmaps(set, &source, rows);
	}

	free(source.numbers);
	charset_close(&source.charset);
	FT_Bitmap_Done(library, &source.grey);
	FT_Done_FreeType(library);
	return error;
}
