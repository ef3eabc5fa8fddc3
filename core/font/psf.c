// SPDX-License-Identifier: GPL-2.0-only
/* Fonts in the console's format, PSF 2. Nothing in such a file is trusted. */
#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "psf.h"

#define NAME_CHARS	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_"

#define PSF2_MAGIC	0x864ab572
#define PSF2_HAS_TABLE	BIT(0)

/* A glyph's entry in the table is characters, then sequences of them, each after this byte. */
#define SEQUENCE_START	0xfe
#define ENTRY_END	0xff

struct psf2_header {
	__le32 magic;
	__le32 version;
	__le32 size;
	__le32 flags;
	__le32 glyphs;
	__le32 glyph_size;
	__le32 height;
	__le32 width;
};

/* The name becomes part of a path, so it must not be able to leave the folder. */
int linedisp_parse_font_name(char name[LINEDISP_FONT_NAME_SIZE], const char *text,
			     struct linedisp_refusal *refusal)
{
	size_t len = strspn(text, NAME_CHARS);

	if (!len || len >= LINEDISP_FONT_NAME_SIZE || !sysfs_streq(text + len, ""))
		return linedisp_refuse(refusal,
				       "a name has up to %d letters, digits, dashes and underscores, and no path or .psf",
				       LINEDISP_FONT_NAME_SIZE - 1);

	memcpy(name, text, len);
	name[len] = '\0';
	return 0;
}

static u32 *index_entry(const struct linedisp_psf *psf, u32 codepoint)
{
	unsigned int page = psf->pages[codepoint / LINEDISP_PAGE_CHARS];

	if (!page)
		return NULL;
	return &psf->index[(page - 1) * LINEDISP_PAGE_CHARS + codepoint % LINEDISP_PAGE_CHARS];
}

static const u8 *rows_of(const struct linedisp_psf *psf, u32 glyph)
{
	return psf->glyphs + glyph * psf->font.height * psf->font.stride;
}

static struct linedisp_bitmap find_in_psf(const struct linedisp_font *font, u32 codepoint)
{
	const struct linedisp_psf *psf = container_of(font, struct linedisp_psf, font);
	const u32 *entry = index_entry(psf, codepoint);
	u32 glyph;

	if (!entry || !*entry)
		return (struct linedisp_bitmap){};

	glyph = *entry - 1;
	return (struct linedisp_bitmap){
		rows_of(psf, glyph), { psf->lit[glyph][0], psf->lit[glyph][1] }
	};
}

/* The first pass counts the pages, and the second fills them. A character's first glyph counts. */
static void note_character(struct linedisp_psf *psf, u32 codepoint, u32 glyph)
{
	u16 *page = &psf->pages[codepoint / LINEDISP_PAGE_CHARS];

	if (!*page)
		*page = ++psf->num_pages;
	if (psf->index && !*index_entry(psf, codepoint))
		*index_entry(psf, codepoint) = glyph + 1;
}

static int read_table(struct linedisp_psf *psf, struct linedisp_refusal *refusal)
{
	const u8 *at = psf->table;
	bool in_sequence = false;
	u32 glyph = 0;

	while (at < psf->end && glyph < psf->count) {
		u32 codepoint;
		int len;

		if (*at == SEQUENCE_START || *at == ENTRY_END) {
			in_sequence = *at == SEQUENCE_START;
			glyph += *at++ == ENTRY_END;
			continue;
		}

		len = utf8_to_utf32(at, psf->end - at, &codepoint);
		if (len < 0)
			return linedisp_refuse(refusal,
					       "the Unicode table is not UTF-8 at glyph %u", glyph);
		if (!in_sequence)
			note_character(psf, codepoint, glyph);
		at += len;
	}

	if (glyph < psf->count)
		return linedisp_refuse(refusal,
				       "too short: the Unicode table ends at glyph %u of %u", glyph,
				       psf->count);
	if (at < psf->end)
		return linedisp_refuse(refusal, "the Unicode table goes on after its %u glyphs",
				       psf->count);
	if (!psf->num_pages)
		return linedisp_refuse(refusal, "the Unicode table names no character");
	return 0;
}

static int read_shape(struct linedisp_font *font, const struct psf2_header *header,
		      struct linedisp_refusal *refusal)
{
	u32 width = le32_to_cpu(header->width), height = le32_to_cpu(header->height);

	if (!width || width > LINEDISP_MAX_FONT_WIDTH || !height || height > U8_MAX)
		return linedisp_refuse(refusal, "its glyphs are %ux%u, not from 1x1 to %ux%u",
				       width, height, LINEDISP_MAX_FONT_WIDTH, U8_MAX);

	font->width = width;
	font->height = height;
	font->stride = DIV_ROUND_UP(width, 8);
	font->find = find_in_psf;
	if (le32_to_cpu(header->glyph_size) != height * font->stride)
		return linedisp_refuse(refusal, "a glyph of %ux%u does not have %u bytes", width,
				       height, le32_to_cpu(header->glyph_size));
	return 0;
}

static int read_header(struct psf2_header *header, const u8 *file, size_t size,
		       struct linedisp_refusal *refusal)
{
	if (size < sizeof(*header))
		return linedisp_refuse(refusal, "too short: %zu bytes are not even a header", size);
	if (size > LINEDISP_PSF_MAX_SIZE)
		return linedisp_refuse(refusal, "too large: over %d MiB", LINEDISP_PSF_MAX_MIB);

	memcpy(header, file, sizeof(*header));
	if (le32_to_cpu(header->magic) != PSF2_MAGIC || header->version)
		return linedisp_refuse(refusal, "not a PSF 2 file");
	if (!(le32_to_cpu(header->flags) & PSF2_HAS_TABLE))
		return linedisp_refuse(refusal, "it has no Unicode table");
	if (le32_to_cpu(header->size) < sizeof(*header) || le32_to_cpu(header->size) > size)
		return linedisp_refuse(refusal, "its header cannot have %u bytes",
				       le32_to_cpu(header->size));
	return 0;
}

/* @psf starts out as zeros, and points into @file from now on. It needs an index next. */
int linedisp_psf_parse(struct linedisp_psf *psf, const u8 *file, size_t size,
		       struct linedisp_refusal *refusal)
{
	struct psf2_header header;
	size_t room;
	int ret;

	ret = read_header(&header, file, size, refusal);
	if (ret)
		return ret;

	ret = read_shape(&psf->font, &header, refusal);
	if (ret)
		return ret;

	psf->count = le32_to_cpu(header.glyphs);
	room = (size - le32_to_cpu(header.size)) / le32_to_cpu(header.glyph_size);
	if (psf->count > room)
		return linedisp_refuse(refusal, "too short: it has %zu of its %u glyphs", room,
				       psf->count);

	psf->glyphs = file + le32_to_cpu(header.size);
	psf->table = psf->glyphs + psf->count * le32_to_cpu(header.glyph_size);
	psf->end = file + size;
	return read_table(psf, refusal);
}

/* Found once, so that measuring a line costs the same in any font. */
static void find_lit_columns(struct linedisp_psf *psf, u32 glyph)
{
	const struct linedisp_font *font = &psf->font;
	struct linedisp_columns lit;
	u64 rows = 0;
	int y;

	for (y = 0; y < font->height; y++)
		rows |= linedisp_bitmap_row(font, rows_of(psf, glyph) + y * font->stride);

	lit = linedisp_lit_columns(rows & U64_MAX << (LINEDISP_MAX_FONT_WIDTH - font->width));
	psf->lit[glyph][0] = lit.x;
	psf->lit[glyph][1] = lit.width;
}

/* @index is linedisp_psf_index_size() zeros. */
void linedisp_psf_build_index(struct linedisp_psf *psf, void *index)
{
	struct linedisp_refusal none;
	u32 glyph;

	psf->index = index;
	psf->lit = (void *)(psf->index + psf->num_pages * LINEDISP_PAGE_CHARS);
	read_table(psf, &none);
	for (glyph = 0; glyph < psf->count; glyph++)
		find_lit_columns(psf, glyph);
}
