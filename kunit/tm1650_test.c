// SPDX-License-Identifier: GPL-2.0-only
/* The RAM of the TM1650's and the TM1640's boards, and the TM1650's other bytes. */
#include <linux/kernel.h>

#include "../core/backend/image.h"
#include "../drivers/tm1640/boards.h"
#include "../drivers/tm1650/boards.h"
#include "../drivers/tm1650/bytes.h"
#include "support.h"

static const char *ram_of(struct kunit *test, const char *board, const struct display *display)
{
	u8 ram[TM1640_RAM_SIZE];

	linedisp_fill_image(ram, sizeof(ram), display_board(board), 1, &display->frame);
	return hex_bytes(test, ram, sizeof(ram));
}

static void text_gives_the_known_grids(struct kunit *test)
{
	static const char *const vectors[][3] = {
		{ "4digit", "12.34", "06 DB 4F 66" },
		{ "4digit", "1.2.3.4.", "86 DB CF E6" },
		{ "xy-clock", "12:34", "06 5B CF E6" },
		{ "xy-clock", "123.4", "86 5B 4F 66" },
		{ "303wifilc01", "12:34", "84 BB AE C6" },
		{ "303wifilc01", "13:57.", "84 AF 6E A5" },
		{ "16digit", "12.34", "06 DB 4F 66" },
		{ "16digit-anode", "12345678", "F6 CF FD B6 A2 B8 BE" },
		{ "16digit-anode", "        1", "00 00 00 00 00 00 00 00 00 01 01" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(vectors); i++) {
		struct display *display = new_display(test, vectors[i][0], 1);

		display->layer->align = LINEDISP_ALIGN_LEFT;
		show(test, display, vectors[i][1]);
		display_render(display, 0);
		KUNIT_EXPECT_STREQ(test, ram_of(test, vectors[i][0], display), vectors[i][2]);
	}
}

static void the_wemos_shield_starts_at_the_bottom(struct kunit *test)
{
	struct display *display = new_display(test, "wemos", 1);
	unsigned int x;

	for (x = 0; x < 8; x++)
		display->pixels[(7 - x) * 8 + x] = 1;
	KUNIT_EXPECT_STREQ(test, ram_of(test, "wemos", display), "01 02 04 08 10 20 40 80");
}

static void the_brightest_level_is_zero(struct kunit *test)
{
	static const u8 controls[] = { 0x00, 0x11, 0x21, 0x31, 0x41, 0x51, 0x61, 0x71, 0x01 };
	unsigned int level;

	for (level = 0; level <= TM1650_MAX_BRIGHTNESS; level++)
		KUNIT_EXPECT_EQ(test, tm1650_control(level), controls[level]);
}

static void a_code_names_the_keys_that_are_down(struct kunit *test)
{
	static const struct {
		u8 code;
		u16 down[TM1650_KEY_COLUMNS];
	} cases[] = {
		{ 0x44, { 0x01 } }, { 0x4d, { 0, 0x02 } }, { 0x77, { 0, 0, 0, 0x40 } },
		{ 0x7e, { 0, 0, 0x03 } },
		/* Released, after a reset, and a line that floats */
		{ 0x04 }, { 0x2e }, { 0xff },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		u16 down[TM1650_KEY_COLUMNS] = { 9, 9, 9, 9 };

		tm1650_decode_keys(cases[i].code, down);
		KUNIT_EXPECT_MEMEQ(test, down, cases[i].down, sizeof(down));
	}
}

static struct kunit_case tm1650_cases[] = {
	KUNIT_CASE(text_gives_the_known_grids),
	KUNIT_CASE(the_wemos_shield_starts_at_the_bottom),
	KUNIT_CASE(the_brightest_level_is_zero),
	KUNIT_CASE(a_code_names_the_keys_that_are_down),
	{}
};

static struct kunit_suite tm1650_suite = {
	.name = "linedisp_tm1650",
	.test_cases = tm1650_cases,
};

kunit_test_suite(tm1650_suite);
