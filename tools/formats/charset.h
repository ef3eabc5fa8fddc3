/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_CHARSET_H
#define TOOLS_CHARSET_H

#include <iconv.h>
#include <stdbool.h>
#include <stdint.h>

/* How an X11 font numbers its glyphs. Zeroed, it is Unicode. */
struct charset {
	bool converts;
	iconv_t converter;
	uint16_t high_bits;
};

/* Takes a set's names, such as "ISO8859" and "2". Returns NULL, or that it is unknown. */
const char *charset_open(struct charset *charset, const char *registry, const char *encoding);
void charset_close(struct charset *charset);

/* Returns 0 for a number that stands for no character. */
uint32_t charset_to_unicode(const struct charset *charset, uint32_t number);

#endif
