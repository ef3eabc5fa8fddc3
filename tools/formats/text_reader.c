// SPDX-License-Identifier: GPL-2.0-only
/* Lines from 8-bit or UTF-16 text, in constant memory. */
#include <string.h>

#include "text_reader.h"
#include "utf8.h"

static const char broken_utf16[] = "broken UTF-16: half of a surrogate pair";

bool text_is_blank(const char *line)
{
	return !line[strspn(line, " \t")];
}

static void end_line(struct text_reader *reader)
{
	reader->line[reader->length] = '\0';
	if (!text_is_blank(reader->line) || !reader->has_newest)
		memcpy(reader->newest, reader->line, reader->length + 1);
	reader->has_newest = true;
	reader->length = 0;
}

static const char *put_byte(struct text_reader *reader, uint8_t byte)
{
	bool ends_crlf = reader->after_cr && byte == '\n';

	reader->after_cr = byte == '\r';
	if (!byte)
		return "a NUL character: this is UTF-32 or not text; save it as UTF-8";
	if (byte == '\n' || byte == '\r' || byte == '\f') {
		if (!ends_crlf)
			end_line(reader);
		return NULL;
	}
	if (reader->length == TEXT_LINE_MAX)
		return "a line is longer than 4095 bytes";
	reader->line[reader->length++] = byte;
	return NULL;
}

static const char *put_character(struct text_reader *reader, uint32_t code)
{
	uint8_t bytes[UTF8_MAX];
	size_t length = utf8_encode(code, bytes);
	const char *error = NULL;

	for (size_t i = 0; i < length && !error; i++)
		error = put_byte(reader, bytes[i]);
	return error;
}

static const char *put_utf16(struct text_reader *reader, uint16_t unit)
{
	uint32_t high = reader->high_surrogate;
	bool is_low = (unit & 0xfc00) == 0xdc00;

	if (is_low != !!high)
		return broken_utf16;
	reader->high_surrogate = (unit & 0xfc00) == 0xd800 ? unit : 0;
	if (is_low)
		return put_character(reader, 0x10000 + ((high & 0x3ff) << 10) + (unit & 0x3ff));
	if (reader->high_surrogate || unit == 0xfeff)
		return NULL;
	return put_character(reader, unit);
}

/* Without a byte-order mark, UTF-16 shows in the zero half of a Latin first character. */
static enum text_encoding detect(uint8_t first, uint8_t second)
{
	if ((first == 0xff && second == 0xfe) || !second)
		return TEXT_UTF16_LE;
	if ((first == 0xfe && second == 0xff) || !first)
		return TEXT_UTF16_BE;
	return TEXT_BYTES;
}

static const char *put_pair(struct text_reader *reader, uint8_t first, uint8_t second)
{
	if (reader->encoding == TEXT_UNKNOWN)
		reader->encoding = detect(first, second);
	if (reader->encoding == TEXT_UTF16_LE)
		return put_utf16(reader, second << 8 | first);
	if (reader->encoding == TEXT_UTF16_BE)
		return put_utf16(reader, first << 8 | second);
	return put_byte(reader, first) ?: put_byte(reader, second);
}

const char *text_reader_feed(struct text_reader *reader, const void *data, size_t size)
{
	const uint8_t *bytes = data;
	const char *error = NULL;

	for (size_t i = 0; i < size && !error; i++) {
		if (reader->encoding == TEXT_BYTES) {
			error = put_byte(reader, bytes[i]);
		} else if (reader->has_held_byte) {
			reader->has_held_byte = false;
			error = put_pair(reader, reader->held_byte, bytes[i]);
		} else {
			reader->has_held_byte = true;
			reader->held_byte = bytes[i];
		}
	}
	return error;
}

const char *text_reader_finish(struct text_reader *reader)
{
	const char *error = NULL;

	if (reader->high_surrogate || (reader->has_held_byte && reader->encoding != TEXT_UNKNOWN))
		return "the UTF-16 text is cut off in the middle of a character";
	if (reader->has_held_byte)
		error = put_byte(reader, reader->held_byte);
	reader->has_held_byte = false;
	if (!error && reader->length)
		end_line(reader);
	return error;
}

const char *text_reader_take(struct text_reader *reader)
{
	if (!reader->has_newest)
		return NULL;
	reader->has_newest = false;
	return reader->newest;
}
