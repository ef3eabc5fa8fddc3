// SPDX-License-Identifier: GPL-2.0-only
/* The name of a file format that the command doesn't read, from libmagic. */
#include <magic.h>
#include <stdio.h>
#include <string.h>

#include "file_type.h"

const char *file_type_mismatch(const void *start, size_t size, const char *wanted)
{
	magic_t magic = magic_open(MAGIC_NONE);
	const char *type = NULL, *end;
	static char text[256];

	if (magic && !magic_load(magic, NULL))
		type = magic_buffer(magic, start, size);

	if (type && strcmp(type, "data")) {
		/* The name may have two parts, as "ISO Media, AVIF Image" does. Details follow. */
		end = strchrnul(type, ',');
		end = strchrnul(end + !!*end, ',');
		snprintf(text, sizeof(text), "the file is \"%.*s\", not %s", (int)(end - type),
			 type, wanted);
	} else {
		snprintf(text, sizeof(text), "not %s", wanted);
	}
	if (magic)
		magic_close(magic);
	return text;
}
