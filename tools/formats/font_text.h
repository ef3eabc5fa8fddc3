/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_FONT_TEXT_H
#define TOOLS_FONT_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "../lib/util.h"

#define HEX_DIGITS "0123456789ABCDEFabcdef"

struct font_text {
	const uint8_t *at, *end;
	int number;
	char line[512];		/* without the blanks around it; a longer one is cut */
};

struct font_text font_text_open(const uint8_t *file, size_t size);
/* Moves to the next line that is neither blank nor a comment. Returns false at the end. */
bool font_text_next(struct font_text *text);
/* Whether the file is text, and one of its first lines passes @test. */
bool font_text_has(const uint8_t *file, size_t size, bool (*test)(const char *line));
/* Returns a message that names the line. */
__printf(2, 3) const char *font_text_error(const struct font_text *text, const char *format, ...);

/* The bits of up to 16 hex digits, from the top bit down. */
uint64_t font_text_bits(const char *hex, size_t digits);

#endif
