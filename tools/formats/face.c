// SPDX-License-Identifier: GPL-2.0-only
/* A font in FreeType: its characters, and their glyphs as bitmaps. */
#include <endian.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/util.h"
#include "face.h"
#include "file_type.h"
#include "utf8.h"

#include FT_BDF_H
#include FT_BITMAP_H
#include FT_OUTLINE_H

#define TRUETYPE_MAGIC		"\0\1\0\0"
#define SFNT_HEADER_SIZE	12
#define SFNT_ENTRY_SIZE		16

/* FreeType does without the tables that are cut off, and then often draws nothing. */
static bool lacks_a_table(const uint8_t *file, size_t size)
{
	size_t at = SFNT_HEADER_SIZE;
	uint32_t entry[SFNT_ENTRY_SIZE / 4];

	if (size < at)
		return true;
	for (int tables = file[4] << 8 | file[5]; tables; tables--, at += sizeof(entry)) {
		if (size - at < sizeof(entry))
			return true;
		memcpy(entry, file + at, sizeof(entry));
		if ((uint64_t)be32toh(entry[2]) + be32toh(entry[3]) > size)
			return true;
	}
	return false;
}

static const char *load(struct face *face, FT_Library library, const uint8_t *file, size_t size)
{
	bool is_sfnt = (size >= 4 && !memcmp(file, TRUETYPE_MAGIC, 4)) ||
		       bytes_start_with(file, size, "OTTO");

	if (is_sfnt && lacks_a_table(file, size))
		return "the font is cut off";

	if (!FT_New_Memory_Face(library, file, size, 0, &face->ft))
		return NULL;
	if (is_sfnt || bytes_start_with(file, size, "ttcf"))
		return "one of the font's tables is missing or damaged";
	if (bytes_start_with(file, size, "\1fcp"))
		return "the PCF font is damaged or cut off";
	return file_type_mismatch(file, size, "a BDF, PCF, TTF, OTF, PSF or hex font");
}

static const char *choose_charset(struct face *face)
{
	const char *registry = NULL, *encoding = NULL;

	if (!FT_Select_Charmap(face->ft, FT_ENCODING_UNICODE))
		return NULL;
	if (FT_Get_BDF_Charset_ID(face->ft, &encoding, &registry) || !face->ft->num_charmaps ||
	    FT_Set_Charmap(face->ft, face->ft->charmaps[0]))
		return "the font does not say which glyph is which character";
	return charset_open(&face->charset, registry ?: "", encoding ?: "");
}

static void list_characters(struct face *face)
{
	FT_UInt index;
	FT_ULong number = FT_Get_First_Char(face->ft, &index);

	face->numbers = resize(NULL, UNICODE_SIZE * sizeof(*face->numbers));
	while (index && number < UNICODE_SIZE && face->count < UNICODE_SIZE) {
		face->numbers[face->count++] = number;
		number = FT_Get_Next_Char(face->ft, number, &index);
	}
}

const char *face_open(struct face *face, FT_Library library, const uint8_t *file, size_t size)
{
	const char *error;

	*face = (struct face){ .flags = FT_LOAD_TARGET_MONO, .most_columns = GLYPH_MAX_WIDTH };
	error = load(face, library, file, size);
	if (!error)
		error = choose_charset(face);
	if (!error)
		list_characters(face);
	return error;
}

void face_close(struct face *face, FT_Library library)
{
	free(face->numbers);
	charset_close(&face->charset);
	FT_Bitmap_Done(library, &face->grey);
	FT_Done_Face(face->ft);
}

static void snap(FT_Outline *outline, FT_Pos rise)
{
	FT_BBox box;

	FT_Outline_Get_CBox(outline, &box);
	FT_Outline_Translate(outline, ((box.xMin + 32) & ~63) - box.xMin, rise);
}

bool face_draw(struct face *face, uint32_t number, struct glyph *glyph)
{
	FT_GlyphSlot slot = face->ft->glyph;
	const FT_Bitmap *grey = &face->grey;

	if (FT_Load_Char(face->ft, number, face->flags))
		return false;
	if (face->is_snapped && slot->format == FT_GLYPH_FORMAT_OUTLINE)
		snap(&slot->outline, face->rise);
	if (FT_Render_Glyph(slot, FT_LOAD_TARGET_MODE(face->flags)) ||
	    FT_Bitmap_Convert(slot->library, &slot->bitmap, &face->grey, 1) ||
	    grey->rows > GLYPH_MAX_HEIGHT || grey->width > GLYPH_MAX_WIDTH)
		return false;

	for (int y = 0; y < (int)grey->rows; y++) {
		face->rows[y] = 0;
		for (int x = 0; x < (int)grey->width; x++)
			if (2 * grey->buffer[y * grey->pitch + x] >= grey->num_grays)
				face->rows[y] |= 1ULL << (GLYPH_MAX_WIDTH - 1 - x);
	}

	*glyph = (struct glyph){ charset_to_unicode(&face->charset, number), -slot->bitmap_top,
				 grey->rows, grey->width, face->rows };
	return glyph_place(glyph, slot->bitmap_left, (slot->advance.x + 32) / 64,
			   face->most_columns);
}

void face_take(struct face *face, struct glyph_set *set, int rows)
{
	size_t left = 0;
	struct glyph glyph;

	for (size_t i = 0; i < face->count; i++) {
		if (!face_draw(face, face->numbers[i], &glyph))
			set->left_out++;
		else if (!glyph_set_add(set, glyph, rows))
			face->numbers[left++] = face->numbers[i];
	}
	face->count = left;
}
