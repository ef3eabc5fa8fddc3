// SPDX-License-Identifier: GPL-2.0-only
/* The fields of bare multiplexed digits. */
#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../core/backend/image.h"
#include "../core/lightness.h"
#include "../drivers/mux/fields.h"
#include "support.h"

/* The segments of @digit that conduct, from the levels on the LEDs' two ends. */
static u8 conducting(const struct mux_wiring *wiring, struct mux_levels pins, unsigned int digit)
{
	u8 segments_high = wiring->invert_segments ? ~pins.segments : pins.segments;
	bool common_high = !!(pins.digits & BIT(digit)) != wiring->invert_digits;

	if (wiring->common_anode)
		return common_high ? ~segments_high : 0;
	return common_high ? 0 : segments_high;
}

/* With the digits and segments in order. */
static void plan(struct mux_fields *fields, const struct mux_wiring *wiring,
		 const struct linedisp_frame *frame)
{
	static const u16 digits[] = { 0, 8, 16, 24, 32, 40, 48, 56 };
	static const u16 segments[] = { 0, 1, 2, 3, 4, 5, 6, 7 };
	const struct linedisp_board board = {
		.digits = { digits, wiring->digits }, .segments = { segments, wiring->segments },
	};
	struct linedisp_frame alone = *frame;
	struct mux_owners owners;
	u8 ram[MUX_MAX_LINES];

	mux_find_owners(&owners, wiring, &board);
	alone.board_order = (const u8[]){ 0 };
	linedisp_fill_image(ram, wiring->digits, &board, 1, &alone);
	mux_plan_fields(fields, wiring, &owners, ram, frame);
}

static void expect_scan(struct kunit *test, const struct mux_wiring *wiring,
			const struct linedisp_frame *frame)
{
	struct mux_levels dark = mux_dark_levels(wiring);
	unsigned int i, digit, period_ns = 0;
	u8 seen[MUX_MAX_LINES] = {};
	struct mux_fields fields;

	plan(&fields, wiring, frame);
	for (i = 0; i < fields.count; i++) {
		const struct mux_field *field = &fields.field[i];
		u8 segments = 0, digits = 0;

		for (digit = 0; digit < wiring->digits; digit++) {
			u8 lit = conducting(wiring, field->lit, digit);

			KUNIT_ASSERT_EQ(test, conducting(wiring, dark, digit), 0);
			KUNIT_ASSERT_EQ(test, conducting(wiring, field->ready, digit), 0);
			KUNIT_ASSERT_EQ(test, seen[digit] & lit, 0);
			seen[digit] |= lit;
			segments |= lit;
			digits |= lit ? BIT(digit) : 0;
		}
		KUNIT_ASSERT_EQ(test, hweight8(wiring->resistors_on_digits ? segments : digits), 1);
		KUNIT_ASSERT_EQ(test, field->on_ns, mux_slot_ns(wiring));
		period_ns += field->span_ns;
	}

	for (digit = 0; digit < wiring->digits; digit++)
		KUNIT_ASSERT_EQ(test, seen[digit], frame->digits[digit] % BIT(wiring->segments));
	if (fields.count)
		KUNIT_ASSERT_LT(test, 10000000 - period_ns, MUX_MAX_LINES);
}

static void every_wiring_lights_the_frame_a_field_at_a_time(struct kunit *test)
{
	struct linedisp_frame frame = { .brightness = 255 };
	struct rnd_state random = seeded(595);
	unsigned int n, digit;

	memset(frame.levels, 255, sizeof(frame.levels));
	for (n = 0; n < 1024; n++) {
		struct mux_wiring wiring = {
			.digits = 1 + n / 32 % 8, .segments = n & 1 ? 8 : 7, .common_anode = n & 2,
			.resistors_on_digits = n & 4, .invert_segments = n & 8,
			.invert_digits = n & 16, .fps = 100,
		};

		for (digit = 0; digit < wiring.digits; digit++)
			frame.digits[digit] = random_below(&random, 256) *
					      !!random_below(&random, 4);
		expect_scan(test, &wiring, &frame);
	}
}

static void levels_are_even_steps_of_lightness(struct kunit *test)
{
	unsigned int level;

	KUNIT_EXPECT_EQ(test, linedisp_duty(1000000, 0), 0);
	for (level = 1; level <= 255; level++)
		KUNIT_ASSERT_GT(test, linedisp_duty(1000000, level),
				linedisp_duty(1000000, level - 1));

	/* Lightness 20 and 60 are 2.99% and 28.12% of the light. */
	KUNIT_EXPECT_EQ(test, linedisp_duty(10000, 51), 298);
	KUNIT_EXPECT_EQ(test, linedisp_duty(10000, 153), 2812);
	KUNIT_EXPECT_EQ(test, linedisp_duty(1000000000, 255), 1000000000);
}

static void digits_dim_alone_and_blank_ones_keep_their_time(struct kunit *test)
{
	struct mux_wiring wiring = { .digits = 4, .segments = 8, .fps = 100 };
	struct linedisp_frame frame = {
		.digits = { 0, 0x06, 0, 0x5b }, .levels = { 0, 255, 0, 1 }, .brightness = 100,
	};
	struct mux_fields fields;

	plan(&fields, &wiring, &frame);
	KUNIT_ASSERT_EQ(test, fields.count, 2);
	KUNIT_EXPECT_EQ(test, fields.field[0].on_ns, linedisp_duty(2500000, 100));
	KUNIT_EXPECT_EQ(test, fields.field[1].on_ns, linedisp_duty(2500000, 1));
	KUNIT_EXPECT_EQ(test, fields.field[0].span_ns, 5000000);
	KUNIT_EXPECT_EQ(test, fields.field[1].span_ns, 5000000);

	frame.brightness = 0;
	plan(&fields, &wiring, &frame);
	KUNIT_EXPECT_EQ(test, fields.count, 0);
}

static void digits_dim_alone_only_on_lines_of_their_own(struct kunit *test)
{
	static const u16 swapped[] = { 8, 0 }, sharing[] = { 0, 7 };
	static const u16 segments[] = { 0, 1, 2, 3, 4, 5, 6 };
	const struct linedisp_frame frame = { .levels = { 51, 0 }, .brightness = 255 };
	struct linedisp_board board = { .digits = { swapped, 2 }, .segments = { segments, 7 } };
	struct mux_wiring wiring = { .digits = 3, .segments = 8, .fps = 100 };
	u32 full_ns = mux_slot_ns(&wiring);
	struct mux_owners owners;
	struct mux_fields fields;

	/* Lone LEDs beside the dark digit, and on a line of their own. */
	KUNIT_EXPECT_TRUE(test, mux_find_owners(&owners, &wiring, &board));
	mux_plan_fields(&fields, &wiring, &owners, (const u8[]){ 0x80, 0x06, 0x01 }, &frame);
	KUNIT_ASSERT_EQ(test, fields.count, 3);
	KUNIT_EXPECT_EQ(test, fields.field[0].on_ns, full_ns);
	KUNIT_EXPECT_EQ(test, fields.field[1].on_ns, linedisp_duty(full_ns, 51));
	KUNIT_EXPECT_EQ(test, fields.field[2].on_ns, full_ns);

	board.digits.offset = sharing;
	KUNIT_EXPECT_FALSE(test, mux_find_owners(&owners, &wiring, &board));
}

static struct kunit_case mux_cases[] = {
	KUNIT_CASE(every_wiring_lights_the_frame_a_field_at_a_time),
	KUNIT_CASE(levels_are_even_steps_of_lightness),
	KUNIT_CASE(digits_dim_alone_and_blank_ones_keep_their_time),
	KUNIT_CASE(digits_dim_alone_only_on_lines_of_their_own),
	{}
};

static struct kunit_suite mux_suite = {
	.name = "linedisp_mux",
	.test_cases = mux_cases,
};

kunit_test_suite(mux_suite);
