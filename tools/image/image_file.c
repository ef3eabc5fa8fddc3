// SPDX-License-Identifier: GPL-2.0-only
/* An image file of any format, which can be played again and again. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "../formats/file_type.h"
#include "bmp.h"
#include "gif.h"
#include "image_file.h"
#include "jpeg.h"
#include "png_file.h"
#include "pnm.h"
#include "webp.h"

/* For what has to be held whole. A raw PPM of the most pixels and 16 bits has 192 MB. */
#define MAX_HELD	(256 << 20)
#define MAGIC_SIZE	16

#define FORMAT_NAMES	"a PNG, JPEG, GIF, WebP, BMP, PBM, PGM or PPM image"

static const char too_long[] = "the file is over 256 MiB";

static const char *play_pnm(FILE *file, struct stage *stage)
{
	off_t size = fseeko(file, 0, SEEK_END) ? MAX_HELD + 1 : ftello(file);
	char *data = size > MAX_HELD ? NULL : malloc(size);
	const char *error;

	if (!data)
		return size > MAX_HELD ? too_long : "out of memory";
	rewind(file);
	error = pnm_play(data, fread(data, 1, size, file), stage);
	free(data);
	return error;
}

static const struct format {
	const char *(*play)(FILE *file, struct stage *stage);
	const char *magic;
	size_t offset;
	bool can_move;
} formats[] = {
	{ png_file_play, "\x89PNG", .can_move = true },
	{ gif_play, "GIF8", .can_move = true },
	{ webp_play, "WEBP", .offset = 8, .can_move = true },
	{ jpeg_play, "\xff\xd8\xff" },
	{ bmp_play, "BM" },
};

static const struct format *format_of(const char *start, size_t size)
{
	static const struct format pnm = { play_pnm };

	for (const struct format *each = formats; each < formats + ARRAY_SIZE(formats); each++) {
		size_t length = strlen(each->magic);

		if (size >= each->offset + length &&
		    !memcmp(start + each->offset, each->magic, length))
			return each;
	}
	return pnm_is_likely(start, size) ? &pnm : NULL;
}

const char *image_file_prepare(FILE **file)
{
	static char block[1 << 16];
	struct stat status;
	bool can_seek = !fstat(fileno(*file), &status) && S_ISREG(status.st_mode) && !ftello(*file);
	size_t size = fread(block, 1, sizeof(block), *file), copied = 0;
	FILE *copy;

	if (ferror(*file))
		return strerror(errno);
	if (size && !format_of(block, size))
		return file_type_mismatch(block, size, FORMAT_NAMES "; convert it to one first");
	if (can_seek)
		return NULL;

	copy = tmpfile();
	if (!copy)
		return "there is no room for it in /tmp";
	for (; size; size = fread(block, 1, sizeof(block), *file)) {
		if (!fwrite(block, size, 1, copy) || fflush(copy))
			return "there is no room for it in /tmp";
		copied += size;
		if (copied > MAX_HELD)
			return too_long;
	}
	if (ferror(*file))
		return strerror(errno);
	*file = copy;
	return NULL;
}

const char *image_file_play(FILE *file, struct stage *stage)
{
	const struct format *format;
	char start[MAGIC_SIZE];
	const char *error;
	size_t size;

	rewind(file);
	size = fread(start, 1, sizeof(start), file);
	rewind(file);
	format = format_of(start, size);
	if (!format)
		return size ? "not " FORMAT_NAMES : "the image is empty";
	if (stage->is_skimming && !format->can_move)
		return NULL;

	stage->is_stopped = false;
	error = format->play(file, stage);
	stage_close(stage);
	return error;
}

const char *image_file_skim(FILE *file)
{
	struct stage stage = { .is_skimming = true };

	return image_file_play(file, &stage);
}
