/* SPDX-License-Identifier: GPL-2.0-only */
/* Fonts in the console's format, PSF 2. Nothing in such a file is trusted. */
#ifndef LINEDISP_PSF_H
#define LINEDISP_PSF_H

#include <linux/types.h>

#include "../refusal.h"
#include "font.h"

#define LINEDISP_PSF_MAX_MIB	4
#define LINEDISP_PSF_MAX_SIZE	(LINEDISP_PSF_MAX_MIB << 20)
#define LINEDISP_FONT_NAME_SIZE	64

/* Unicode is cut into pages, and only those with a glyph are stored. */
#define LINEDISP_PAGE_CHARS	256
#define LINEDISP_UNICODE_PAGES	(0x110000 / LINEDISP_PAGE_CHARS)

/* A font file that has proved sound. @font draws it once it has an index; its owner names it. */
struct linedisp_psf {
	struct linedisp_font font;
	const u8 *glyphs;	/* the bitmaps, in the file */
	u32 count;
	const u8 *table;	/* their characters, in the file */
	const u8 *end;
	u32 *index;		/* for each character of a stored page, its glyph, from 1; or 0 */
	u8 (*lit)[2];		/* for each glyph, the start and the width of its lit columns */
	unsigned int num_pages;

	u16 pages[LINEDISP_UNICODE_PAGES];	/* each one's place in the index, from 1; or 0 */
};

int linedisp_parse_font_name(char name[LINEDISP_FONT_NAME_SIZE], const char *text,
			     struct linedisp_refusal *refusal);
int linedisp_psf_parse(struct linedisp_psf *psf, const u8 *file, size_t size,
		       struct linedisp_refusal *refusal);
void linedisp_psf_build_index(struct linedisp_psf *psf, void *index);

/* The bytes of the index, which has the lit columns behind it. */
static inline size_t linedisp_psf_index_size(const struct linedisp_psf *psf)
{
	return psf->num_pages * LINEDISP_PAGE_CHARS * sizeof(*psf->index) +
	       psf->count * sizeof(*psf->lit);
}

#endif
