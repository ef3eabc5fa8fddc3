/* SPDX-License-Identifier: GPL-2.0-only */
/* A line of text: its glyphs, and its bytes for whoever reads it back. */
#ifndef LINEDISP_TEXT_H
#define LINEDISP_TEXT_H

#include <linux/types.h>

#include "glyph.h"

#define LINEDISP_MAX_LINE	4095U

/* A line, in memory that grows with it. Before init and after free it has no @room. */
struct linedisp_text {
	struct linedisp_glyph *glyphs;
	u8 *bytes;				/* as it was written: UTF-8, with escapes */
	unsigned int count;			/* of glyphs */
	unsigned int len;			/* of bytes */
	unsigned int room;			/* the most of either without more memory */
	struct linedisp_alphabet alphabet;	/* what it was decoded for */
	struct linedisp_ink ink;		/* the style and colour at its end */
};

/* These return 0 or -ENOMEM. After an error the text is as it was. */
int linedisp_text_init(struct linedisp_text *text);
int linedisp_text_copy(struct linedisp_text *to, const struct linedisp_text *from);
int linedisp_text_reserve(struct linedisp_text *text);
int linedisp_text_decode_anew(struct linedisp_text *text, struct linedisp_alphabet alphabet);

/* These can also return -EMSGSIZE. */
int linedisp_text_add_bytes(struct linedisp_text *text, const void *bytes, unsigned int len);
int linedisp_text_add_plain(struct linedisp_text *text, const u8 *bytes, unsigned int len);
int linedisp_text_add_char(struct linedisp_text *text, u32 codepoint, const u8 *bytes,
			   unsigned int len);

void linedisp_text_add_pattern(struct linedisp_text *text, u16 pattern);
void linedisp_text_truncate(struct linedisp_text *text, unsigned int len);
void linedisp_text_free(struct linedisp_text *text);

static inline int linedisp_text_set_alphabet(struct linedisp_text *text,
					     struct linedisp_alphabet alphabet)
{
	if (alphabet.letters == text->alphabet.letters &&
	    alphabet.ligatures == text->alphabet.ligatures)
		return 0;
	return linedisp_text_decode_anew(text, alphabet);
}

static inline void linedisp_text_clear(struct linedisp_text *text)
{
	text->count = 0;
	text->len = 0;
	text->ink = (struct linedisp_ink){};
}

static inline struct linedisp_run linedisp_text_run(const struct linedisp_text *text)
{
	return (struct linedisp_run){ text->glyphs, 0, text->count };
}

#endif
