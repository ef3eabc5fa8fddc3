// SPDX-License-Identifier: GPL-2.0-only
/* The command's reader of text: how a file is split into reads doesn't matter. */
#include "fuzz.h"
#include "tools/formats/text_reader.h"

static const char *read_in_pieces(struct text_reader *reader, struct input input, size_t piece)
{
	for (size_t at = 0; at < input.size; at += piece) {
		size_t size = piece < input.size - at ? piece : input.size - at;
		const char *error = text_reader_feed(reader, input.data + at, size);

		if (error)
			return error;
	}
	return text_reader_finish(reader);
}

void fuzz(struct input input)
{
	struct text_reader whole = {}, split = {};
	size_t piece = 1 + choose(&input, 16);
	const char *line, *same_line;

	assert(read_in_pieces(&whole, input, input.size) == read_in_pieces(&split, input, piece));
	line = text_reader_take(&whole);
	same_line = text_reader_take(&split);
	assert(!line == !same_line);
	if (!line)
		return;
	assert(!strcmp(line, same_line));
	assert(strlen(line) <= 4095 && !strpbrk(line, "\n\r\f"));
}
