// SPDX-License-Identifier: GPL-2.0-only
/* The frames of the TM1637 and the TM1638, and their key bytes. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "../drivers/tm16xx/frames.h"
#include "../drivers/tm1637/keys.h"
#include "../drivers/tm1638/keys.h"
#include "support.h"

#define RANDOM_PAIRS	500

/* @sent has the frames in hex, each with a bar after it; @held is RAM as they leave it. */
struct recorder {
	struct tm16xx_chip chip;
	u8 old[TM16XX_MAX_RAM], new[TM16XX_MAX_RAM], held[TM16XX_MAX_RAM];
	char sent[128];
	unsigned int bytes;
};

static void record(struct tm16xx_chip *chip, const u8 *bytes, unsigned int count)
{
	struct recorder *recorder = container_of(chip, struct recorder, chip);
	size_t len = strlen(recorder->sent);

	snprintf(recorder->sent + len, sizeof(recorder->sent) - len, "%*ph|", count, bytes);
	recorder->bytes += count;
	if (bytes[0] >= 0xc0)
		memcpy(recorder->held + bytes[0] - 0xc0, bytes + 1, count - 1);
}

static struct recorder *new_recorder(struct kunit *test, unsigned int size)
{
	struct recorder *recorder = new_zeroed(test, sizeof(*recorder));

	recorder->chip = (struct tm16xx_chip){
		.ram = { .boards = 1, .size = size, .old = recorder->old, .new = recorder->new },
		.send = record,
	};
	return recorder;
}

static const char *sent_for(struct recorder *recorder, const u8 *ram, unsigned int brightness,
			    bool full)
{
	memcpy(recorder->old, recorder->new, TM16XX_MAX_RAM);
	memcpy(recorder->new, ram, recorder->chip.ram.size);
	recorder->sent[0] = '\0';
	recorder->bytes = 0;
	tm16xx_send_changes(&recorder->chip, brightness, full);
	return recorder->sent;
}

static void a_tm16xx_gets_only_what_changed(struct kunit *test)
{
	static const struct {
		u8 ram[6], brightness;
		bool full;
		const char *frames;
	} steps[] = {
		{ { 0x06, 0xdb, 0x4f, 0x66 }, 8, true, "40|c0 06 db 4f 66 00 00|8f|" },
		{ { 0x06, 0xdb, 0x4f, 0x66 }, 8, false, "" },
		{ { 0x06, 0xdb, 0x4f, 0x6d }, 8, false, "40|c3 6d|" },
		{ { 0x06, 0x5b, 0x4f, 0x7d }, 8, false, "40|c1 5b 4f 7d|" },
		{ { 0x5b, 0x5b, 0x4f, 0x07 }, 1, false, "40|c0 5b|c3 07|88|" },
		{ { 0x5b, 0x5b, 0x4f, 0x07 }, 0, false, "80|" },
		{ { 0x5b, 0x5b, 0x4f, 0x07 }, 0, true, "40|c0 5b 5b 4f 07 00 00|80|" },
		{ { 0x5b, 0x5b, 0x4f, 0x07, 0, 0x01 }, 1, false, "40|c5 01|88|" },
	};
	struct recorder *recorder = new_recorder(test, 6);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(steps); i++)
		KUNIT_EXPECT_STREQ(test, steps[i].frames,
				   sent_for(recorder, steps[i].ram, steps[i].brightness,
					    steps[i].full));
}

/* The mode, and each changed byte with one more before it, unless that one has changed too. */
static unsigned int fewest_bytes(const u8 *old, const u8 *new)
{
	unsigned int i, bytes = 0;

	for (i = 0; i < TM16XX_MAX_RAM; i++) {
		if (old[i] != new[i])
			bytes += i && old[i - 1] != new[i - 1] ? 1 : 2;
	}
	return bytes + !!bytes;
}

static void any_tm16xx_change_takes_the_fewest_bytes(struct kunit *test)
{
	struct recorder *recorder = new_recorder(test, TM16XX_MAX_RAM);
	struct rnd_state random = seeded(1638);
	u8 ram[TM16XX_MAX_RAM] = {};
	unsigned int pair, changes;

	sent_for(recorder, ram, 1, true);
	for (pair = 0; pair < RANDOM_PAIRS; pair++) {
		for (changes = random_below(&random, 20); changes; changes--)
			ram[random_below(&random, TM16XX_MAX_RAM)] = random_below(&random, 256);

		sent_for(recorder, ram, 1, false);
		KUNIT_ASSERT_EQ(test, memcmp(recorder->held, ram, TM16XX_MAX_RAM), 0);
		KUNIT_ASSERT_EQ(test, recorder->bytes, fewest_bytes(recorder->old, ram));
	}
}

static void key_bytes_give_the_printed_numbers(struct kunit *test)
{
	static const struct {
		u8 bytes[TM1638_KEY_BYTES];
		u16 led_key;
		u32 by_line;
	} cases[] = {
		{ { 0x01 }, BIT(0), BIT(16) },
		{ { 0, 0x10 }, BIT(5), BIT(19) },
		{ { 0x11, 0x11, 0x11, 0x11 }, 0xff, 0xff0000 },
		{ { 0x04, 0x40 }, 0, BIT(0) | BIT(3) },
		{ { 0x02, 0, 0, 0x20 }, 0, BIT(8) | BIT(15) },
		{ { 0x88, 0x88, 0x88, 0x88 }, 0, 0 },
	};
	u16 down[TM1638_KEY_LINES];
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		KUNIT_EXPECT_TRUE(test, tm1638_answered(cases[i].bytes));
		tm1638_keys_of_led_key(cases[i].bytes, down);
		KUNIT_EXPECT_EQ(test, down[0], cases[i].led_key);
		tm1638_keys_by_line(cases[i].bytes, down);
		KUNIT_EXPECT_EQ(test, down[0] | down[1] << 8 | down[2] << 16, cases[i].by_line);
	}
	KUNIT_EXPECT_FALSE(test, tm1638_answered((const u8 *)"\xff\xff\xff\xff"));
	KUNIT_EXPECT_FALSE(test, tm1638_answered((const u8 *)"\x00\x00\xf0\xff"));
}

static void a_tm1637_key_byte_gives_one_key_or_none(struct kunit *test)
{
	/* The datasheet's table: K1 with SG1 to SG8, and then K2. */
	static const u8 keys[] = {
		0xf7, 0xf6, 0xf5, 0xf4, 0xf3, 0xf2, 0xf1, 0xf0,
		0xef, 0xee, 0xed, 0xec, 0xeb, 0xea, 0xe9, 0xe8,
	};
	u16 down[TM1637_KEY_LINES];
	unsigned int byte;

	for (byte = 0; byte <= 0xff; byte++) {
		const u8 *key = memchr(keys, byte, sizeof(keys));

		tm1637_keys_by_line(byte, down);
		KUNIT_EXPECT_EQ_MSG(test, down[0] | down[1] << 8, key ? 1 << (key - keys) : 0,
				    "byte %02x", byte);
	}
}

static struct kunit_case tm16xx_cases[] = {
	KUNIT_CASE(a_tm16xx_gets_only_what_changed),
	KUNIT_CASE(any_tm16xx_change_takes_the_fewest_bytes),
	KUNIT_CASE(key_bytes_give_the_printed_numbers),
	KUNIT_CASE(a_tm1637_key_byte_gives_one_key_or_none),
	{ }
};

static struct kunit_suite tm16xx_suite = {
	.name = "linedisp_tm16xx",
	.test_cases = tm16xx_cases,
};

kunit_test_suite(tm16xx_suite);
