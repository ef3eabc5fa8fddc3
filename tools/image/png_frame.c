// SPDX-License-Identifier: GPL-2.0-only
/* One PNG picture, read through libpng a row at a time. */
#include <png.h>

#include "png_frame.h"

struct reader {
	png_structp png;
	png_infop info;
	struct rgba *row;
	const char *error;
};

static void on_error(png_structp png, png_const_charp cause)
{
	static char text[128];
	struct reader *reader = png_get_error_ptr(png);
	FILE *file = png_get_io_ptr(png);

	snprintf(text, sizeof(text), "the PNG is damaged: %s", cause);
	reader->error = file && feof(file) ? stage_cut_off : text;
	png_longjmp(png, 1);
}

/* What is only worth a warning doesn't change the picture. */
static void on_warning(png_structp png, png_const_charp cause)
{
	(void)png;
	(void)cause;
}

/* An interlaced picture comes as seven smaller ones. */
static void read_rows(struct reader *reader, struct stage *stage, bool blend)
{
	uint32_t width = png_get_image_width(reader->png, reader->info);
	uint32_t height = png_get_image_height(reader->png, reader->info);
	bool is_interlaced = png_get_interlace_type(reader->png, reader->info);

	for (int pass = 0; pass < (is_interlaced ? PNG_INTERLACE_ADAM7_PASSES : 1); pass++) {
		uint32_t columns = is_interlaced ? PNG_PASS_COLS(width, pass) : width;
		uint32_t rows = is_interlaced ? PNG_PASS_ROWS(height, pass) : height;

		for (uint32_t row = 0; row < rows && columns; row++) {
			uint32_t y = is_interlaced ? PNG_ROW_FROM_PASS_ROW(row, pass) : row;

			png_read_row(reader->png, (png_bytep)reader->row, NULL);
			for (uint32_t i = 0; i < columns; i++) {
				uint32_t x = is_interlaced ? PNG_COL_FROM_PASS_COL(i, pass) : i;

				stage_draw(stage, x, y, reader->row[i], blend);
			}
		}
	}
}

static const char *read_picture(struct reader *reader, struct stage *stage, bool blend)
{
	png_structp png = reader->png;
	const char *error = NULL;

	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	png_set_crc_action(png, PNG_CRC_ERROR_QUIT, PNG_CRC_QUIET_USE);
	/* Text and profiles are of no use here, and may unpack to any size. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
	png_read_info(png, reader->info);
	if (!stage->pixels)
		error = stage_open_still(stage, png_get_image_width(png, reader->info),
					 png_get_image_height(png, reader->info));
	if (error)
		return error;

	stage->is_grey = !(png_get_color_type(png, reader->info) & PNG_COLOR_MASK_COLOR);
	png_set_expand(png);
	png_set_strip_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, 0xff, PNG_FILLER_AFTER);
	png_read_update_info(png, reader->info);
	reader->row = png_malloc(png, png_get_rowbytes(png, reader->info));
	/* The last row ends with its checksum, and what follows doesn't change the picture. */
	read_rows(reader, stage, blend);
	return NULL;
}

static void try_to_read(struct reader *reader, FILE *file, struct stage *stage, bool blend)
{
	if (setjmp(png_jmpbuf(reader->png)))
		return;
	png_init_io(reader->png, file);
	reader->error = read_picture(reader, stage, blend);
}

const char *png_frame_draw(FILE *file, struct stage *stage, bool blend)
{
	struct reader reader = { .error = "out of memory" };

	reader.png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &reader, on_error, on_warning);
	reader.info = png_create_info_struct(reader.png);
	if (reader.info)
		try_to_read(&reader, file, stage, blend);
	png_free(reader.png, reader.row);
	png_destroy_read_struct(&reader.png, &reader.info, NULL);
	return reader.error;
}
