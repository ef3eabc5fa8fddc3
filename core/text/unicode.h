/* SPDX-License-Identifier: GPL-2.0-only */
/* From bytes to the characters that a display can draw. */
#ifndef LINEDISP_UNICODE_H
#define LINEDISP_UNICODE_H

#include <linux/types.h>

/* The two characters that a spelling may hold beside printable ASCII. */
#define LINEDISP_CHAR_DEGREE	0x7f
#define LINEDISP_CHAR_UNKNOWN	0x80

#define LINEDISP_SPELLING_SIZE	4

size_t linedisp_utf8_decode(const u8 *text, size_t len, u32 *codepoint);
size_t linedisp_utf8_encode(u32 codepoint, u8 *text);
size_t linedisp_decode(const u8 *text, size_t len, u32 *codepoint);
size_t linedisp_whole_chars(const u8 *text, size_t len);
bool linedisp_is_utf16(const u8 *text, size_t len);
u32 linedisp_ligature(unsigned int index);
void linedisp_spell(u32 codepoint, u32 kept, u8 spelling[LINEDISP_SPELLING_SIZE]);

/* Printable ASCII, which is its own byte and its own spelling. */
static inline bool linedisp_is_plain(u32 code)
{
	return code >= ' ' && code <= '~';
}

#endif
