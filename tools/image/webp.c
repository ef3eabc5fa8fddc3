// SPDX-License-Identifier: GPL-2.0-only
/*
 * WebP images, read through libwebp. It gets an animation frame by frame, since its own reader of
 * animations holds the whole file and a record of each frame.
 */
#include <stdlib.h>
#include <string.h>
#include <webp/decode.h>

#include "webp.h"

#define RIFF_HEADER_SIZE	12
#define CHUNK_HEADER_SIZE	8
#define MAX_CHUNK_SIZE		(256 << 20)

/* The sizes of the chunks' fields, and their flags. */
#define CANVAS_SIZE		10
#define CANVAS_IS_ANIMATED	2
#define LOOP_SIZE		6
#define FRAME_SIZE		16
#define FRAME_IS_CLEARED	1
#define FRAME_REPLACES		2

static const char damaged[] = "the WebP is damaged";

static uint32_t get_number(const uint8_t *bytes, int size)
{
	uint32_t number = 0;

	while (size--)
		number = number << 8 | bytes[size];
	return number;
}

/* Draws the next @size bytes of the file. A still opens the stage. */
static const char *draw(FILE *file, uint32_t size, struct stage *stage, bool blend)
{
	uint8_t *data = size > MAX_CHUNK_SIZE ? NULL : malloc(size);
	struct rgba *pixels = NULL;
	const char *error = NULL;
	int width, height;

	if (data && fread(data, 1, size, file) < size)
		error = stage_cut_off;
	else if (!data || !WebPGetInfo(data, size, &width, &height))
		error = damaged;
	else if (!stage->pixels)
		error = stage_open_still(stage, width, height);
	else if ((uint32_t)width != stage->frame.width || (uint32_t)height != stage->frame.height)
		error = damaged;

	if (!error)
		pixels = (struct rgba *)WebPDecodeRGBA(data, size, NULL, NULL);
	for (int y = 0; pixels && y < height; y++)
		for (int x = 0; x < width; x++)
			stage_draw(stage, x, y, pixels[y * width + x], blend);
	if (!error && !pixels)
		error = damaged;
	WebPFree(pixels);
	free(data);
	return error;
}

static const char *read_frame(FILE *file, const uint8_t *fields, uint32_t size, struct stage *stage)
{
	struct area area = { 2 * get_number(fields, 3), 2 * get_number(fields + 3, 3),
			     get_number(fields + 6, 3) + 1, get_number(fields + 9, 3) + 1 };
	uint8_t flags = fields[15];
	const char *error;

	error = stage_start_frame(stage, area,
				  flags & FRAME_IS_CLEARED ? DISPOSE_CLEAR : DISPOSE_KEEP);
	if (!error && !stage->is_skimming)
		error = draw(file, size, stage, !(flags & FRAME_REPLACES));
	if (!error)
		stage_end_frame(stage, get_number(fields + 12, 3));
	return error;
}

static const char *read_chunks(FILE *file, off_t at, off_t end, struct stage *stage)
{
	uint8_t chunk[CHUNK_HEADER_SIZE + FRAME_SIZE], *fields = chunk + CHUNK_HEADER_SIZE;
	const char *error = NULL;
	bool has_frames = false;

	while (!error && !stage->is_stopped && at + CHUNK_HEADER_SIZE <= end) {
		size_t got = fseeko(file, at, SEEK_SET) ? 0 : fread(chunk, 1, sizeof(chunk), file);
		uint32_t size;

		if (got < CHUNK_HEADER_SIZE)
			return stage_cut_off;

		size = get_number(chunk + 4, 4);
		at += CHUNK_HEADER_SIZE + (off_t)size + size % 2;
		if (!memcmp(chunk, "ANIM", 4) && got >= CHUNK_HEADER_SIZE + LOOP_SIZE)
			stage->plays = get_number(fields + 4, 2);
		if (memcmp(chunk, "ANMF", 4))
			continue;
		if (got < sizeof(chunk))
			return stage_cut_off;

		has_frames = true;
		error = size < FRAME_SIZE ? damaged :
					    read_frame(file, fields, size - FRAME_SIZE, stage);
	}
	return has_frames ? error : "the WebP has no picture";
}

const char *webp_play(FILE *file, struct stage *stage)
{
	uint8_t start[RIFF_HEADER_SIZE + CHUNK_HEADER_SIZE + CANVAS_SIZE] = { };
	const uint8_t *chunk = start + RIFF_HEADER_SIZE, *fields = chunk + CHUNK_HEADER_SIZE;
	const char *error;
	off_t end;

	if (!fread(start, sizeof(start), 1, file) && !memcmp(chunk, "VP8X", 4))
		return stage_cut_off;

	end = CHUNK_HEADER_SIZE + (off_t)get_number(start + 4, 4);
	if (!memcmp(chunk, "VP8X", 4) && fields[0] & CANVAS_IS_ANIMATED) {
		error = stage_open(stage, get_number(fields + 4, 3) + 1,
				   get_number(fields + 7, 3) + 1);
		return error ?: read_chunks(file, RIFF_HEADER_SIZE, end, stage);
	}
	if (stage->is_skimming)
		return NULL;

	rewind(file);
	error = draw(file, end, stage, false);
	if (!error)
		stage_end_frame(stage, 0);
	return error;
}
