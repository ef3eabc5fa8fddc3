// SPDX-License-Identifier: GPL-2.0-only
/* The RAM of the HT16K33 boards, and the spans of it that an update sends. */
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../core/backend/image.h"
#include "../core/span.h"
#include "../drivers/ht16k33/boards.h"
#include "../drivers/ht16k33/chip.h"
#include "support.h"

static const char *ram_of(struct kunit *test, const char *board, const struct display *display,
			  unsigned int chip)
{
	u8 ram[LINEDISP_MAX_ADDRESSES * HT16K33_RAM_SIZE];

	linedisp_fill_image(ram, HT16K33_RAM_SIZE, display_board(board), display->shape.boards,
			    &display->frame);
	return hex_bytes(test, ram + chip * HT16K33_RAM_SIZE, HT16K33_RAM_SIZE);
}

static void text_gives_the_known_ram(struct kunit *test)
{
	static const struct {
		const char *board;
		unsigned int rotate;
		const char *text;
		const char *ram;
	} vectors[] = {
		{ "7seg", 0, "12:34", "06 00 5B 00 02 00 4F 00 66" },
		{ "7seg", 180, "1234", "74 00 79 00 00 00 5B 00 30" },
		{ "7seg-big", 0, "12:34", "06 00 5B 00 02 00 4F 00 66" },
		{ "7seg-4", 0, "12:34", "06 00 DB 00 4F 00 66" },
		{ "7seg-8", 0, "12345678", "06 00 5B 00 4F 00 66 00 6D 00 7D 00 07 00 7F" },
		{ "14seg", 0, "ABCD", "F7 00 8F 12 39 00 0F 12" },
		{ "14seg-8", 0, "A      A.", "F7 00 00 00 00 00 00 00 00 00 00 00 00 00 F7 40" },
		{ "qwiic", 0, "ABCD", "3F 00 0B 00 AB 00 0E 00 05 00 A5 00 01" },
		{ "qwiic", 0, "  : . ", "00 01 00 01" },
		{ "grove-2", 0, "AB", "00 00 B4 15 91 47" },
		{ "grove-4", 0, "ABCD", "00 00 78 43 70 2D 18 44 70 2C" },
		{ "grove-4", 0, "XXXX", "00 00 86 10 86 10 86 10 86 10 78 47" },
		{ "grove-4", 0, "  :  ", "00 00 00 00 00 00 00 00 00 00 80 20" },
		/* The diagonals h, j, m and k, one on each digit */
		{ "qwiic", 0, "\e[256p\e[1024p\e[8192p\e[2048p",
		  "00 00 10 00 00 00 20 00 40 00 00 00 80" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(vectors); i++) {
		struct display *display = new_display(test, vectors[i].board, 1);

		linedisp_output_rotate(&display->output, vectors[i].rotate);
		show(test, display, vectors[i].text);
		display_render(display, 0);
		KUNIT_EXPECT_STREQ(test, ram_of(test, vectors[i].board, display, 0),
				   vectors[i].ram);
	}
}

static void pixels_give_the_known_ram(struct kunit *test)
{
	static const struct {
		const char *board;
		u8 x, y, color;
		const char *ram;
	} vectors[] = {
		{ "8x8", 0, 0, 1, "80" }, { "8x8", 1, 0, 1, "01" },
		{ "8x8", 2, 5, 1, "00 00 00 00 00 00 00 00 00 00 02" },
		{ "16x8", 8, 0, 1, "00 01" },
		{ "16x8", 2, 5, 1, "00 00 00 00 00 00 00 00 00 00 04" },
		{ "16x8-wing", 0, 0, 1, "80" }, { "16x8-wing", 8, 0, 1, "00 80" },
		{ "16x8-wing", 2, 5, 1, "00 00 00 00 04" },
		{ "16x8-generic", 0, 0, 1, "01" }, { "16x8-generic", 8, 0, 1, "00 01" },
		{ "16x8-generic", 2, 5, 1, "00 00 00 00 20" },
		{ "bar-24", 0, 0, 1, "01" }, { "bar-24", 13, 0, 2, "00 20" },
		{ "bar-24", 23, 0, 1, "00 00 00 00 80" },
		{ "8x8-bicolor", 0, 0, 1, "00 01" }, { "8x8-bicolor", 0, 0, 2, "01" },
		{ "8x8-bicolor", 3, 1, 3, "00 00 08 08" },
	};
	unsigned int i;

	/* On the second board of three, to check the stride too. */
	for (i = 0; i < ARRAY_SIZE(vectors); i++) {
		struct display *display = new_display(test, vectors[i].board, 3);
		unsigned int width = display->shape.width;

		display->pixels[vectors[i].y * width + width / 3 + vectors[i].x] = vectors[i].color;
		KUNIT_EXPECT_STREQ(test, ram_of(test, vectors[i].board, display, 0), "");
		KUNIT_EXPECT_STREQ(test, ram_of(test, vectors[i].board, display, 1),
				   vectors[i].ram);
		KUNIT_EXPECT_STREQ(test, ram_of(test, vectors[i].board, display, 2), "");
	}
}

static void each_board_has_its_own_lone_leds(struct kunit *test)
{
	struct display *display = new_display(test, "7seg-big", 2);

	display->frame.indicators = 0xa5;
	KUNIT_EXPECT_STREQ(test, ram_of(test, "7seg-big", display, 0), "00 00 00 00 0A");
	KUNIT_EXPECT_STREQ(test, ram_of(test, "7seg-big", display, 1), "00 00 00 00 14");
}

static void every_led_has_a_bit_of_its_own(struct kunit *test)
{
	static const struct {
		const char *name;
		unsigned int leds;
	} boards[] = {
		{ "7seg", 33 }, { "7seg-big", 32 }, { "7seg-8", 64 }, { "14seg", 60 },
		{ "14seg-8", 120 }, { "qwiic", 58 }, { "8x8", 64 }, { "8x8-bicolor", 128 },
		{ "16x8", 128 }, { "16x8-wing", 128 }, { "16x8-generic", 128 }, { "bar-24", 48 },
		{ "7seg-4", 32 }, { "grove-2", 30 }, { "grove-4", 66 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(boards); i++)
		KUNIT_EXPECT_EQ_MSG(test, bits_in_use(test, display_board(boards[i].name), 16, 8),
				    boards[i].leds, "%s", boards[i].name);
	KUNIT_EXPECT_NULL(test, display_board("7se"));
}

/* Sends the changes, and returns the bytes on the wire. */
static unsigned int send_changes(u8 *chip, const u8 *ram)
{
	struct linedisp_span span = {};
	unsigned int bytes = 0;

	while (linedisp_next_span(&span, chip, ram, HT16K33_RAM_SIZE, LINEDISP_I2C_MAX_GAP)) {
		memcpy(chip + span.start, ram + span.start, span.end - span.start);
		bytes += 2 + span.end - span.start;
	}
	return bytes;
}

/* Each changed byte either opens a transfer or is reached from the one before. */
static unsigned int least_bytes(u16 changed)
{
	unsigned int byte, bytes = 0, opening = 3, reaching = opening;

	for (byte = 0; byte < HT16K33_RAM_SIZE; byte++, reaching++) {
		if (changed & BIT(byte)) {
			bytes += min(opening, reaching);
			reaching = 0;
		}
	}
	return bytes;
}

static void any_change_takes_the_fewest_bytes(struct kunit *test)
{
	unsigned int changed, byte;

	for (changed = 0; changed <= 0xffff; changed++) {
		u8 chip[HT16K33_RAM_SIZE] = {}, ram[HT16K33_RAM_SIZE];

		for (byte = 0; byte < HT16K33_RAM_SIZE; byte++)
			ram[byte] = changed >> byte & 1;
		KUNIT_ASSERT_TRUE_MSG(test, send_changes(chip, ram) == least_bytes(changed) &&
				      !memcmp(chip, ram, sizeof(ram)), "bytes %#x", changed);
	}
}

static struct kunit_case ht16k33_cases[] = {
	KUNIT_CASE(text_gives_the_known_ram),
	KUNIT_CASE(pixels_give_the_known_ram),
	KUNIT_CASE(each_board_has_its_own_lone_leds),
	KUNIT_CASE(every_led_has_a_bit_of_its_own),
	KUNIT_CASE(any_change_takes_the_fewest_bytes),
	{}
};

static struct kunit_suite ht16k33_suite = {
	.name = "linedisp_ht16k33",
	.test_cases = ht16k33_cases,
};

kunit_test_suite(ht16k33_suite);
