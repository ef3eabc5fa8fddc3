// SPDX-License-Identifier: GPL-2.0-only
/* Lines of UTF-8 from a stream, in constant memory. */
#include <string.h>

#include "../lib/util.h"
#include "text_reader.h"
#include "utf8.h"

bool text_is_blank(const char *line)
{
	return !line[strspn(line, " \t")];
}

static const char *end_line(struct text_reader *reader)
{
	reader->line[reader->length] = '\0';
	if (utf8_count(reader->line) < 0)
		return NOT_UTF8;

	if (!text_is_blank(reader->line) || !reader->has_newest)
		memcpy(reader->newest, reader->line, reader->length + 1);
	reader->has_newest = true;
	reader->length = 0;
	return NULL;
}

static const char *put_byte(struct text_reader *reader, char byte)
{
	bool ends_crlf = reader->after_cr && byte == '\n';

	reader->after_cr = byte == '\r';
	if (!byte)
		return "a NUL character: " NOT_UTF8;
	if (byte == '\n' || byte == '\r' || byte == '\f')
		return ends_crlf ? NULL : end_line(reader);
	if (reader->length == TEXT_LINE_MAX)
		return "a line is longer than 4095 bytes";
	reader->line[reader->length++] = byte;
	return NULL;
}

const char *text_reader_feed(struct text_reader *reader, const void *data, size_t size)
{
	const char *bytes = data, *error = NULL;

	for (size_t i = 0; i < size && !error; i++)
		error = put_byte(reader, bytes[i]);
	return error;
}

const char *text_reader_finish(struct text_reader *reader)
{
	return reader->length ? end_line(reader) : NULL;
}

const char *text_reader_take(struct text_reader *reader)
{
	if (!reader->has_newest)
		return NULL;
	reader->has_newest = false;
	return reader->newest;
}
