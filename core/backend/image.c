// SPDX-License-Identifier: GPL-2.0-only
/* From a frame to a RAM image. */
#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/string.h>

#include "image.h"

static void light(u8 *ram, unsigned int bit)
{
	ram[bit / 8] |= BIT(bit % 8);
}

/* Most boards are wired so, and then a digit's bytes can be copied. */
static bool is_in_order(struct linedisp_bits segments)
{
	static const u16 in_order[] = { 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14 };

	return !memcmp(segments.offset, in_order, segments.count * sizeof(u16));
}

static void fill_digits(u8 *ram, const struct linedisp_board *board, const u16 *digits)
{
	const struct linedisp_bits places = board->digits, segments = board->segments;
	unsigned long lit, wired = BIT(segments.count) - 1;
	bool in_order = is_in_order(segments);
	unsigned int digit;

	for (digit = 0; digit < places.count; digit++) {
		unsigned int first = places.offset[digit];

		lit = digits[digit] & wired;
		if (in_order && first % 8 == 0) {
			for (first /= 8; lit; lit >>= 8)
				ram[first++] |= lit;
		}
		for (; lit; lit &= lit - 1)
			light(ram, first + segments.offset[__ffs(lit)]);
	}
}

static void fill_pixels(u8 *ram, const struct linedisp_board *board, const u8 *pixels,
			unsigned int stride)
{
	unsigned int x, width = linedisp_board_width(board);
	unsigned int y, height = linedisp_board_height(board);
	const struct linedisp_bits colors = board->colors;

	for (y = 0; y < height; y++, pixels += stride) {
		for (x = 0; x < width; x++) {
			unsigned int bit, pixel = pixels[x];

			if (!pixel)
				continue;

			bit = linedisp_pixel_bit(board, x, y);
			if (!colors.count)
				light(ram, bit);
			if (colors.count && pixel & LINEDISP_RED)
				light(ram, bit + colors.offset[0]);
			if (colors.count && pixel & LINEDISP_GREEN)
				light(ram, bit + colors.offset[1]);
		}
	}
}

static void fill_others(u8 *ram, const struct linedisp_board *board, u32 leds)
{
	unsigned int i;

	for (i = 0; i < board->num_leds; i++) {
		if (leds & BIT(i))
			light(ram, board->leds[i].id);
	}
	for (i = 0; i < board->num_echoes; i++) {
		const struct linedisp_echo *echo = &board->echoes[i];

		if (ram[echo->from / 8] & BIT(echo->from % 8))
			light(ram, echo->to);
	}
}

/* @ram gets @size bytes for each of @boards. */
void linedisp_fill_image(u8 *ram, unsigned int size, const struct linedisp_board *board,
			 unsigned int boards, const struct linedisp_frame *frame)
{
	unsigned int place, width = linedisp_board_width(board);

	memset(ram, 0, boards * size);
	if (frame->raw.is_set) {
		memcpy(ram, frame->raw.bytes, size);
		return;
	}

	for (place = 0; place < boards; place++) {
		u8 *own = ram + frame->board_order[place] * size;

		if (width)
			fill_pixels(own, board, frame->pixels + place * width, boards * width);
		else
			fill_digits(own, board, frame->digits + place * board->digits.count);
		fill_others(own, board, frame->indicators >> place * board->num_leds);
	}
}
