// SPDX-License-Identifier: GPL-2.0-only
/* UTF-8 through iconv, which unlike mbrtowc() needs no locale to be installed. */
#include <errno.h>
#include <iconv.h>
#include <string.h>

#include "../lib/util.h"
#include "utf8.h"

static iconv_t open_converter(const char *to, const char *from)
{
	iconv_t converter = iconv_open(to, from);

	if (converter == (iconv_t)-1)
		die("cannot convert UTF-8: %s", strerror(errno));
	return converter;
}

size_t utf8_encode(uint32_t code, uint8_t bytes[UTF8_MAX])
{
	size_t left = sizeof(code), room = UTF8_MAX;
	char *in = (char *)&code, *out = (char *)bytes;
	static iconv_t converter;

	if (!converter)
		converter = open_converter("UTF-8", "WCHAR_T");
	iconv(converter, &in, &left, &out, &room);
	return UTF8_MAX - room;
}

size_t utf8_decode(const void *bytes, size_t size, uint32_t *code)
{
	size_t left = size < UTF8_MAX ? size : UTF8_MAX, room = sizeof(*code);
	char *in = (char *)bytes, *out = (char *)code;
	static iconv_t converter;

	if (!converter)
		converter = open_converter("WCHAR_T", "UTF-8");
	iconv(converter, &in, &left, &out, &room);
	if (room)
		return 0;

	errno = EILSEQ;
	return is_character(*code) ? in - (char *)bytes : 0;
}

int utf8_count(const char *line)
{
	size_t size = strlen(line), length;
	uint32_t code;
	int count;

	for (count = 0; size; count++, line += length, size -= length) {
		length = utf8_decode(line, size, &code);
		if (!length)
			return errno == EINVAL && size < UTF8_MAX ? count + 1 : -1;
	}
	return count;
}
