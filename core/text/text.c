// SPDX-License-Identifier: GPL-2.0-only
/* Decoding characters into a line's glyphs, as they arrive. */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/nls.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

#include "escape.h"
#include "text.h"
#include "unicode.h"

/* So that short messages never allocate. It fits in 512 bytes. */
#define LEAST_ROOM	56U

/* The most glyphs that @len bytes can make: the two bytes of a copyright sign are "(C)". */
static unsigned int most_glyphs(unsigned int len)
{
	return len + len / 2;
}

static int resize(struct linedisp_text *text, unsigned int room)
{
	struct linedisp_glyph *glyphs;
	size_t size;

	room = max(room, LEAST_ROOM);
	size = room * sizeof(*glyphs) + min(room, LINEDISP_MAX_LINE);

	/* kvmalloc() would round the longest lines up to 64 KiB. */
	if (size > SZ_32K)
		glyphs = __vmalloc(size, GFP_KERNEL_ACCOUNT);
	else
		glyphs = kvmalloc(size, GFP_KERNEL_ACCOUNT);
	if (!glyphs)
		return -ENOMEM;

	if (text->len) {
		memcpy(glyphs, text->glyphs, text->count * sizeof(*glyphs));
		memcpy(glyphs + room, text->bytes, text->len);
	}
	kvfree(text->glyphs);
	text->glyphs = glyphs;
	text->bytes = (u8 *)(glyphs + room);
	text->room = room;
	return 0;
}

int linedisp_text_init(struct linedisp_text *text)
{
	*text = (struct linedisp_text){};
	return resize(text, 0);
}

void linedisp_text_free(struct linedisp_text *text)
{
	kvfree(text->glyphs);
	*text = (struct linedisp_text){};
}

/* A short text also takes back the memory of a long one. Copying an empty one can't fail. */
int linedisp_text_copy(struct linedisp_text *to, const struct linedisp_text *from)
{
	unsigned int needed = max(from->len, from->count);

	if (needed > to->room || to->room > 2 * needed + LEAST_ROOM) {
		struct linedisp_text fitting = {};

		if (!resize(&fitting, needed))
			swap(*to, fitting);
		linedisp_text_free(&fitting);
		if (needed > to->room)
			return -ENOMEM;
	}

	if (needed) {
		memcpy(to->glyphs, from->glyphs, from->count * sizeof(*to->glyphs));
		memcpy(to->bytes, from->bytes, from->len);
	}
	to->count = from->count;
	to->len = from->len;
	to->alphabet = from->alphabet;
	to->ink = from->ink;
	return 0;
}

/* For the character that ends with the text's last byte. */
static void push_glyph(struct linedisp_text *text, u8 code, u32 value)
{
	text->glyphs[text->count++] = (struct linedisp_glyph){
		.code = code, .value = value, .ink = text->ink, .end = text->len,
	};
}

/* If @codepoint is an accent for the letter that ends at @start, takes that letter's glyph. */
static u32 take_letter(struct linedisp_text *text, u32 codepoint, unsigned int start)
{
	const struct linedisp_glyph *last;
	u32 composed;

	if (!text->count)
		return codepoint;

	/* The end of a longer spelling is no letter of its own. */
	last = &text->glyphs[text->count - 1];
	if (last->end != start || linedisp_is_pattern(last) ||
	    (text->count > 1 && last[-1].end == start))
		return codepoint;

	composed = linedisp_compose(last->value ? last->value : last->code, codepoint);
	if (!composed)
		return codepoint;

	text->count--;
	return composed;
}

/* For the character in the text's bytes from @start on. */
static void push_char(struct linedisp_text *text, u32 codepoint, unsigned int start)
{
	u8 spelling[LINEDISP_SPELLING_SIZE], *code;
	bool keeps_letter;

	if (linedisp_is_plain(codepoint)) {
		push_glyph(text, codepoint, 0);
		return;
	}
	if (codepoint < 0x80) {
		/* Of the controls, only tabs part two words. */
		if (codepoint == '\t' || codepoint == '\v')
			push_glyph(text, ' ', 0);
		return;
	}
	if (codepoint == LINEDISP_HALF_CHAR) {
		push_glyph(text, LINEDISP_CHAR_UNKNOWN, 0);
		return;
	}

	if (text->alphabet.letters)
		codepoint = take_letter(text, codepoint, start);
	linedisp_spell(codepoint, text->alphabet.ligatures, spelling);

	keeps_letter = text->alphabet.letters && spelling[0] > ' ' && !spelling[1];
	for (code = spelling; *code; code++)
		push_glyph(text, *code, keeps_letter ? codepoint : 0);
}

/* For bytes that show nothing by themselves. There is room for their glyphs afterwards. */
int linedisp_text_add_bytes(struct linedisp_text *text, const void *bytes, unsigned int len)
{
	unsigned int needed = max(text->len, text->count) + len + 1;

	if (len > LINEDISP_MAX_LINE - text->len)
		return -EMSGSIZE;
	if (needed > text->room &&
	    resize(text, needed + min(needed, LINEDISP_MAX_LINE / 2)))
		return -ENOMEM;

	memcpy(text->bytes + text->len, bytes, len);
	text->len += len;
	return 0;
}

/* For printable ASCII. */
int linedisp_text_add_plain(struct linedisp_text *text, const u8 *bytes, unsigned int len)
{
	struct linedisp_glyph glyph = { .ink = text->ink, .end = text->len }, *to;
	int ret;

	ret = linedisp_text_add_bytes(text, bytes, len);
	if (ret)
		return ret;

	to = text->glyphs + text->count;
	for (text->count += len; len; len--) {
		glyph.code = *bytes++;
		glyph.end++;
		*to++ = glyph;
	}
	return 0;
}

/* @bytes are the UTF-8 of @codepoint, which may be LINEDISP_HALF_CHAR at the end of a line. */
int linedisp_text_add_char(struct linedisp_text *text, u32 codepoint, const u8 *bytes,
			   unsigned int len)
{
	int ret;

	ret = linedisp_text_add_bytes(text, bytes, len);
	if (ret)
		return ret;

	push_char(text, codepoint, text->len - len);
	return 0;
}

/* The text's last bytes are the escape that asks for it. */
void linedisp_text_add_pattern(struct linedisp_text *text, u16 pattern)
{
	push_glyph(text, LINEDISP_CHAR_PATTERN, pattern);
}

/* Keeps the first @len bytes and their glyphs. The ink stays as it is. */
void linedisp_text_truncate(struct linedisp_text *text, unsigned int len)
{
	const struct linedisp_glyph *end = text->glyphs + text->count;

	while (end > text->glyphs && end[-1].end > len)
		end--;
	text->count = end - text->glyphs;
	text->len = len;
}

/* Takes the escape in the @left bytes that lie behind the text. The last may be unfinished. */
static void decode_escape(struct linedisp_text *text, unsigned int left)
{
	const u8 *bytes = text->bytes + text->len;
	struct linedisp_escape escape = {};
	unsigned int len = 1;

	while (len < left && linedisp_escape_state(bytes, len) == LINEDISP_ESCAPE_GOES_ON)
		len++;
	if (linedisp_escape_state(bytes, len) == LINEDISP_ESCAPE_WHOLE)
		escape = linedisp_parse_escape(bytes, len, &text->ink);

	text->len += len;
	if (escape.kind == LINEDISP_ESCAPE_PATTERN)
		push_glyph(text, LINEDISP_CHAR_PATTERN, escape.value);
}

static void decode_char(struct linedisp_text *text, unsigned int left)
{
	unsigned int start = text->len;
	u32 codepoint = LINEDISP_HALF_CHAR;
	int len = utf8_to_utf32(text->bytes + start, left, &codepoint);

	text->len += len > 0 ? len : left;
	push_char(text, codepoint, start);
}

/* After this, decoding it anew can't fail. */
int linedisp_text_reserve(struct linedisp_text *text)
{
	if (text->room && most_glyphs(text->len) <= text->room)
		return 0;
	return resize(text, most_glyphs(text->len));
}

/* A text is only ever decoded again here, for a font with other letters. */
int linedisp_text_decode_anew(struct linedisp_text *text, struct linedisp_alphabet alphabet)
{
	unsigned int len = text->len;

	if (linedisp_text_reserve(text))
		return -ENOMEM;

	text->alphabet = alphabet;
	linedisp_text_clear(text);
	while (text->len < len) {
		if (text->bytes[text->len] == LINEDISP_ESC)
			decode_escape(text, len - text->len);
		else
			decode_char(text, len - text->len);
	}
	return 0;
}
