// SPDX-License-Identifier: GPL-2.0-only
/* The registers of the IS31FL3731 and the IS31FL3730. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "../core/backend/image.h"
#include "../drivers/is31fl3730/boards.h"
#include "../drivers/is31fl3731/boards.h"
#include "../drivers/is31fl3731/frame.h"
#include "support.h"

static struct display *at_full_light(struct kunit *test, const char *board)
{
	struct display *display = new_display(test, board, 1);

	display->frame.brightness = 255;
	display->frame.steady = 255;
	return display;
}

static const u8 *is31fl3731_frame(struct kunit *test, const char *board, struct display *display)
{
	u8 *registers = new_zeroed(test, IS31FL3731_RAM_SIZE);

	linedisp_fill_image(registers, IS31FL3731_RAM_SIZE, display_board(board), 1,
			    &display->frame);
	is31fl3731_add_pwm(registers, display_board(board), &display->frame);
	return registers;
}

static void a_pixel_has_the_known_pwm_register(struct kunit *test)
{
	static const struct {
		const char *board;
		u8 x, y, reg;
	} vectors[] = {
		{ "scroll-phat-hd", 0, 0, 0xaa }, { "scroll-phat-hd", 9, 2, 0x2e },
		{ "11x7", 0, 0, 0x2a }, { "11x7", 9, 2, 0x60 },
		{ "charlieplex-16x9", 0, 0, 0x24 }, { "charlieplex-16x9", 9, 2, 0x4d },
		{ "charlieplex-bonnet", 0, 0, 0x3b }, { "charlieplex-bonnet", 9, 2, 0x51 },
		{ "charlieplex-wing", 0, 0, 0x2b }, { "charlieplex-wing", 9, 2, 0x8e },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(vectors); i++) {
		struct display *display = at_full_light(test, vectors[i].board);
		unsigned int led = vectors[i].reg - 0x24;
		const u8 *registers;

		display->pixels[vectors[i].y * display->shape.width + vectors[i].x] = 128;
		registers = is31fl3731_frame(test, vectors[i].board, display);
		KUNIT_EXPECT_EQ(test, registers[vectors[i].reg], 47);
		KUNIT_EXPECT_EQ(test, registers[led / 8], BIT(led % 8));
		KUNIT_EXPECT_EQ(test, memweight(registers, 0x24), 1);
	}
}

static void only_fitted_leds_are_ever_on(struct kunit *test)
{
	static const struct text_case masks[] = {
		{ "scroll-phat-hd", "7F 7F 7F 7F 7F 7F 7F 7F 7F 7F 7F 7F 7F 7F 7F 7F 7F" },
		{ "11x7", "7F 7F 7F 7F 7F 7F 7F 7F 7F 7F 7F" },
		{ "charlieplex-16x9", "FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF" },
		{ "charlieplex-bonnet", "00 00 FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF" },
		{ "charlieplex-wing", "FE 00 FE 7F FE 7F FE 7F FE 7F FE 7F FE 7F FE 7F" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(masks); i++) {
		struct display *display = at_full_light(test, masks[i].text);

		memset(display->pixels, 4, sizeof(display->pixels));
		KUNIT_EXPECT_STREQ(test, masks[i].digits,
				   hex_bytes(test, is31fl3731_frame(test, masks[i].text, display),
					     0x24));
	}
}

static void text_and_blinking_leave_the_pwm_alone(struct kunit *test)
{
	struct display *display = at_full_light(test, "scroll-phat-hd");
	const u8 *blank = is31fl3731_frame(test, "scroll-phat-hd", display), *lit, *dark;

	show(test, display, "88");
	display_render(display, 0);
	lit = is31fl3731_frame(test, "scroll-phat-hd", display);
	display->frame.brightness = 0;
	dark = is31fl3731_frame(test, "scroll-phat-hd", display);

	KUNIT_EXPECT_GT(test, memweight(lit, 0x12), 0);
	KUNIT_EXPECT_MEMEQ(test, lit + 0x12, blank + 0x12, IS31FL3731_RAM_SIZE - 0x12);
	KUNIT_EXPECT_MEMEQ(test, dark, blank, IS31FL3731_RAM_SIZE);
}

static void levels_follow_lightness_and_stay_lit(struct kunit *test)
{
	unsigned int level;

	KUNIT_EXPECT_EQ(test, is31fl3731_pwm(0), 0);
	KUNIT_EXPECT_EQ(test, is31fl3731_pwm(linedisp_dim(1, 1)), 1);
	KUNIT_EXPECT_EQ(test, is31fl3731_pwm(64), 11);
	KUNIT_EXPECT_EQ(test, is31fl3731_pwm(192), 124);
	KUNIT_EXPECT_EQ(test, is31fl3731_pwm(255), 255);
	for (level = 1; level < 256; level++)
		KUNIT_ASSERT_GE(test, is31fl3731_pwm(level), is31fl3731_pwm(level - 1));
}

static const char *is31fl3730_chip(struct kunit *test, const char *name, struct display *display,
				   unsigned int chip, unsigned int brightness)
{
	const struct linedisp_board *board = display_board(name);
	u8 ram[3 * IS31FL3730_REGISTERS], *registers = ram + chip * IS31FL3730_REGISTERS;

	linedisp_fill_image(ram, sizeof(ram), board, 1, &display->frame);
	is31fl3730_add_settings(registers, container_of(board, struct is31fl3730_board, wiring),
				brightness);
	return hex_bytes(test, registers, IS31FL3730_REGISTERS);
}

static void a_column_of_the_scroll_phat_is_a_register(struct kunit *test)
{
	struct display *display = new_display(test, "scroll-phat", 1);

	display->pixels[1 * 11 + 2] = 1;
	display->pixels[4 * 11 + 10] = 1;
	KUNIT_EXPECT_STREQ(test, is31fl3730_chip(test, "scroll-phat", display, 0, 128),
			   "03 00 00 02 00 00 00 00 00 00 00 10 00 00 00 00 00 00 00 00 00 00 00 00 00 80");
	KUNIT_EXPECT_STREQ(test, is31fl3730_chip(test, "scroll-phat", display, 0, 0), "83");
}

/* The chip at 0x63 has the first two cells: the left as columns, and the right as rows. */
static void the_halves_of_a_micro_dot_are_transposed(struct kunit *test)
{
	struct display *display = new_display(test, "microdot", 1);

	KUNIT_ASSERT_EQ(test, display_set_font(display, "5x7"), 0);
	show(test, display, "L.L.");
	display_render(display, 0);
	KUNIT_EXPECT_STREQ(test, is31fl3730_chip(test, "microdot", display, 2, 32),
			   "18 01 01 01 01 01 01 8F 00 00 00 00 00 0E 7F 40 40 40 00 00 00 00 00 00 00 20");
	KUNIT_EXPECT_STREQ(test, is31fl3730_chip(test, "microdot", display, 1, 32),
			   "18 00 00 00 00 00 00 00 00 00 00 00 00 0E 00 00 00 00 00 00 00 40 00 00 00 20");
}

static struct kunit_case is31fl37xx_cases[] = {
	KUNIT_CASE(a_pixel_has_the_known_pwm_register),
	KUNIT_CASE(only_fitted_leds_are_ever_on),
	KUNIT_CASE(text_and_blinking_leave_the_pwm_alone),
	KUNIT_CASE(levels_follow_lightness_and_stay_lit),
	KUNIT_CASE(a_column_of_the_scroll_phat_is_a_register),
	KUNIT_CASE(the_halves_of_a_micro_dot_are_transposed),
	{}
};

static struct kunit_suite is31fl37xx_suite = {
	.name = "linedisp_is31fl37xx",
	.test_cases = is31fl37xx_cases,
};

kunit_test_suite(is31fl37xx_suite);
