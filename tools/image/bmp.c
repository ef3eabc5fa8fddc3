// SPDX-License-Identifier: GPL-2.0-only
/* BMP images, read through stb_image. */
#include <stb_image.h>
#include <stdlib.h>
#include <string.h>

#include "bmp.h"

struct reader {
	FILE *file;
	bool is_cut_off;
};

/* stb_image takes what is missing for black. It asks for more only when it needs that. */
static int read_bytes(void *context, char *bytes, int size)
{
	struct reader *reader = context;
	int got = fread(bytes, 1, size, reader->file);

	reader->is_cut_off |= !got;
	return got;
}

static void skip_bytes(void *context, int size)
{
	fseek(((struct reader *)context)->file, size, SEEK_CUR);
}

static int is_at_end(void *context)
{
	return feof(((struct reader *)context)->file);
}

static const stbi_io_callbacks callbacks = { read_bytes, skip_bytes, is_at_end };

static const char *failure(const struct reader *reader)
{
	static char text[128];

	if (reader->is_cut_off)
		return stage_cut_off;
	if (!strcmp(stbi_failure_reason(), "BMP RLE"))
		return "the BMP is compressed with RLE; save it without that, or as a PNG";
	snprintf(text, sizeof(text), "cannot read the BMP: %s", stbi_failure_reason());
	return text;
}

const char *bmp_play(FILE *file, struct stage *stage)
{
	struct reader reader = { file };
	int width, height, channels;
	const char *error = NULL;
	stbi_uc *pixels;

	/* For a bad header, loading gives the better cause. The height's sign is the row order. */
	if (stbi_info_from_callbacks(&callbacks, &reader, &width, &height, &channels) &&
	    !reader.is_cut_off)
		error = stage_check_size((uint32_t)width, llabs(height));
	if (error)
		return error;

	rewind(file);
	reader.is_cut_off = false;
	pixels = stbi_load_from_callbacks(&callbacks, &reader, &width, &height, &channels,
					  STBI_rgb_alpha);
	error = !pixels || reader.is_cut_off ? failure(&reader) : stage_open(stage, width, height);
	if (!error)
		memcpy(stage->pixels, pixels, sizeof(*stage->pixels) * width * height);
	stbi_image_free(pixels);
	if (!error)
		stage_end_frame(stage, 0);
	return error;
}
