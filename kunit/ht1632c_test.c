// SPDX-License-Identifier: GPL-2.0-only
/* The HT1632C boards' pixel maps, the chip's frames, and the planner. */
#include <linux/bitmap.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../core/backend/image.h"
#include "../drivers/ht1632c/frame.h"
#include "support.h"

#define MOST_RAM	(HT1632C_MAX_CHIPS * HT1632C_MAX_NIBBLES)
#define RANDOM_PAIRS	400

static bool ht1632c_bit(const struct ht1632c_bits *bits, unsigned int n)
{
	return bits->bytes[n / 8] & 0x80 >> n % 8;
}

/* Spaces in @expected are for the eye. */
static void expect_bits(struct kunit *test, const struct ht1632c_bits *bits, const char *expected)
{
	char *got = new_zeroed(test, bits->count + strlen(expected) + 1);
	unsigned int i, len = 0;

	for (i = 0; i < bits->count; i++) {
		if (len < strlen(expected) && expected[len] == ' ')
			got[len++] = ' ';
		got[len++] = '0' + ht1632c_bit(bits, i);
	}
	KUNIT_EXPECT_STREQ(test, got, expected);
}

static void each_pixel_map_is_one_to_one(struct kunit *test)
{
	const struct of_device_id *node;

	for (node = ht1632c_nodes; node->data; node++) {
		const struct ht1632c_board *board = to_ht1632c_board(node->data);
		struct linedisp_shape shape = linedisp_board_shape(node->data, 1);
		unsigned int leds = shape.width * shape.height * (shape.bicolor ? 2 : 1);
		unsigned int nibbles = board->chips * ht1632c_nibbles(board);

		KUNIT_EXPECT_EQ(test, leds, 4 * nibbles);
		KUNIT_EXPECT_EQ(test, bits_in_use(test, node->data, nibbles, 4), leds);
	}
	KUNIT_EXPECT_NULL(test, display_board("sure"));
}

static void one_pixel_is_one_known_frame(struct kunit *test)
{
	static const struct {
		const char *board;
		u8 x, y, color, chip;
		const char *frame;
	} vectors[] = {
		{ "sure-3216", 0, 0, LINEDISP_GREEN, 0, "101 0000000 1000" },
		{ "sure-3216", 5, 6, LINEDISP_RED, 0, "101 0101011 0010" },
		{ "sure-3216", 20, 11, LINEDISP_GREEN, 3, "101 0001000 0001" },
		{ "sure-3216", 31, 15, LINEDISP_RED, 3, "101 0111111 0001" },
		{ "sure-3216", 70, 9, LINEDISP_RED, 10, "101 0101100 0100" },
		{ "sure-3208", 5, 6, LINEDISP_RED, 0, "101 0001011 0010" },
		{ "sure-2416", 5, 6, LINEDISP_RED, 0, "101 0010101 0010" },
		{ "adafruit-2416", 5, 6, LINEDISP_RED, 0, "101 0011001 0100" },
		{ "adafruit-2416", 71, 15, LINEDISP_RED, 2, "101 1011111 0001" },
		{ "jy-3208", 5, 6, LINEDISP_RED, 0, "101 0001101 0100" },
	};
	struct ht1632c_plan *plan = new_zeroed(test, sizeof(*plan));
	u8 *dark = new_zeroed(test, MOST_RAM), *ram = new_zeroed(test, MOST_RAM);
	struct linedisp_span span;
	struct ht1632c_bits bits;
	unsigned int i, chip;

	for (i = 0; i < ARRAY_SIZE(vectors); i++) {
		const struct linedisp_board *wiring = display_board(vectors[i].board);
		const struct ht1632c_board *board = to_ht1632c_board(wiring);
		struct display *display = new_display(test, vectors[i].board, 3);
		unsigned int nibbles = ht1632c_nibbles(board), width = display->shape.width;

		display->pixels[vectors[i].y * width + vectors[i].x] = vectors[i].color;
		linedisp_fill_image(ram, board->chips * nibbles, wiring, 3, &display->frame);
		ht1632c_plan_init(plan, dark, ram, 3 * board->chips, nibbles, true, false);

		KUNIT_ASSERT_TRUE(test, ht1632c_plan_next(plan, &chip, &span));
		KUNIT_EXPECT_EQ(test, chip, vectors[i].chip);
		ht1632c_frame_write(&bits, ram + chip * nibbles, nibbles, span, false);
		expect_bits(test, &bits, vectors[i].frame);
		KUNIT_EXPECT_FALSE(test, ht1632c_plan_next(plan, &chip, &span));
	}
}

static void commands_are_right_bit_for_bit(struct kunit *test)
{
	static const u8 commands[] = { 0x01, 0xa7 };
	struct ht1632c_bits bits;

	ht1632c_frame_commands(&bits, commands, 1, false);
	expect_bits(test, &bits, "100 000000010");
	ht1632c_frame_commands(&bits, commands, 2, false);
	expect_bits(test, &bits, "100 000000010 101001110");
	ht1632c_frame_commands(&bits, commands, 2, true);
	expect_bits(test, &bits, "100 000000010 101001110 101001110 101001110 101001110");
}

static void bytes_are_filled_with_what_ram_holds(struct kunit *test)
{
	static const u8 ram[64] = { 0x1, 0x3, 0x8, 0x2, [61] = 0x7, 0x4, 0xc };
	struct ht1632c_bits bits;

	ht1632c_frame_write(&bits, ram, 64, (struct linedisp_span){ 0, 2 }, false);
	expect_bits(test, &bits, "101 0000000 1000 1100");
	ht1632c_frame_write(&bits, ram, 64, (struct linedisp_span){ 0, 1 }, true);
	expect_bits(test, &bits, "101 0000000 1000 11");
	ht1632c_frame_write(&bits, ram, 64, (struct linedisp_span){ 0, 2 }, true);
	expect_bits(test, &bits, "101 0000000 1000 1100 0001 01");
	ht1632c_frame_write(&bits, ram, 64, (struct linedisp_span){ 61, 64 }, true);
	expect_bits(test, &bits, "101 0111101 1110 0010 0011 00");
}

enum past_end { DROPS, WRAPS, STICKS, BEHAVIOURS };

/**
 * struct update - from one RAM image to another
 * @chips: how many chips there are
 * @nibbles: the size of each one's RAM
 * @whole_bytes: frames are padded
 * @past_end: what the chips do with bits past the end of RAM
 * @keeps_part: they store an unfinished nibble
 * @plan: the planner
 * @old: the image that it starts from
 * @new: the one that it must reach
 * @held: what the chips hold
 * @clocks: the WR clocks sent
 * @walks: how often the select started from the first chip
 */
struct update {
	unsigned int chips;
	unsigned int nibbles;
	bool whole_bytes;
	enum past_end past_end;
	bool keeps_part;
	struct ht1632c_plan plan;
	u8 old[MOST_RAM];
	u8 new[MOST_RAM];
	u8 held[MOST_RAM];
	unsigned int clocks;
	unsigned int walks;
};

static void receive(struct update *update, unsigned int chip, const struct ht1632c_bits *bits)
{
	unsigned int i, address = 0, data_bits = bits->count - 10;
	u8 *ram = update->held + chip * update->nibbles;

	for (i = 3; i < 10; i++)
		address = address << 1 | ht1632c_bit(bits, i);
	if (!update->keeps_part)
		data_bits -= data_bits % 4;
	if (update->past_end == DROPS)
		data_bits = min(data_bits, 4 * (update->nibbles - address));

	for (i = 0; i < data_bits; i++) {
		u8 *nibble = &ram[update->past_end == STICKS ?
				  min(address + i / 4, update->nibbles - 1) :
				  (address + i / 4) % update->nibbles];

		*nibble = (*nibble & ~BIT(i % 4)) | ht1632c_bit(bits, 10 + i) << i % 4;
	}
}

static void send(struct kunit *test, struct update *update, bool known, bool chained)
{
	unsigned int chip, last = UINT_MAX, nibbles = update->nibbles;
	struct linedisp_span span;
	struct ht1632c_bits bits;

	memcpy(update->held, update->old, MOST_RAM);
	update->clocks = 0;
	update->walks = 0;
	ht1632c_plan_init(&update->plan, known ? update->old : NULL, update->new, update->chips,
			  nibbles, chained, update->whole_bytes);
	for (; ht1632c_plan_next(&update->plan, &chip, &span); last = chip) {
		ht1632c_frame_write(&bits, update->new + chip * nibbles, nibbles, span,
				    update->whole_bytes);
		KUNIT_ASSERT_TRUE(test, !update->whole_bytes || bits.count % 8 == 0);
		receive(update, chip, &bits);
		update->clocks += bits.count;
		update->walks += chip <= last;
	}
	KUNIT_ASSERT_EQ(test, memcmp(update->held, update->new, update->chips * nibbles), 0);
}

static struct update *new_sure_update(struct kunit *test, unsigned int panels)
{
	struct update *update = new_zeroed(test, sizeof(*update));

	update->chips = 4 * panels;
	update->nibbles = 64;
	return update;
}

static void the_plan_turns_old_ram_into_new(struct kunit *test)
{
	struct update *update = new_zeroed(test, sizeof(*update));
	struct rnd_state random = seeded(1632);
	unsigned int pair, i;

	for (pair = 0; pair < RANDOM_PAIRS; pair++) {
		unsigned int rarity = 1 << random_below(&random, 8);

		update->chips = 1 + random_below(&random, pair % 8 ? 4 : HT1632C_MAX_CHIPS);
		update->nibbles = random_below(&random, 2) ? 64 : 96;
		update->whole_bytes = random_below(&random, 2);
		update->past_end = random_below(&random, BEHAVIOURS);
		update->keeps_part = random_below(&random, 2);
		for (i = 0; i < update->chips * update->nibbles; i++) {
			update->old[i] = random_below(&random, 16);
			update->new[i] = random_below(&random, rarity) ? update->old[i] :
									 random_below(&random, 16);
		}

		send(test, update, random_below(&random, 8), random_below(&random, 2));
		if (!update->whole_bytes)
			KUNIT_ASSERT_LE(test, update->clocks,
					update->chips * (10 + 4 * update->nibbles));
	}
}

static void padding_is_right_whatever_a_chip_does_past_the_end(struct kunit *test)
{
	struct update *update = new_zeroed(test, sizeof(*update));
	unsigned int values, kind;

	update->chips = 1;
	update->nibbles = 64;
	update->whole_bytes = true;
	for (values = 0; values < 1 << 12; values++) {
		update->new[0] = values & 0xf;
		update->new[1] = values >> 4 & 0x3;
		update->new[61] = values >> 6 & 0x1;
		update->new[62] = values >> 7 & 0x1;
		update->new[63] = values >> 8;
		memcpy(update->old, update->new, 2);

		for (kind = 0; kind < 4 * BEHAVIOURS; kind++) {
			update->past_end = kind / 4;
			update->keeps_part = kind & 1;
			send(test, update, kind & 2, false);
		}
	}
}

static void a_full_frame_is_one_walk(struct kunit *test)
{
	unsigned int panels;

	for (panels = 1; panels <= HT1632C_MAX_PANELS; panels++) {
		struct update *update = new_sure_update(test, panels);

		/* Skipping this gap would save two WR clocks, and cost a second walk. */
		memset(update->new, 0xf, MOST_RAM);
		memset(update->new + 20, 0, 3);
		send(test, update, true, true);
		KUNIT_EXPECT_EQ(test, update->clocks, 1064 * panels);
		KUNIT_EXPECT_EQ(test, update->walks, 1);
	}
}

static void runs_merge_where_that_is_cheaper_than_a_header(struct kunit *test)
{
	struct update *update = new_sure_update(test, 1);
	unsigned int gap;

	send(test, update, true, true);
	KUNIT_EXPECT_EQ(test, update->clocks, 0);

	update->new[70] = 1;
	for (gap = 0; gap < 6; gap++) {
		update->new[71 + gap] = 1;
		send(test, update, true, true);
		KUNIT_EXPECT_EQ(test, update->clocks, min(18 + 4 * gap, 2 * 14U));
		update->new[71 + gap] = 0;
	}
}

static struct kunit_case ht1632c_cases[] = {
	KUNIT_CASE(each_pixel_map_is_one_to_one),
	KUNIT_CASE(one_pixel_is_one_known_frame),
	KUNIT_CASE(commands_are_right_bit_for_bit),
	KUNIT_CASE(bytes_are_filled_with_what_ram_holds),
	KUNIT_CASE(the_plan_turns_old_ram_into_new),
	KUNIT_CASE(padding_is_right_whatever_a_chip_does_past_the_end),
	KUNIT_CASE(a_full_frame_is_one_walk),
	KUNIT_CASE(runs_merge_where_that_is_cheaper_than_a_header),
	{}
};

static struct kunit_suite ht1632c_suite = {
	.name = "linedisp_ht1632c",
	.test_cases = ht1632c_cases,
};

kunit_test_suite(ht1632c_suite);
