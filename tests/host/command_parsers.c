// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs the command's parsers on many inputs in one process. A line in, a line out:
 *   image INVERT HEX, text CHUNK_SIZE HEX, number DECIMALS HEX LAYOUT UNIT_CELLS
 * HEX starts with an x. Each input has a block of its own size, so ASan sees any read past it.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "formats/decimal.h"
#include "formats/text_reader.h"
#include "image/image_file.h"
#include "image/rule.h"

static char *from_hex(const char *hex, size_t size, size_t spare)
{
	char *data = calloc(size + spare, 1);

	for (size_t i = 0; i < size; i++)
		data[i] = strtol((char []){ hex[2 * i], hex[2 * i + 1], 0 }, NULL, 16);
	return data;
}

static bool inverts;
static FILE *frames;

/* Rows have slashes between them. Further frames follow a space, each with the delay before it. */
static bool print_frame(struct stage *stage, int delay_ms)
{
	static const struct rule rule = { .bicolour = true, .threshold = USUAL_THRESHOLD };
	struct grid grid = { stage->width, stage->height };
	static int last_delay_ms;

	if (ftell(frames))
		fprintf(frames, " %d ", last_delay_ms);
	last_delay_ms = delay_ms;
	grid.cells = calloc(grid.width * grid.height, sizeof(*grid.cells));
	grid_scale(&grid, stage, inverts);
	for (int i = 0; i < grid_size(&grid); i++) {
		struct grid one = { 1, 1, grid.is_grey, &grid.cells[i] };

		fprintf(frames, "%s%d", i && i % grid.width == 0 ? "/" : "",
			rule_colour(&rule, &one, 0));
	}
	free(grid.cells);
	return true;
}

static const char *parse_image(char *data, size_t size, bool invert)
{
	FILE *file = size ? fmemopen(data, size, "r") : fopen("/dev/null", "r");
	struct stage stage = { print_frame };
	const char *error;
	char *text;

	inverts = invert;
	frames = open_memstream(&text, &size);
	error = image_file_skim(file);
	if (!error)
		error = image_file_play(file, &stage);
	fclose(file);
	fclose(frames);
	if (!error)
		fputs(text, stdout);
	free(text);
	return error;
}

static const char *parse_text(const char *data, size_t size, size_t chunk)
{
	struct text_reader reader = { };
	const char *error = NULL, *line;

	for (size_t at = 0; at < size && !error; at += chunk)
		error = text_reader_feed(&reader, data + at, size - at < chunk ? size - at : chunk);
	error = error ?: text_reader_finish(&reader);
	for (line = text_reader_take(&reader); !error && line && *line; line++)
		printf("%02hhx", *line);
	return error;
}

static const char *parse_number(const char *given, int decimals, const char *layout, int unit)
{
	char text[DECIMAL_TEXT_SIZE];
	struct decimal value;

	if (!decimal_parse(given, &value))
		return "not a number";
	if (!decimal_fit(&value, layout, unit, decimals, text))
		return "does not fit";
	fputs(text, stdout);
	return NULL;
}

int main(void)
{
	char *line = NULL;
	size_t room;

	while (getline(&line, &room, stdin) > 0) {
		char *rest = line, *kind = strsep(&rest, " ");
		int option = atoi(strsep(&rest, " "));
		const char *hex = strsep(&rest, "\n ") + 1, *layout = strsep(&rest, " "), *error;
		size_t size = strlen(hex) / 2;
		char *data = from_hex(hex, size, !strcmp(kind, "number"));

		if (!strcmp(kind, "image"))
			error = parse_image(data, size, option);
		else if (!strcmp(kind, "text"))
			error = parse_text(data, size, option);
		else
			error = parse_number(data, option, layout, atoi(rest));
		printf("%s%s\n", error ? "error: " : "", error ?: "");
		free(data);
	}
	free(line);
	return 0;
}
