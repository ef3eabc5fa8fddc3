// SPDX-License-Identifier: GPL-2.0-only
/* JPEG images, read through libjpeg a row at a time and turned upright as their EXIF data says. */
#include <setjmp.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include <jerror.h>
#include <jpeglib.h>
#include <libexif/exif-data.h>

#include "jpeg.h"

/* libjpeg shrinks a picture by up to 8 in less time than it takes to decode it whole. */
#define MOST_SHRINK	8
#define ENOUGH_PIXELS	512

/* A progressive file is held whole, in up to 6 bytes a pixel. */
#define MOST_MEMORY	(320 << 20)

struct reader {
	struct jpeg_decompress_struct jpeg;
	struct jpeg_error_mgr errors;
	jmp_buf on_error;
	FILE *file;
	const char *error;
};

/* The stored rows are mirrored and flipped first, and then become columns if transposed. */
static const struct orientation {
	bool is_mirrored, is_flipped, is_transposed;
} orientations[] = {
	[2] = { .is_mirrored = true },
	[3] = { .is_mirrored = true, .is_flipped = true },
	[4] = { .is_flipped = true },
	[5] = { .is_transposed = true },
	[6] = { .is_flipped = true, .is_transposed = true },
	[7] = { .is_mirrored = true, .is_flipped = true, .is_transposed = true },
	[8] = { .is_mirrored = true, .is_transposed = true },
};

static void on_error(j_common_ptr jpeg)
{
	static char text[JMSG_LENGTH_MAX + 32];
	struct reader *reader = jpeg->client_data;
	char cause[JMSG_LENGTH_MAX];

	jpeg->err->format_message(jpeg, cause);
	snprintf(text, sizeof(text), "cannot read the JPEG: %s", cause);
	if (jpeg->err->msg_code == JERR_NO_BACKING_STORE)
		reader->error = "the JPEG takes over 320 MiB to decode; scale it down first";
	else
		reader->error = feof(reader->file) ? stage_cut_off : text;
	longjmp(reader->on_error, 1);
}

/* libjpeg only warns of missing pixels, and makes them grey. */
static void on_message(j_common_ptr jpeg, int level)
{
	int code = jpeg->err->msg_code;

	if (level < 0 && (code == JWRN_HIT_MARKER || code == JWRN_MUST_RESYNC))
		on_error(jpeg);
}

static struct orientation read_orientation(const struct jpeg_decompress_struct *jpeg)
{
	ExifData *exif = exif_data_new();
	const ExifEntry *entry;
	unsigned int value = 0;

	if (!exif)
		return orientations[0];

	for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker; marker = marker->next)
		exif_data_load_data(exif, marker->data, marker->data_length);
	entry = exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION);
	if (entry && entry->format == EXIF_FORMAT_SHORT && entry->components)
		value = exif_get_short(entry->data, exif_data_get_byte_order(exif));
	exif_data_unref(exif);
	return orientations[value < ARRAY_SIZE(orientations) ? value : 0];
}

/* Each ink is stored as the light that it lets through, and black's is in the place of alpha. */
static struct rgba from_cmyk(struct rgba ink)
{
	return (struct rgba){ ink.red * ink.alpha / 255, ink.green * ink.alpha / 255,
			      ink.blue * ink.alpha / 255, 255 };
}

static void read_rows(struct jpeg_decompress_struct *jpeg, struct stage *stage,
		      struct orientation orientation)
{
	uint32_t width = jpeg->output_width, height = jpeg->output_height;
	JSAMPARRAY rows = jpeg->mem->alloc_sarray((j_common_ptr)jpeg, JPOOL_IMAGE,
						  width * sizeof(struct rgba), 1);
	const struct rgba *row = (struct rgba *)*rows;

	for (uint32_t j = 0; j < height; j++) {
		uint32_t y = orientation.is_flipped ? height - 1 - j : j;

		jpeg_read_scanlines(jpeg, rows, 1);
		for (uint32_t i = 0; i < width; i++) {
			uint32_t x = orientation.is_mirrored ? width - 1 - i : i;

			stage->pixels[orientation.is_transposed ? x * height + y : y * width + x] =
				jpeg->out_color_space == JCS_CMYK ? from_cmyk(row[i]) : row[i];
		}
	}
}

static const char *read_picture(struct reader *reader, struct stage *stage)
{
	struct jpeg_decompress_struct *jpeg = &reader->jpeg;
	struct orientation orientation;
	const char *error;

	jpeg_create_decompress(jpeg);
	jpeg->mem->max_memory_to_use = MOST_MEMORY;
	jpeg_stdio_src(jpeg, reader->file);
	jpeg_save_markers(jpeg, JPEG_APP0 + 1, UINT16_MAX);
	jpeg_read_header(jpeg, TRUE);
	orientation = read_orientation(jpeg);

	if (jpeg->out_color_space != JCS_CMYK)
		jpeg->out_color_space = JCS_EXT_RGBA;
	while (stage->may_shrink && jpeg->scale_denom < MOST_SHRINK &&
	       MIN(jpeg->image_width, jpeg->image_height) / jpeg->scale_denom >= 2 * ENOUGH_PIXELS)
		jpeg->scale_denom *= 2;
	jpeg_calc_output_dimensions(jpeg);
	if (orientation.is_transposed)
		error = stage_open(stage, jpeg->output_height, jpeg->output_width);
	else
		error = stage_open(stage, jpeg->output_width, jpeg->output_height);
	if (error)
		return error;

	stage->is_grey = jpeg->jpeg_color_space == JCS_GRAYSCALE;
	jpeg_start_decompress(jpeg);
	read_rows(jpeg, stage, orientation);
	return NULL;
}

static void try_to_read(struct reader *reader, struct stage *stage)
{
	if (!setjmp(reader->on_error))
		reader->error = read_picture(reader, stage);
}

const char *jpeg_play(FILE *file, struct stage *stage)
{
	struct reader reader = { .jpeg.client_data = &reader, .file = file };

	reader.jpeg.err = jpeg_std_error(&reader.errors);
	reader.errors.error_exit = on_error;
	reader.errors.emit_message = on_message;
	try_to_read(&reader, stage);
	jpeg_destroy_decompress(&reader.jpeg);
	if (!reader.error)
		stage_end_frame(stage, 0);
	return reader.error;
}
