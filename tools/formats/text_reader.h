/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_TEXT_READER_H
#define TOOLS_TEXT_READER_H

#include <stdbool.h>
#include <stddef.h>

#define TEXT_LINE_MAX 4095

/* Splits a stream of UTF-8 into lines. It starts out zeroed. */
struct text_reader {
	bool after_cr;
	bool has_newest;
	size_t length;
	char line[TEXT_LINE_MAX + 1];
	char newest[TEXT_LINE_MAX + 1];
};

/* Both return NULL, or what is wrong with the input. */
const char *text_reader_feed(struct text_reader *reader, const void *data, size_t size);
const char *text_reader_finish(struct text_reader *reader);

/*
 * Of the lines completed since the last call, returns the last that isn't blank. That is the
 * first if all were blank, and NULL if there were none.
 */
const char *text_reader_take(struct text_reader *reader);
bool text_is_blank(const char *line);

#endif
