// SPDX-License-Identifier: GPL-2.0-only
/* The lists of wiring and mounting, each against a second way of judging it. */
#include "core/backend/custom.h"
#include "core/backend/image.h"
#include "core/output/mounting.h"
#include "core/text/parse.h"
#include "fuzz.h"

static void check_text(const char *text)
{
	u32 values[4];
	int count = linedisp_parse_list(text, values, ARRAY_SIZE(values));
	bool valid = !text[strspn(text, "0123456789:")];
	unsigned int seen = 0;
	char *end;

	for (; valid; text = end + 1) {
		unsigned long value = strtoul(text, &end, 10);

		valid = end != text && value <= U16_MAX && seen < ARRAY_SIZE(values);
		assert(count < 0 || (valid && values[seen] == value));
		seen++;
		if (!*end)
			break;
	}
	assert(count == (valid ? seen : -EINVAL));
}

/* Mostly small, so that many descriptions are valid. */
static unsigned int choose_number(struct input *input, unsigned int most)
{
	unsigned int byte = choose(input, 256);

	return byte < 250 ? byte % (most + 1) : choose_bytes(input, 2);
}

static void describe(struct linedisp_description *given, struct input *input)
{
	unsigned int present = choose(input, 256);

	for (unsigned int kind = 0; kind < LINEDISP_LISTS; kind++) {
		struct linedisp_list *list = &given->lists[kind];

		if (present & BIT(kind))
			list->count = choose_number(input, 15) % (LINEDISP_MAX_LIST + 1);
		for (unsigned int i = 0; i < list->count; i++)
			list->item[i] = choose_number(input, 127);
	}
	given->colon_after = present & 64 ? choose_number(input, 7) : LINEDISP_UNSET;
	given->colon_bit = present & 128 ? choose_number(input, 127) : LINEDISP_UNSET;
}

/* With every LED lit, as many bits are set as there are LEDs. */
static void check_image(const struct linedisp_ram *ram, const struct linedisp_mounting *mounting)
{
	const struct linedisp_shape *shape = mounting->shape;
	struct linedisp_box size = linedisp_mounted_size(mounting);
	unsigned int pixels = shape->width * shape->height, bits = 0;
	struct linedisp_canvas canvas = { malloc(pixels), size.width, size.height, size.width };
	struct linedisp_frame frame = {
		.indicators = U32_MAX, .pixels = calloc(pixels, 1),
		.board_order = mounting->board_order,
	};
	u8 *image = malloc(ram->boards * ram->size);

	memset(frame.digits, 0xff, sizeof(frame.digits));
	memset(canvas.pixels, LINEDISP_ORANGE, pixels);
	if (pixels)
		linedisp_mount_pixels(frame.pixels, mounting, &canvas);
	linedisp_fill_image(image, ram->size, ram->board, ram->boards, &frame);
	for (unsigned int i = 0; i < ram->boards * ram->size; i++)
		bits += __builtin_popcount(image[i] % BIT(ram->byte_bits));

	assert(bits == shape->digits * ram->board->segments.count + pixels * (1 + shape->bicolor) +
		       shape->boards * shape->num_indicators);
	free(image);
	free(frame.pixels);
	free(canvas.pixels);
}

static void check_mounting(const struct linedisp_ram *ram, struct input *input)
{
	struct linedisp_shape shape = linedisp_board_shape(ram->board, ram->boards);
	struct linedisp_placement placed = { .rows = choose_number(input, 8) ^ 1 };
	struct linedisp_mounting mounting;
	struct linedisp_refusal refusal;

	assert(shape.digits <= LINEDISP_MAX_CELLS &&
	       shape.boards * shape.num_indicators <= LINEDISP_MAX_INDICATORS);
	placed.num_board_order = choose(input, LINEDISP_MAX_BOARDS + 1);
	placed.num_board_rotate = choose(input, LINEDISP_MAX_BOARDS + 1);
	for (unsigned int i = 0; i < placed.num_board_order; i++)
		placed.board_order[i] = choose_number(input, 8);
	for (unsigned int i = 0; i < placed.num_board_rotate; i++)
		placed.board_rotate[i] = 45 * choose_number(input, 8);

	linedisp_mounting_init(&mounting, &shape);
	linedisp_mount_boards(&mounting, &placed, &refusal);
	mounting.rotate = 90 * choose(input, 4);
	mounting.mirror = choose(input, 2);
	check_image(ram, &mounting);
}

void fuzz(struct input input)
{
	struct linedisp_custom custom = {};
	struct linedisp_ram ram = { &custom.board };
	char *text = as_string(input);

	check_text(text);
	free(text);

	ram.boards = 1 + choose(&input, 8);
	ram.size = 16 - choose(&input, 16);
	ram.byte_bits = 8 - choose(&input, 8);
	describe(&custom.given, &input);
	if (linedisp_custom_build(&custom, &ram))
		assert(strlen(custom.refusal.text) < sizeof(custom.refusal.text) - 1);
	else
		check_mounting(&ram, &input);
}
