// SPDX-License-Identifier: GPL-2.0-only
/* An image file of any format, which can be played again and again. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "gif.h"
#include "image_file.h"
#include "png_file.h"
#include "pnm.h"

/* For what has to be held whole. A raw PPM of the most pixels and 16 bits has 192 MB. */
#define MAX_HELD	(256 << 20)
#define MAGIC_SIZE	8

enum format { UNKNOWN, PNG, GIF, PNM };

static const char too_long[] = "the file is over 256 MiB";

static enum format format_of(const char *start, size_t size)
{
	if (size >= 4 && !memcmp(start, "\x89PNG", 4))
		return PNG;
	if (size >= 4 && !memcmp(start, "GIF8", 4))
		return GIF;
	return pnm_is_likely(start, size) ? PNM : UNKNOWN;
}

const char *image_file_prepare(FILE **file)
{
	static char block[1 << 16];
	size_t size, copied = 0;
	struct stat status;
	FILE *copy;

	if (!fstat(fileno(*file), &status) && S_ISREG(status.st_mode) && !ftello(*file))
		return NULL;

	copy = tmpfile();
	if (!copy)
		return "there is no room for it in /tmp";
	while ((size = fread(block, 1, sizeof(block), *file))) {
		if (!fwrite(block, size, 1, copy) || fflush(copy))
			return "there is no room for it in /tmp";
		/* The start is enough to refuse it. */
		if (!copied && !format_of(block, size))
			break;
		copied += size;
		if (copied > MAX_HELD)
			return too_long;
	}
	if (ferror(*file))
		return strerror(errno);
	*file = copy;
	return NULL;
}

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

const char *image_file_play(FILE *file, struct stage *stage)
{
	char start[MAGIC_SIZE];
	const char *error;
	size_t size;

	rewind(file);
	size = fread(start, 1, sizeof(start), file);
	rewind(file);
	stage->is_stopped = false;
	switch (format_of(start, size)) {
	case PNG:
		error = png_file_play(file, stage);
		break;
	case GIF:
		error = gif_play(file, stage);
		break;
	case PNM:
		error = play_pnm(file, stage);
		break;
	default:
		error = size ? "not a PNG, GIF, PBM, PGM or PPM image; convert it to one first" :
			       "the image is empty";
	}
	stage_close(stage);
	return error;
}
