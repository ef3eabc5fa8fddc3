// SPDX-License-Identifier: GPL-2.0-only
/* The glyphs of a font of any format, and the PSF 2 file that they make. */
#include <endian.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "../lib/util.h"
#include "glyph_set.h"
#include "utf8.h"

#define BRAILLE_BLANK	0x2800
#define GROWTH		1024

static void trim_dark_rows(struct glyph *glyph)
{
	while (glyph->height && !glyph->rows[glyph->height - 1])
		glyph->height--;
	for (; glyph->height && !*glyph->rows; glyph->height--) {
		glyph->rows++;
		glyph->top++;
	}
}

/* A letter that came out dark is better left to the drivers' fallback than shown as a space. */
static bool is_worth_keeping(const struct glyph *glyph)
{
	if (glyph->code < ' ' || !is_character(glyph->code))
		return false;
	return glyph->height || glyph->code == ' ' || glyph->code == BRAILLE_BLANK;
}

bool glyph_set_make_room(struct glyph_set *set, const struct glyph *glyph, int most_rows)
{
	int top = glyph->top, bottom = glyph->top + glyph->height;

	if (glyph_set_height(set)) {
		top = MIN(top, set->top);
		bottom = MAX(bottom, set->bottom);
	}
	if (bottom - top > most_rows)
		return false;

	set->top = top;
	set->bottom = bottom;
	return true;
}

bool glyph_set_add(struct glyph_set *set, struct glyph glyph, int most_rows)
{
	size_t size;

	trim_dark_rows(&glyph);
	if (!is_worth_keeping(&glyph))
		return true;
	if (glyph.height && !glyph_set_make_room(set, &glyph, most_rows))
		return false;

	if (set->count % GROWTH == 0)
		set->glyphs = resize(set->glyphs, (set->count + GROWTH) * sizeof(glyph));
	size = glyph.height * sizeof(*glyph.rows);
	glyph.rows = memcpy(resize(NULL, size + 1), glyph.rows, size);
	set->glyphs[set->count++] = glyph;
	set->width = MAX(set->width, glyph.width);
	return true;
}

void glyph_set_free(struct glyph_set *set)
{
	for (size_t i = 0; i < set->count; i++)
		free(set->glyphs[i].rows);
	free(set->glyphs);
	*set = (struct glyph_set){ 0 };
}

static void put_bitmap(FILE *out, const struct glyph_set *set, const struct glyph *glyph)
{
	for (int y = set->top - glyph->top; y < set->bottom - glyph->top; y++) {
		uint64_t row = htobe64(y >= 0 && y < glyph->height ? glyph->rows[y] : 0);

		fwrite(&row, 1, howmany(set->width, 8), out);
	}
}

char *glyph_set_to_psf(const struct glyph_set *set, size_t *size)
{
	struct psf2_header header = {
		.size = htole32(sizeof(header)),
		.flags = htole32(PSF2_HAS_TABLE),
		.glyphs = htole32(set->count),
		.glyph_size = htole32(howmany(set->width, 8) * glyph_set_height(set)),
		.height = htole32(glyph_set_height(set)),
		.width = htole32(set->width),
	};
	char *file;
	FILE *out = open_memstream(&file, size);

	if (!out)
		die("out of memory");

	memcpy(header.magic, PSF2_MAGIC, sizeof(header.magic));
	fwrite(&header, sizeof(header), 1, out);
	for (size_t i = 0; i < set->count; i++)
		put_bitmap(out, set, &set->glyphs[i]);
	for (size_t i = 0; i < set->count; i++) {
		uint8_t bytes[UTF8_MAX];

		fwrite(bytes, 1, utf8_encode(set->glyphs[i].code, bytes), out);
		putc(PSF2_END, out);
	}
	if (ferror(out) || fclose(out))
		die("out of memory");
	return file;
}
