/* SPDX-License-Identifier: GPL-2.0-only */
/* Spelling any character with those that every display can draw. */
#ifndef LINEDISP_UNICODE_H
#define LINEDISP_UNICODE_H

#include <linux/limits.h>
#include <linux/types.h>

#define LINEDISP_SPELLING_SIZE	4
#define LINEDISP_UTF8_MAX	4
#define LINEDISP_DEGREE_SIGN	0x00b0

/* Stands for a character whose last bytes are missing. */
#define LINEDISP_HALF_CHAR	U32_MAX

bool linedisp_is_half_char(const u8 *bytes, unsigned int len);
u32 linedisp_compose(u32 base, u32 next);
u32 linedisp_ligature(unsigned int index);
void linedisp_spell(u32 codepoint, u32 kept, u8 spelling[LINEDISP_SPELLING_SIZE]);

/* Printable ASCII, which is its own byte and its own spelling. */
static inline bool linedisp_is_plain(u32 code)
{
	return code >= ' ' && code <= '~';
}

#endif
