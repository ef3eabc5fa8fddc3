// SPDX-License-Identifier: GPL-2.0-only
/*
 * For any valid wiring and mounting, each LED lights exactly its own bit. Which
 * LED is where is worked out here by plain geometry, a point at a time.
 */
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "../core/backend/custom.h"
#include "../core/backend/image.h"
#include "support.h"

#define TRIALS		150
#define RAM_BYTES	16
#define RAM_BITS	(8 * RAM_BYTES)
#define MOST_BOARDS	6

struct trial {
	struct kunit *test;
	unsigned int number;
	struct rnd_state random;
	struct linedisp_custom custom;
	unsigned int boards;
	struct linedisp_placement placed;
	unsigned int rotate;
	bool mirror;
	struct display display;
};

static unsigned int pick(struct trial *trial, unsigned int least, unsigned int most)
{
	return least + random_below(&trial->random, most - least + 1);
}

static void shuffle(struct trial *trial, u8 *order, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		unsigned int other = pick(trial, 0, i);

		order[i] = order[other];
		order[other] = i;
	}
}

static struct linedisp_list *list(struct trial *trial, enum linedisp_list_kind kind)
{
	return &trial->custom.given.lists[kind];
}

static int build(struct trial *trial)
{
	const struct linedisp_ram ram = { NULL, trial->boards, RAM_BYTES, 8 };

	return linedisp_custom_build(&trial->custom, &ram);
}

/* The lists, whose counts are set, are the places of a number in any order, most shuffled. */
static void deal_offsets(struct trial *trial)
{
	u8 kinds[LINEDISP_LISTS], order[LINEDISP_MAX_LIST];
	unsigned int i, k, step = 1;

	shuffle(trial, kinds, LINEDISP_LISTS);
	for (k = 0; k < LINEDISP_LISTS; k++) {
		struct linedisp_list *offsets = list(trial, kinds[k]);
		bool shuffled = pick(trial, 0, 2);

		shuffle(trial, order, offsets->count);
		for (i = 0; i < offsets->count; i++)
			offsets->item[i] = (shuffled ? order[i] : i) * step;
		step *= offsets->count ?: 1;
	}
	KUNIT_ASSERT_EQ(trial->test, build(trial), 0);
}

/* Moves entries at random, for as long as the wiring stays valid, so that it has no pattern. */
static void disturb(struct trial *trial)
{
	unsigned int i;

	for (i = pick(trial, 0, 2) * 10; i; i--) {
		struct linedisp_list *offsets = list(trial, pick(trial, 0, LINEDISP_LISTS - 1));
		u16 *item = &offsets->item[pick(trial, 1, offsets->count ?: 1) - 1], old = *item;

		*item = pick(trial, 0, RAM_BITS - 1);
		if (build(trial))
			*item = old;
	}
}

static void add_lone_leds(struct trial *trial)
{
	struct linedisp_list *leds = list(trial, LINEDISP_LED_BITS);
	unsigned int digits = list(trial, LINEDISP_DIGIT_BITS)->count, i;
	struct linedisp_description *given = &trial->custom.given;

	for (i = 0; i < 4; i++) {
		leds->item[leds->count++] = pick(trial, 0, RAM_BITS - 1);
		leds->count -= !!build(trial);
	}
	if (digits < 2)
		return;

	given->colon_after = pick(trial, 0, digits - 2);
	given->colon_bit = pick(trial, 0, RAM_BITS - 1);
	if (build(trial)) {
		given->colon_after = LINEDISP_UNSET;
		given->colon_bit = LINEDISP_UNSET;
	}
}

static void begin(struct trial *trial)
{
	trial->boards = pick(trial, 1, MOST_BOARDS);
	trial->placed = (struct linedisp_placement){ .rows = 1 };
	trial->custom.given = (struct linedisp_description){
		.colon_after = LINEDISP_UNSET, .colon_bit = LINEDISP_UNSET,
	};
}

/* Boards may lie across each other only if they are @square. */
static void mount(struct trial *trial, bool pixels, bool square)
{
	unsigned int i, across = pixels ? 90 * pick(trial, 0, 1) : 0;
	struct linedisp_output *output = &trial->display.output;
	struct linedisp_placement *placed = &trial->placed;
	struct linedisp_refusal refusal;

	deal_offsets(trial);
	disturb(trial);
	add_lone_leds(trial);
	KUNIT_ASSERT_EQ(trial->test, build(trial), 0);

	do
		placed->rows = pixels ? pick(trial, 1, trial->boards) : 1;
	while (trial->boards % placed->rows);
	placed->num_board_order = trial->boards;
	shuffle(trial, placed->board_order, trial->boards);
	placed->num_board_rotate = pick(trial, 0, 3) ? trial->boards : 1;
	for (i = 0; i < trial->boards; i++)
		placed->board_rotate[i] = i >= placed->num_board_rotate ? placed->board_rotate[0] :
			square ? 90 * pick(trial, 0, 3) : across + 180 * pick(trial, 0, 1);
	trial->rotate = pixels ? 90 * pick(trial, 0, 3) : 180 * pick(trial, 0, 1);
	trial->mirror = pick(trial, 0, 1);

	display_init_shape(&trial->display,
			   linedisp_board_shape(&trial->custom.board, trial->boards));
	KUNIT_ASSERT_EQ(trial->test, linedisp_mount_boards(&output->mounting, placed, &refusal), 0);
	shuffle(trial, output->mounting.digit_order, trial->display.shape.digits);
	output->mounting.mirror = trial->mirror;
	KUNIT_ASSERT_EQ(trial->test, linedisp_output_rotate(output, trial->rotate), 0);
}

static void expect_only(struct trial *trial, u32 leds, unsigned int board, unsigned int bit)
{
	u8 ram[MOST_BOARDS * RAM_BYTES] = {};

	display_render(&trial->display, 0);
	trial->display.frame.indicators |= leds;
	linedisp_fill_image(ram, RAM_BYTES, &trial->custom.board, trial->boards,
			    &trial->display.frame);
	ram[board * RAM_BYTES + bit / 8] ^= BIT(bit % 8);
	KUNIT_ASSERT_NULL_MSG(trial->test, memchr_inv(ram, 0, sizeof(ram)),
			      "trial %u: board %u, bit %u", trial->number, board, bit);
}

/* The display must be blank. */
static void check_lone_leds(struct trial *trial)
{
	const struct linedisp_list *leds = list(trial, LINEDISP_LED_BITS);
	unsigned int place, i, colons = trial->custom.given.colon_bit != LINEDISP_UNSET;

	for (place = 0; place < trial->boards; place++) {
		for (i = 0; i < leds->count; i++)
			expect_only(trial, BIT(place * (colons + leds->count) + colons + i),
				    trial->placed.board_order[place], leds->item[i]);
	}
}

/* @at is a pixel, and the size of its picture. */
static void turn(struct linedisp_box *at, unsigned int degrees)
{
	for (; degrees; degrees -= 90)
		*at = (struct linedisp_box){ at->height - 1 - at->y, at->x, at->height, at->width };
}

static void check_pixel(struct trial *trial, struct linedisp_box at, unsigned int color)
{
	const struct linedisp_list *columns = list(trial, LINEDISP_COLUMN_BITS);
	const struct linedisp_list *colors = list(trial, LINEDISP_COLOR_BITS);
	const struct linedisp_list *rows = list(trial, LINEDISP_ROW_BITS);
	u8 *lit = linedisp_layer_new_image(trial->display.layer, at.width, at.height) +
		  at.y * at.width + at.x;
	int board, width, height, across = trial->boards / trial->placed.rows;

	if (trial->mirror)
		at.x = at.width - 1 - at.x;
	turn(&at, trial->rotate);
	width = at.width / across;
	height = at.height / trial->placed.rows;
	board = trial->placed.board_order[at.y / height * across + at.x / width];
	at = (struct linedisp_box){ at.x % width, at.y % height, width, height };
	turn(&at, trial->placed.board_rotate[board]);
	KUNIT_ASSERT_TRUE(trial->test, at.width == columns->count && at.height == rows->count);

	*lit = color ? LINEDISP_GREEN : LINEDISP_RED;
	expect_only(trial, 0, board, columns->item[at.x] + rows->item[at.y] +
				     (colors->count ? colors->item[color] : 0));
	*lit = LINEDISP_OFF;
}

static void try_pixels(struct trial *trial)
{
	const struct linedisp_canvas *canvas = &trial->display.output.canvas;
	unsigned int colors = pick(trial, 1, 2), rows = pick(trial, 1, 8), n;
	unsigned int columns = pick(trial, 0, 1) ? rows : pick(trial, 1, 16 / colors);

	list(trial, LINEDISP_COLUMN_BITS)->count = columns;
	list(trial, LINEDISP_ROW_BITS)->count = rows;
	list(trial, LINEDISP_COLOR_BITS)->count = colors == 2 ? 2 : 0;
	mount(trial, true, columns == rows);

	check_lone_leds(trial);
	KUNIT_ASSERT_EQ(trial->test, canvas->width * canvas->height,
			trial->boards * columns * rows);
	for (n = 0; n < colors * canvas->width * canvas->height; n++) {
		struct linedisp_box at = {
			n / colors % canvas->width, n / colors / canvas->width,
			canvas->width, canvas->height
		};

		check_pixel(trial, at, n % colors);
	}
}

/* The middle of each of 14 segments, from that of the digit. Of 7, g is in the very middle. */
static const s8 middles[14][2] = {
	{ 0, -2 }, { 2, -1 }, { 2, 1 }, { 0, 2 }, { -2, 1 }, { -2, -1 }, { -1, 0 }, { 1, 0 },
	{ -1, -1 }, { 0, -1 }, { 1, -1 }, { -1, 1 }, { 0, 1 }, { 1, 1 },
};

/* The cell that a digit's place is seen at, and which ways its right and its down then point. */
struct sight {
	int cell;
	int right;
	int down;
};

static struct sight sight_of(struct trial *trial, unsigned int index)
{
	int digits = list(trial, LINEDISP_DIGIT_BITS)->count, place = index / digits;
	struct sight sight = { index, 1, 1 };

	if (trial->placed.board_rotate[trial->placed.board_order[place]])
		sight = (struct sight){ (2 * place + 1) * digits - 1 - index, -1, -1 };
	if (trial->rotate)
		sight = (struct sight){
			trial->boards * digits - 1 - sight.cell, -sight.right, -sight.down
		};
	if (trial->mirror)
		sight = (struct sight){
			trial->boards * digits - 1 - sight.cell, -sight.right, sight.down
		};
	return sight;
}

static unsigned int segment_seen(struct sight sight, unsigned int segment, bool seg14)
{
	unsigned int seen = 0;

	if (!seg14 && segment == 6)
		return segment;
	while (middles[seen][0] != sight.right * middles[segment][0] ||
	       middles[seen][1] != sight.down * middles[segment][1])
		seen++;
	return seen;
}

/* A point left of its digit is not used at the edge, or where the digit before has its own. */
static bool point_is_used(struct trial *trial, struct sight sight)
{
	unsigned int i;

	for (i = 0; sight.right < 0 && i < trial->display.shape.digits; i++) {
		if (sight_of(trial, i).cell == sight.cell - 1)
			return sight_of(trial, i).right < 0;
	}
	return sight.right > 0;
}

static void check_cell(struct trial *trial, int place, struct linedisp_cell cell,
		       unsigned int index, unsigned int bit)
{
	struct linedisp_patch *patch = &trial->display.writer->draft.patch;
	unsigned int digits = list(trial, LINEDISP_DIGIT_BITS)->count;

	linedisp_patch_clear(patch);
	linedisp_patch_set(patch, place, cell);
	linedisp_layer_patch(trial->display.layer, patch);
	expect_only(trial, 0, trial->placed.board_order[index / digits], bit);
	linedisp_patch_set(patch, place, (struct linedisp_cell){});
	linedisp_layer_patch(trial->display.layer, patch);
}

static void check_digit(struct trial *trial, unsigned int index)
{
	const struct linedisp_list *segments = list(trial, LINEDISP_SEGMENT_BITS);
	const struct linedisp_list *digits = list(trial, LINEDISP_DIGIT_BITS);
	unsigned int wired = trial->display.output.mounting.digit_order[index];
	unsigned int i, first = digits->item[wired % digits->count];
	unsigned int strokes = segments->count / 7 * 7;
	struct linedisp_cell colon = { .colon.code = ':' };
	struct sight sight = sight_of(trial, index);
	int before_marks = sight.cell - (sight.right < 0);
	u16 point = BIT(strokes);

	for (i = 0; i < strokes; i++)
		check_cell(trial, sight.cell,
			   linedisp_pattern_cell(BIT(segment_seen(sight, i, strokes == 14)), point),
			   wired, first + segments->item[i]);
	if (segments->count > strokes && point_is_used(trial, sight))
		check_cell(trial, before_marks, linedisp_pattern_cell(point, point), wired,
			   first + segments->item[strokes]);
	if (index % digits->count == trial->custom.given.colon_after)
		check_cell(trial, before_marks, colon, index, trial->custom.given.colon_bit);
}

static void try_digits(struct trial *trial)
{
	unsigned int i;

	list(trial, LINEDISP_DIGIT_BITS)->count = pick(trial, 1, 8);
	list(trial, LINEDISP_SEGMENT_BITS)->count = 7 * pick(trial, 1, 2) + pick(trial, 0, 1);
	mount(trial, false, false);

	check_lone_leds(trial);
	for (i = 0; i < trial->display.shape.digits; i++)
		check_digit(trial, i);
}

static void run_trials(struct kunit *test, void (*try)(struct trial *trial))
{
	struct trial *trial = new_zeroed(test, sizeof(*trial));

	free_at_end(test, &trial->display);
	trial->test = test;
	trial->random = seeded(1633);
	for (; trial->number < TRIALS; trial->number++) {
		begin(trial);
		try(trial);
		cond_resched();
	}
}

static void each_pixel_lights_exactly_its_own_bit(struct kunit *test)
{
	run_trials(test, try_pixels);
}

static void each_segment_lights_exactly_its_own_bit(struct kunit *test)
{
	run_trials(test, try_digits);
}

static struct kunit_case wiring_cases[] = {
	KUNIT_CASE(each_pixel_lights_exactly_its_own_bit),
	KUNIT_CASE(each_segment_lights_exactly_its_own_bit),
	{}
};

static struct kunit_suite wiring_suite = {
	.name = "linedisp_wiring",
	.test_cases = wiring_cases,
};

kunit_test_suite(wiring_suite);
