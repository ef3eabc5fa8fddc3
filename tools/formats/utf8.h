/* SPDX-License-Identifier: GPL-2.0-only */
/* UTF-8, whatever the locale. */
#ifndef TOOLS_UTF8_H
#define TOOLS_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define UTF8_MAX	4
#define UNICODE_SIZE	0x110000

static inline bool is_character(uint32_t code)
{
	return code < 0xd800 || (code > 0xdfff && code < UNICODE_SIZE);
}

/* Returns the length. */
size_t utf8_encode(uint32_t code, uint8_t bytes[UTF8_MAX]);

/* Returns the length; or 0 if the @size bytes don't start with a character, and sets errno. */
size_t utf8_decode(const void *bytes, size_t size, uint32_t *code);

/* The characters in @line, of which the last may be half of one; or -1 if it is not UTF-8. */
int utf8_count(const char *line);

#endif
