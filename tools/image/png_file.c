// SPDX-License-Identifier: GPL-2.0-only
/* PNG files. libpng knows no animations, so it gets each frame of one as a file of its own. */
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "png_file.h"
#include "png_frame.h"

#define SIGNATURE	"\x89PNG\r\n\x1a\n"
#define HEADER_SIZE	13
#define CONTROL_SIZE	26
#define MAX_CHUNK_SIZE	(256 << 20)

/* Marks the chunks whose checksums editors often get wrong, and viewers ignore. */
#define ANCILLARY	0x20

struct chunk {
	char type[5];
	uint32_t size;
	uint8_t *data;
};

struct reader {
	struct stage *stage;
	struct chunk chunk, header, palette, transparency;
	uint32_t frames, frames_started;
	uint8_t control[CONTROL_SIZE];
	FILE *frame;		/* collects @data, from a frame's control chunk on */
	char *data;
	size_t size;
};

static const char damaged[] = "the PNG's animation is damaged";

static uint32_t get_number(const uint8_t *bytes, int size)
{
	uint32_t number = 0;

	while (size--)
		number = number << 8 | *bytes++;
	return number;
}

static bool is(const struct chunk *chunk, const char *type)
{
	return !strcmp(chunk->type, type);
}

static bool read_chunk_start(FILE *file, struct chunk *chunk)
{
	uint8_t size[4];

	if (!fread(size, 4, 1, file) || !fread(chunk->type, 4, 1, file))
		return false;
	chunk->size = get_number(size, 4);
	return true;
}

static uint32_t checksum(const char *type, const uint8_t *data, uint32_t size)
{
	uint32_t sum = crc32(0, (const Bytef *)type, 4);

	return size ? crc32(sum, data, size) : sum;
}

static const char *read_chunk(FILE *file, struct chunk *chunk)
{
	if (!read_chunk_start(file, chunk))
		return stage_cut_off;

	free(chunk->data);
	chunk->data = chunk->size > MAX_CHUNK_SIZE ? NULL : malloc(chunk->size + 4);
	if (!chunk->data)
		return damaged;
	if (!fread(chunk->data, chunk->size + 4, 1, file))
		return stage_cut_off;
	if (chunk->type[0] & ANCILLARY)
		return NULL;
	return get_number(chunk->data + chunk->size, 4) ==
	       checksum(chunk->type, chunk->data, chunk->size) ? NULL : damaged;
}

static void put_number(FILE *out, uint32_t number)
{
	for (int shift = 24; shift >= 0; shift -= 8)
		fputc(number >> shift & 0xff, out);
}

static void put_chunk(FILE *out, const char *type, const uint8_t *data, uint32_t size)
{
	put_number(out, size);
	fputs(type, out);
	if (size)
		fwrite(data, size, 1, out);
	put_number(out, checksum(type, data, size));
}

/* The control chunk has a serial number, the size, the place, the delay, and then two modes. */
static const char *start_frame(struct reader *reader)
{
	const uint8_t *control = reader->control;
	struct area area = { get_number(control + 12, 4), get_number(control + 16, 4),
			     get_number(control + 4, 4), get_number(control + 8, 4) };

	if (control[24] > DISPOSE_RESTORE)
		return damaged;
	reader->frames_started++;
	reader->frame = open_memstream(&reader->data, &reader->size);
	if (!reader->frame)
		return "out of memory";
	fputs(SIGNATURE, reader->frame);
	memcpy(reader->header.data, control + 4, 8);
	put_chunk(reader->frame, "IHDR", reader->header.data, HEADER_SIZE);
	return stage_start_frame(reader->stage, area, control[24]);
}

static void add_data(struct reader *reader, const uint8_t *data, uint32_t size)
{
	/* The palette may follow the first control chunk. */
	if (ftell(reader->frame) == (long)strlen(SIGNATURE) + 12 + HEADER_SIZE) {
		if (reader->palette.data)
			put_chunk(reader->frame, "PLTE", reader->palette.data,
				  reader->palette.size);
		if (reader->transparency.data)
			put_chunk(reader->frame, "tRNS", reader->transparency.data,
				  reader->transparency.size);
	}
	put_chunk(reader->frame, "IDAT", data, size);
}

static void drop_frame(struct reader *reader)
{
	if (reader->frame)
		fclose(reader->frame);
	free(reader->data);
	reader->frame = NULL;
	reader->data = NULL;
}

static const char *end_frame(struct reader *reader)
{
	const uint8_t *control = reader->control;
	int delay_ms = 1000 * get_number(control + 20, 2) / (get_number(control + 22, 2) ?: 100);
	const char *error = "out of memory";
	FILE *whole = NULL;

	if (!reader->frame)
		return NULL;

	put_chunk(reader->frame, "IEND", NULL, 0);
	if (!fflush(reader->frame))
		whole = fmemopen(reader->data, reader->size, "r");
	if (whole) {
		error = reader->stage->is_skimming ? NULL :
			png_frame_draw(whole, reader->stage, control[25]);
		fclose(whole);
	}
	drop_frame(reader);
	if (!error)
		stage_end_frame(reader->stage, delay_ms);
	return error;
}

static void keep_chunk(struct reader *reader, struct chunk *place)
{
	free(place->data);
	*place = reader->chunk;
	reader->chunk.data = NULL;
}

static const char *take_chunk(struct reader *reader)
{
	const struct chunk *chunk = &reader->chunk;
	const char *error = NULL;

	if (!reader->header.data) {
		if (!is(chunk, "IHDR") || chunk->size != HEADER_SIZE)
			return damaged;
		error = stage_open(reader->stage, get_number(chunk->data, 4),
				   get_number(chunk->data + 4, 4));
		keep_chunk(reader, &reader->header);
	} else if (is(chunk, "PLTE") || is(chunk, "tRNS")) {
		keep_chunk(reader, is(chunk, "PLTE") ? &reader->palette : &reader->transparency);
	} else if (is(chunk, "acTL")) {
		if (chunk->size != 8 || !get_number(chunk->data, 4))
			return damaged;
		reader->frames = get_number(chunk->data, 4);
		reader->stage->plays = get_number(chunk->data + 4, 4);
	} else if (is(chunk, "fcTL")) {
		error = chunk->size == CONTROL_SIZE ? end_frame(reader) : damaged;
		if (error)
			return error;
		memcpy(reader->control, chunk->data, CONTROL_SIZE);
		error = start_frame(reader);
	} else if (is(chunk, "IDAT") && reader->frame) {
		/* Without a control chunk before it, it is only a still for old programs. */
		add_data(reader, chunk->data, chunk->size);
	} else if (is(chunk, "fdAT")) {
		if (!reader->frame || chunk->size < 4)
			return damaged;
		add_data(reader, chunk->data + 4, chunk->size - 4);
	}
	return error;
}

static const char *read_chunks(FILE *file, struct reader *reader)
{
	const char *error = NULL;

	while (!error && !reader->stage->is_stopped && !is(&reader->chunk, "IEND"))
		error = read_chunk(file, &reader->chunk) ?: take_chunk(reader);
	if (reader->stage->is_stopped || (error && error != stage_cut_off))
		return error;
	if (!reader->frames || reader->frames_started < reader->frames)
		return error ?: damaged;

	/* A file that is cut off may still have all its pixels. */
	if (error)
		return reader->frame && !end_frame(reader) ? NULL : error;
	return end_frame(reader);
}

static const char *play_animation(FILE *file, struct stage *stage)
{
	struct reader reader = { stage };
	const char *error;

	fseek(file, strlen(SIGNATURE), SEEK_SET);
	error = read_chunks(file, &reader);

	drop_frame(&reader);
	free(reader.chunk.data);
	free(reader.header.data);
	free(reader.palette.data);
	free(reader.transparency.data);
	return error;
}

static bool is_animated(FILE *file)
{
	struct chunk chunk = { };

	fseek(file, strlen(SIGNATURE), SEEK_SET);
	while (read_chunk_start(file, &chunk) && !is(&chunk, "IDAT") && !is(&chunk, "acTL"))
		if (fseeko(file, chunk.size + (off_t)4, SEEK_CUR))
			break;
	return is(&chunk, "acTL");
}

const char *png_file_play(FILE *file, struct stage *stage)
{
	const char *error;

	if (is_animated(file))
		return play_animation(file, stage);
	if (stage->is_skimming)
		return NULL;

	rewind(file);
	error = png_frame_draw(file, stage, false);
	if (!error)
		stage_end_frame(stage, 0);
	return error;
}
