// SPDX-License-Identifier: GPL-2.0-only
/* GIF images, read through giflib a line at a time. */
#include <gif_lib.h>
#include <string.h>

#include "gif.h"

#define LOOP_NAME "NETSCAPE2.0"

struct reader {
	GifFileType *gif;
	struct stage *stage;
	GraphicsControlBlock control;	/* for the next frame */
	unsigned int plays;
};

static const GraphicsControlBlock no_control = { .TransparentColor = NO_TRANSPARENT_COLOR };

static const char damaged[] = "the GIF is damaged";

static int read_bytes(GifFileType *gif, GifByteType *bytes, int size)
{
	return fread(bytes, 1, size, gif->UserData);
}

/* A block's first byte is its length. */
static bool read_extension(struct reader *reader)
{
	GifByteType *block;
	bool is_loop;
	int code;

	if (!DGifGetExtension(reader->gif, &code, &block))
		return false;
	if (block && code == GRAPHICS_EXT_FUNC_CODE)
		DGifExtensionToGCB(block[0], block + 1, &reader->control);
	is_loop = block && code == APPLICATION_EXT_FUNC_CODE &&
		  block[0] == strlen(LOOP_NAME) && !memcmp(block + 1, LOOP_NAME, block[0]);

	while (block) {
		if (!DGifGetExtensionNext(reader->gif, &block))
			return false;
		if (is_loop && block && block[0] == 3 && block[1] == 1) {
			unsigned int repeats = block[2] | block[3] << 8;

			reader->plays = repeats ? repeats + 1 : 0;
		}
	}
	return true;
}

static bool read_line(struct reader *reader, const ColorMapObject *palette, int y)
{
	static GifPixelType line[UINT16_MAX];
	int width = reader->gif->Image.Width;

	if (!DGifGetLine(reader->gif, line, width))
		return false;

	for (int x = 0; x < width; x++) {
		GifColorType colour = { };

		if (line[x] < palette->ColorCount)
			colour = palette->Colors[line[x]];
		if (line[x] == reader->control.TransparentColor)
			continue;
		stage_draw(reader->stage, x, y,
			   (struct rgba){ colour.Red, colour.Green, colour.Blue, 255 }, false);
	}
	return true;
}

static bool read_lines(struct reader *reader, const ColorMapObject *palette)
{
	static const struct pass {
		int first, step;
	} plain[] = { { 0, 1 }, { } };
	static const struct pass interlaced[] = { { 0, 8 }, { 4, 8 }, { 2, 4 }, { 1, 2 }, { } };
	const GifImageDesc *image = &reader->gif->Image;

	for (const struct pass *pass = image->Interlace ? interlaced : plain; pass->step; pass++)
		for (int y = pass->first; y < image->Height; y += pass->step)
			if (!read_line(reader, palette, y))
				return false;
	return true;
}

static bool skip_lines(GifFileType *gif)
{
	GifByteType *block;

	do {
		if (!DGifGetCodeNext(gif, &block))
			return false;
	} while (block);
	return true;
}

/* Browsers clear to nothing, whatever the file's background colour. */
static enum disposal disposal_of(const GraphicsControlBlock *control)
{
	if (control->DisposalMode == DISPOSE_BACKGROUND)
		return DISPOSE_CLEAR;
	return control->DisposalMode == DISPOSE_PREVIOUS ? DISPOSE_RESTORE : DISPOSE_KEEP;
}

static const char *read_frame(struct reader *reader)
{
	const GraphicsControlBlock *control = &reader->control;
	const GifImageDesc *image = &reader->gif->Image;
	GifFileType *gif = reader->gif;
	const char *error = NULL;
	struct area area;

	/* Unlike DGifGetImageDesc(), this keeps no record of each frame. */
	if (!DGifGetImageHeader(gif))
		return damaged;
	if (!image->ColorMap && !gif->SColorMap)
		return "the GIF has no palette";

	if (!reader->stage->pixels)
		error = stage_open(reader->stage, gif->SWidth ?: image->Left + image->Width,
				   gif->SHeight ?: image->Top + image->Height);
	if (error)
		return error;

	area = (struct area){ image->Left, image->Top, image->Width, image->Height };
	error = stage_start_frame(reader->stage, area, disposal_of(control));
	if (error)
		return error;
	if (reader->stage->is_skimming ? !skip_lines(gif) :
					 !read_lines(reader, image->ColorMap ?: gif->SColorMap))
		return damaged;

	stage_end_frame(reader->stage, 10 * control->DelayTime);
	reader->control = no_control;
	return NULL;
}

/* As browsers do, this skips zeros between records, and takes the file's end for a trailer. */
static bool has_record(struct reader *reader)
{
	FILE *file = reader->gif->UserData;
	int byte;

	do
		byte = getc(file);
	while (!byte);
	return ungetc(byte, file) != EOF;
}

static const char *read_records(struct reader *reader)
{
	GifRecordType type = UNDEFINED_RECORD_TYPE;
	const char *error = NULL;

	while (!error && type != TERMINATE_RECORD_TYPE && !reader->stage->is_stopped &&
	       has_record(reader)) {
		if (!DGifGetRecordType(reader->gif, &type) ||
		    (type == EXTENSION_RECORD_TYPE && !read_extension(reader)))
			return damaged;
		if (type == IMAGE_DESC_RECORD_TYPE)
			error = read_frame(reader);
	}
	reader->stage->plays = reader->plays;
	return error ?: reader->stage->pixels ? NULL : "the GIF has no picture";
}

const char *gif_play(FILE *file, struct stage *stage)
{
	struct reader reader = { .stage = stage, .control = no_control, .plays = 1 };
	const char *error = damaged;
	int code;

	reader.gif = DGifOpen(file, read_bytes, &code);
	if (reader.gif) {
		error = read_records(&reader);
		DGifCloseFile(reader.gif, &code);
	}
	return error && feof(file) ? stage_cut_off : error;
}
