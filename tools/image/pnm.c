// SPDX-License-Identifier: GPL-2.0-only
/* The Netpbm image formats, P1 to P6. */
#include <string.h>

#include "../lib/util.h"
#include "pnm.h"

#define MAX_SAMPLE	65535

struct parser {
	const uint8_t *at, *end;
	const char *error;	/* the first; reads after it return 0 */
	bool raw, bitmap;
	int channels;
	unsigned int max_value;
};

static const char not_a_number[] = "the image has something else where a number belongs";

static unsigned int fail(struct parser *parser, const char *error)
{
	parser->error = parser->error ?: error;
	parser->at = parser->end;
	return 0;
}

/* Returns the next byte without taking it, or -1. */
static int peek(const struct parser *parser)
{
	return parser->at < parser->end ? *parser->at : -1;
}

static unsigned int read_byte(struct parser *parser)
{
	return peek(parser) < 0 ? fail(parser, stage_cut_off) : *parser->at++;
}

static bool is_space(int c)
{
	return c == ' ' || (c >= '\t' && c <= '\r');
}

static bool is_digit(int c)
{
	return c >= '0' && c <= '9';
}

static void skip_comment(struct parser *parser)
{
	if (peek(parser) != '#')
		return;
	while (peek(parser) >= 0 && peek(parser) != '\n' && peek(parser) != '\r')
		parser->at++;
}

static void skip_spaces(struct parser *parser)
{
	for (skip_comment(parser); is_space(peek(parser)); skip_comment(parser))
		parser->at++;
}

/* A number above STAGE_MAX_PIXELS is read as some other number above it. */
static unsigned int read_number(struct parser *parser, bool one_digit)
{
	unsigned int value = 0;

	skip_spaces(parser);
	if (!is_digit(peek(parser)))
		return fail(parser, peek(parser) < 0 ? stage_cut_off : not_a_number);
	do {
		if (value <= STAGE_MAX_PIXELS)
			value = value * 10 + *parser->at - '0';
		parser->at++;
	} while (!one_digit && is_digit(peek(parser)));
	return value;
}

static unsigned int read_sample(struct parser *parser, int x, int width)
{
	unsigned int value;

	if (!parser->raw)
		return read_number(parser, parser->bitmap);
	value = read_byte(parser);
	if (!parser->bitmap)
		return parser->max_value > 255 ? value << 8 | read_byte(parser) : value;
	/* Eight pixels share a byte, and each row starts a new one. */
	if (!parser->error && x % 8 != 7 && x != width - 1)
		parser->at--;
	return value >> (7 - x % 8) & 1;
}

static struct rgba read_pixel(struct parser *parser, int x, int width)
{
	uint8_t levels[3] = { };

	for (int channel = 0; channel < parser->channels; channel++) {
		unsigned int value = read_sample(parser, x, width);

		if (value > parser->max_value)
			value = fail(parser, "the image has a value above its maximum");
		/* So rounded, just what is over half the maximum is 128 or more. */
		levels[channel] = value ? (256 * value - 1) / parser->max_value : 0;
	}
	if (parser->channels == 1)
		return (struct rgba){ levels[0], levels[0], levels[0], 255 };
	return (struct rgba){ levels[0], levels[1], levels[2], 255 };
}

static bool starts_as(const struct parser *parser, const char *prefix)
{
	return bytes_start_with(parser->at, parser->end - parser->at, prefix);
}

/* Returns the digit of P1 to P6, or 0. */
static int read_format(struct parser *parser)
{
	int digit;

	if (starts_as(parser, BYTE_ORDER_MARK))
		parser->at += strlen(BYTE_ORDER_MARK);
	if (!starts_as(parser, "P"))
		return 0;

	parser->at++;
	digit = read_byte(parser);
	return digit >= '1' && digit <= '6' ? digit - '0' : 0;
}

bool pnm_is_likely(const void *data, size_t size)
{
	struct parser parser = { data, (const uint8_t *)data + size };

	if (starts_as(&parser, "\xff\xfeP") || starts_as(&parser, "\xfe\xff"))
		return true;
	return read_format(&parser);
}

static void read_magic(struct parser *parser)
{
	int format = read_format(parser);

	/* Nothing else gets past pnm_is_likely(). */
	if (!format)
		fail(parser, "the file is UTF-16; save the image as ASCII");
	parser->raw = format > 3;
	parser->bitmap = format % 3 == 1;
	parser->channels = format % 3 ? 1 : 3;
}

/* One space ends a raw image's header. A CRLF counts as one if the raster's size says so. */
static void start_raster(struct parser *parser, const struct area *image)
{
	int sample_size = parser->max_value > 255 ? 2 : 1;
	int row_size = parser->bitmap ? (image->width + 7) / 8 :
					image->width * parser->channels * sample_size;
	int space;

	skip_comment(parser);
	space = read_byte(parser);
	if (!is_space(space))
		fail(parser, not_a_number);
	if (space == '\r' && peek(parser) == '\n' &&
	    (size_t)(parser->end - parser->at) > row_size * image->height)
		parser->at++;
}

static void read_header(struct parser *parser, struct area *image)
{
	const char *error;

	read_magic(parser);
	image->width = read_number(parser, false);
	image->height = read_number(parser, false);
	parser->max_value = parser->bitmap ? 1 : read_number(parser, false);
	error = stage_check_size(image->width, image->height);
	if (error)
		fail(parser, error);
	else if (!parser->max_value || parser->max_value > MAX_SAMPLE)
		fail(parser, "the image's maximum value is not 1 to 65535");
	else if (parser->raw)
		start_raster(parser, image);
}

const char *pnm_play(const void *data, size_t size, struct stage *stage)
{
	struct parser parser = { data, (const uint8_t *)data + size };
	struct area image = { };

	read_header(&parser, &image);
	parser.error = parser.error ?: stage_open(stage, image.width, image.height);
	if (parser.error)
		return parser.error;

	stage->is_grey = parser.channels == 1;
	for (int i = 0; i < stage->width * stage->height && !parser.error; i++)
		stage->pixels[i] = read_pixel(&parser, i % stage->width, stage->width);
	skip_spaces(&parser);
	if (peek(&parser) >= 0)
		fail(&parser, "the image has more data than its width and height allow");
	if (!parser.error)
		stage_end_frame(stage, 0);
	return parser.error;
}
