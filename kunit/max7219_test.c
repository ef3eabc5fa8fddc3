// SPDX-License-Identifier: GPL-2.0-only
/* The frames of a chain of MAX7219s. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "../drivers/max7219/frames.h"
#include "support.h"

#define RANDOM_PAIRS	100

static struct max7219_chain *new_chain(struct kunit *test, unsigned int chips)
{
	struct max7219_chain *chain = new_zeroed(test, sizeof(*chain));

	chain->ram = (struct linedisp_ram){
		.boards = chips, .size = 8,
		.old = new_zeroed(test, 8 * chips), .new = new_zeroed(test, 8 * chips),
	};
	chain->frames = new_zeroed(test, MAX7219_MAX_FRAMES * max7219_frame_size(chain));
	return chain;
}

/* Takes the frames as sent, so that the new image becomes the old one. */
static void expect_frames(struct kunit *test, struct max7219_chain *chain, const char *expected)
{
	unsigned int i, len = 0, size = max7219_frame_size(chain);
	char *text = new_zeroed(test, chain->count * (2 * size + 1) + 1);

	for (i = 0; i < chain->count; i++)
		len += sprintf(text + len, "%*phN ", size, max7219_frame(chain, i));
	KUNIT_EXPECT_STREQ(test, strim(text), expected);
	memcpy(chain->ram.old, chain->ram.new, 8 * chain->ram.boards);
}

static void a_full_update_sets_every_register_and_wakes_last(struct kunit *test)
{
	struct max7219_chain *chain = new_chain(test, 1);

	max7219_plan_off(chain);
	expect_frames(test, chain, "0f00 0c00");

	memcpy(chain->ram.new, "\x7f\x70\x5f\x5b\x33\x79\x6d\x30", 8);
	max7219_plan(chain, 4, true);
	expect_frames(test, chain,
		      "0f00 0900 0b07 0a03 017f 0270 035f 045b 0533 0679 076d 0830 0c01");
	KUNIT_EXPECT_EQ(test, chain->count, MAX7219_MAX_FRAMES);
}

static void chips_take_their_own_changes_and_settings_together(struct kunit *test)
{
	struct max7219_chain *chain = new_chain(test, 2);

	max7219_plan(chain, 4, true);
	max7219_plan(chain, 4, false);
	expect_frames(test, chain, "");

	chain->ram.new[5] = 0x20;
	chain->ram.new[8 + 0] = 0x80;
	chain->ram.new[8 + 7] = 0x01;
	max7219_plan(chain, 4, false);
	expect_frames(test, chain, "06200180 00000801");

	max7219_plan(chain, 0, false);
	expect_frames(test, chain, "0c000c00");
	max7219_plan(chain, 4, false);
	expect_frames(test, chain, "0c010c01");
	max7219_plan(chain, 16, false);
	expect_frames(test, chain, "0a0f0a0f");
}

static void any_change_takes_the_frames_of_its_busiest_chip(struct kunit *test)
{
	struct max7219_chain *chain = new_chain(test, LINEDISP_MAX_BOARDS);
	unsigned int pair, i, most, size = 8 * LINEDISP_MAX_BOARDS;
	u8 *old = chain->ram.old, *new = chain->ram.new;
	struct rnd_state random = seeded(7219);

	max7219_plan(chain, 1, true);
	for (pair = 0; pair < RANDOM_PAIRS; pair++) {
		u8 changed[LINEDISP_MAX_BOARDS] = {};

		for (i = 0; i < 4 * pair; i++)
			new[random_below(&random, size)] = random_below(&random, 256);
		for (i = 0, most = 0; i < size; i++) {
			changed[i / 8] += old[i] != new[i];
			most = max_t(unsigned int, most, changed[i / 8]);
		}

		max7219_plan(chain, 1, false);
		KUNIT_ASSERT_EQ(test, chain->count, most);
		for (i = 0; i < most * LINEDISP_MAX_BOARDS; i++) {
			const u8 *word = chain->frames + 2 * i;

			KUNIT_ASSERT_LE(test, word[0], 8);
			if (word[0])
				old[i % LINEDISP_MAX_BOARDS * 8 + word[0] - 1] = word[1];
		}
		KUNIT_ASSERT_EQ(test, memcmp(old, new, size), 0);
	}
}

static struct kunit_case max7219_cases[] = {
	KUNIT_CASE(a_full_update_sets_every_register_and_wakes_last),
	KUNIT_CASE(chips_take_their_own_changes_and_settings_together),
	KUNIT_CASE(any_change_takes_the_frames_of_its_busiest_chip),
	{ }
};

static struct kunit_suite max7219_suite = {
	.name = "linedisp_max7219",
	.test_cases = max7219_cases,
};

kunit_test_suite(max7219_suite);
