// SPDX-License-Identifier: GPL-2.0-only
/* The lines of a font that is a text file, however an editor saved it. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "../lib/words.h"
#include "font_text.h"

#define FIRST_LINES	50

struct font_text font_text_open(const uint8_t *file, size_t size)
{
	return (struct font_text){ file, file + size };
}

static void read_line(struct font_text *text)
{
	size_t length = 0;

	/* Files that were joined have one at the start of each. */
	if (bytes_start_with(text->at, text->end - text->at, BYTE_ORDER_MARK))
		text->at += strlen(BYTE_ORDER_MARK);
	for (; text->at < text->end && *text->at != '\n' && *text->at != '\r'; text->at++)
		if (length < sizeof(text->line) - 1 && (length || !isspace(*text->at)))
			text->line[length++] = *text->at;
	while (length && isspace((unsigned char)text->line[length - 1]))
		length--;
	text->line[length] = '\0';
	text->number++;

	if (text->at < text->end && *text->at == '\r')
		text->at++;
	if (text->at < text->end && *text->at == '\n')
		text->at++;
}

static bool is_skipped(const char *line)
{
	return !*line || *line == '#' || *line == ';' || starts_with(line, "//") ||
	       starts_with(line, "COMMENT");
}

bool font_text_next(struct font_text *text)
{
	while (text->at < text->end) {
		read_line(text);
		if (!is_skipped(text->line))
			return true;
	}
	return false;
}

bool font_text_has(const uint8_t *file, size_t size, bool (*test)(const char *line))
{
	struct font_text text = font_text_open(file, size);

	if (memchr(file, 0, MIN(size, 64)))
		return false;
	for (int i = 0; i < FIRST_LINES && font_text_next(&text); i++)
		if (test(text.line))
			return true;
	return false;
}

const char *font_text_error(const struct font_text *text, const char *format, ...)
{
	struct string_builder message;
	va_list args;

	fprintf(builder_start(&message), "line %d: ", text->number);
	va_start(args, format);
	vfprintf(message.out, format, args);
	va_end(args);
	return builder_end(&message);
}

uint64_t font_text_bits(const char *hex, size_t digits)
{
	char padded[] = "0000000000000000";

	memcpy(padded, hex, MIN(digits, strlen(padded)));
	return strtoull(padded, NULL, 16);
}
