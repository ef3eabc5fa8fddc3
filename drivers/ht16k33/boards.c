// SPDX-License-Identifier: GPL-2.0-only
/* How the HT16K33 boards are wired. */
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/map_to_14segment.h>
#include <linux/string.h>

#include "boards.h"

#define RAM_BIT(byte, bit)	((byte) * 8 + (bit))

static unsigned int word_per_digit(unsigned int digit)
{
	return 2 * digit;
}

static unsigned int words_around_colon(unsigned int digit)
{
	return word_per_digit(digit + (digit >= 2));
}

/* Each of seven words holds two segments of all four digits. */
static unsigned int qwiic_segment(unsigned int digit, unsigned int segment)
{
	static const u8 upper_word[] = {
		[BIT_SEG14_G2] = 0, [BIT_SEG14_H] = 1, [BIT_SEG14_I] = 2, [BIT_SEG14_J] = 3,
		[BIT_SEG14_M] = 4, [BIT_SEG14_L] = 5, [BIT_SEG14_K] = 6,
	};

	if (segment <= BIT_SEG14_G1)
		return RAM_BIT(2 * segment, digit);
	return RAM_BIT(2 * upper_word[segment], digit + 4);
}

static unsigned int pixel_8x8(unsigned int x, unsigned int y, bool green)
{
	return RAM_BIT(2 * y, (x + 7) % 8);
}

static unsigned int pixel_8x8_bicolor(unsigned int x, unsigned int y, bool green)
{
	return RAM_BIT(2 * y + !green, x);
}

static unsigned int pixel_16x8(unsigned int x, unsigned int y, bool green)
{
	return RAM_BIT(2 * y, x);
}

static unsigned int pixel_16x8_wing(unsigned int x, unsigned int y, bool green)
{
	return RAM_BIT(2 * (x % 8) + x / 8, 7 - y);
}

/* The 0.56-inch board has only the first. */
static const struct linedisp_indicator adafruit_leds[] = {
	{ "colon", LINEDISP_ROLE_COLON, 1, RAM_BIT(4, 1) },
	{ "upper-left-dot", .id = RAM_BIT(4, 2) },
	{ "lower-left-dot", .id = RAM_BIT(4, 3) },
	{ "upper-dot", .id = RAM_BIT(4, 4) },
};

static const struct linedisp_indicator qwiic_leds[] = {
	{ "colon", LINEDISP_ROLE_COLON, 1, RAM_BIT(1, 0) },
	{ "point", LINEDISP_ROLE_POINT, 2, RAM_BIT(3, 0) },
};

static const struct ht16k33_board boards[] = {
	{
		.name = "7seg",
		.shape = {
			.digits = 4, .points = true,
			.indicators = adafruit_leds, .num_indicators = 1,
		},
		.digit_byte = words_around_colon,
	}, {
		.name = "7seg-big",
		.shape = {
			.digits = 4,
			.indicators = adafruit_leds, .num_indicators = ARRAY_SIZE(adafruit_leds),
		},
		.digit_byte = words_around_colon,
	}, {
		.name = "7seg-8",
		.shape = { .digits = 8, .points = true },
		.digit_byte = word_per_digit,
	}, {
		.name = "14seg",
		.shape = { .digits = 4, .seg14 = true, .points = true },
		.digit_byte = word_per_digit,
	}, {
		.name = "14seg-8",
		.shape = { .digits = 8, .seg14 = true, .points = true },
		.digit_byte = word_per_digit,
	}, {
		.name = "qwiic",
		.shape = {
			.digits = 4, .seg14 = true,
			.indicators = qwiic_leds, .num_indicators = ARRAY_SIZE(qwiic_leds),
		},
		.segment_bit = qwiic_segment,
	}, {
		.name = "8x8",
		.shape = { .width = 8, .height = 8 },
		.pixel_bit = pixel_8x8,
	}, {
		.name = "8x8-bicolor",
		.shape = { .width = 8, .height = 8, .bicolor = true },
		.pixel_bit = pixel_8x8_bicolor,
	}, {
		.name = "16x8",
		.shape = { .width = 16, .height = 8 },
		.pixel_bit = pixel_16x8,
	}, {
		.name = "16x8-wing",
		.shape = { .width = 16, .height = 8 },
		.pixel_bit = pixel_16x8_wing,
	},
};

const struct ht16k33_board *ht16k33_find_board(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		if (!strcmp(name, boards[i].name))
			return &boards[i];
	}
	return NULL;
}

/* The shape of @chips boards in a row. */
struct linedisp_shape ht16k33_shape(const struct ht16k33_board *board, unsigned int chips)
{
	struct linedisp_shape shape = board->shape;

	shape.boards = chips;
	shape.digits *= chips;
	shape.width *= chips;
	return shape;
}

static void light(u8 *ram, unsigned int bit)
{
	ram[bit / 8] |= BIT(bit % 8);
}

static unsigned int digit_leds(const struct ht16k33_board *board)
{
	return (board->shape.seg14 ? 14 : 7) + board->shape.points;
}

static void fill_words(u8 *ram, const struct ht16k33_board *board, const u16 *digits)
{
	u16 leds = BIT(digit_leds(board)) - 1;
	unsigned int digit;

	for (digit = 0; digit < board->shape.digits; digit++) {
		u8 *word = ram + board->digit_byte(digit);

		word[0] = digits[digit] & leds;
		word[1] = (digits[digit] & leds) >> 8;
	}
}

static void fill_digits(u8 *ram, const struct ht16k33_board *board, const u16 *digits)
{
	unsigned int digit, segment;

	for (digit = 0; digit < board->shape.digits; digit++) {
		for (segment = 0; segment < digit_leds(board); segment++) {
			if (digits[digit] & BIT(segment))
				light(ram, board->segment_bit(digit, segment));
		}
	}
}

static void fill_pixels(u8 *ram, const struct ht16k33_board *board, const u8 *pixels,
			unsigned int stride)
{
	unsigned int x, y;

	for (y = 0; y < board->shape.height; y++, pixels += stride) {
		for (x = 0; x < board->shape.width; x++) {
			if (pixels[x] & LINEDISP_RED)
				light(ram, board->pixel_bit(x, y, false));
			if (pixels[x] & LINEDISP_GREEN)
				light(ram, board->pixel_bit(x, y, true));
		}
	}
}

/* The RAM that shows its part of @frame on board number @chip of @chips. */
void ht16k33_fill_ram(u8 ram[HT16K33_RAM_SIZE], const struct ht16k33_board *board,
		      const struct linedisp_frame *frame, unsigned int chip, unsigned int chips)
{
	const struct linedisp_shape *shape = &board->shape;
	unsigned int i;

	memset(ram, 0, HT16K33_RAM_SIZE);
	if (shape->width)
		fill_pixels(ram, board, frame->pixels + chip * shape->width, chips * shape->width);
	else if (board->digit_byte)
		fill_words(ram, board, frame->digits + chip * shape->digits);
	else
		fill_digits(ram, board, frame->digits + chip * shape->digits);

	for (i = 0; i < shape->num_indicators; i++) {
		if (frame->indicators & BIT(chip * shape->num_indicators + i))
			light(ram, shape->indicators[i].id);
	}
}
