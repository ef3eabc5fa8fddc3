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

static inline bool utf8_continues(uint8_t byte)
{
	return (byte & 0xc0) == 0x80;
}

/* Returns the length. */
static inline size_t utf8_encode(uint32_t code, uint8_t bytes[UTF8_MAX])
{
	static const uint8_t lead[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	int more = (code > 0x7f) + (code > 0x7ff) + (code > 0xffff);

	bytes[0] = lead[more] | code >> 6 * more;
	for (int i = 1; i <= more; i++)
		bytes[i] = 0x80 | (code >> 6 * (more - i) & 0x3f);
	return more + 1;
}

/* Returns the length, or 0 if the @size bytes don't start with a character. */
static inline size_t utf8_decode(const uint8_t *bytes, size_t size, uint32_t *code)
{
	size_t length = 1 + (*bytes >= 0xc0) + (*bytes >= 0xe0) + (*bytes >= 0xf0);

	if (utf8_continues(*bytes) || *bytes > 0xf4 || length > size)
		return 0;

	*code = length > 1 ? *bytes & 0x7f >> length : *bytes;
	for (size_t i = 1; i < length; i++) {
		if (!utf8_continues(bytes[i]))
			return 0;
		*code = *code << 6 | (bytes[i] & 0x3f);
	}
	return length;
}

#endif
