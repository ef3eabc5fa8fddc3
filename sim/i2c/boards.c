// SPDX-License-Identifier: GPL-2.0-only
/* Which LED hangs on which bit of the chip's RAM, on each board. */
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "boards.h"

static unsigned int ram_bit(const u8 *ram, unsigned int byte, unsigned int bit)
{
	return (ram[byte] >> bit) & 1;
}

/* COM2 carries the colon, so the right-hand digits are on COM3 and COM4. */
static u16 clock_digit(const u8 *ram, unsigned int d)
{
	return ram[2 * (d < 2 ? d : d + 1)];
}

static u16 big_clock_digit(const u8 *ram, unsigned int d)
{
	return clock_digit(ram, d) & 0x7f;
}

static u16 byte_digit(const u8 *ram, unsigned int d)
{
	return ram[2 * d];
}

static u16 word_digit(const u8 *ram, unsigned int d)
{
	return ram[2 * d] | (ram[2 * d + 1] & 0x7f) << 8;
}

/* A COM is a pair of segments here, and a ROW is half a digit. */
static u16 qwiic_digit(const u8 *ram, unsigned int d)
{
	enum { G2 = 7, H, I, J, K, L, M };
	static const u8 second_half[] = { G2, H, I, J, M, L, K };
	unsigned int com;
	u16 lit = 0;

	for (com = 0; com < ARRAY_SIZE(second_half); com++) {
		lit |= ram_bit(ram, 2 * com, d) << com;
		lit |= ram_bit(ram, 2 * com, d + 4) << second_half[com];
	}
	return lit;
}

/* For each ROW, the segment on it: 0 to 13 are a to m, 14 is the point, and -1 nothing. */
static u16 scattered(const u8 *ram, unsigned int com, const s8 segment_on[16])
{
	unsigned int row;
	u16 lit = 0;

	for (row = 0; row < 16; row++)
		if (segment_on[row] >= 0)
			lit |= ram_bit(ram, 2 * com + row / 8, row % 8) << segment_on[row];
	return lit;
}

static u16 grove_pair_digit(const u8 *ram, unsigned int d)
{
	static const s8 segment_on[] = { 4, 11, 12, 13, 7, 3, 14, 2, 1, 6, 0, 10, 9, 8, 5, -1 };

	return scattered(ram, 2 - d, segment_on);
}

/* The right-hand diagonals of all four digits are on COM5. */
static u16 grove_quad_digit(const u8 *ram, unsigned int d)
{
	static const s8 segment_on[] = { -1, -1, -1, 4, 0, 2, 1, 8, 7, 6, 3, 12, 11, 9, 5, -1 };
	static const u8 upper_row[] = { 4, 6, 5, 10 }, lower_row[] = { 3, 14, 9, 8 };
	unsigned int com5 = ram[10] | ram[11] << 8;

	return scattered(ram, d + 1, segment_on) | (com5 >> upper_row[d] & 1) << 10 |
	       (com5 >> lower_row[d] & 1) << 13;
}

static u8 mini_pixel(const u8 *ram, unsigned int x, unsigned int y)
{
	return ram_bit(ram, 2 * y, (x + 7) % 8);
}

static u8 bicolor_pixel(const u8 *ram, unsigned int x, unsigned int y)
{
	return ram_bit(ram, 2 * y + 1, x) | ram_bit(ram, 2 * y, x) << 1;
}

static u8 wide_pixel(const u8 *ram, unsigned int x, unsigned int y)
{
	return ram_bit(ram, 2 * y + x / 8, x % 8);
}

static u8 wing_pixel(const u8 *ram, unsigned int x, unsigned int y)
{
	return ram_bit(ram, 2 * (x % 8) + x / 8, 7 - y);
}

static u8 generic_pixel(const u8 *ram, unsigned int x, unsigned int y)
{
	return ram_bit(ram, 2 * (x % 8) + x / 8, y);
}

/* Two bars of twelve, each on three commons. */
static u8 bar_pixel(const u8 *ram, unsigned int x, unsigned int y)
{
	unsigned int com = x % 12 / 4, row = x % 4 + 4 * (x / 12);

	return ram_bit(ram, 2 * com, row) | ram_bit(ram, 2 * com + 1, row) << 1;
}

/* The IS31FL3731 has two matrices of nine lines, which take turns in eights of LED numbers. */
static unsigned int charlie(bool matrix_b, unsigned int line, unsigned int led)
{
	return 16 * line + 8 * matrix_b + led;
}

/* Both halves start from the middle, and one is upside down. */
static unsigned int scroll_hd_led(unsigned int x, unsigned int y)
{
	return x < 9 ? charlie(false, 8 - x, 6 - y) : charlie(true, x - 9, y);
}

static unsigned int breakout_11x7_led(unsigned int x, unsigned int y)
{
	return charlie(x >= 6, x % 6, 6 - y);
}

static unsigned int charlieplex_led(unsigned int x, unsigned int y)
{
	return charlie(x >= 8, y, x % 8);
}

static unsigned int bonnet_led(unsigned int x, unsigned int y)
{
	return charlie(x >= 8, x % 8 + 1, 7 - y);
}

static unsigned int charlie_wing_led(unsigned int x, unsigned int y)
{
	return x < 8 ? charlie(false, x, 7 - y) : charlie(true, 15 - x, y);
}

static u8 scroll_phat_pixel(const u8 *ram, unsigned int x, unsigned int y)
{
	return ram_bit(ram, 0x01 + x, y);
}

/* A pair of LTP-305s: the left one is matrix 2 by columns, and the right one matrix 1 by rows. */
static u8 microdot_pixel(const u8 *ram, unsigned int x, unsigned int y)
{
	return x < 5 ? ram_bit(ram, 0x0e + x, y) : ram_bit(ram, 0x01 + y, x - 5);
}

static u16 grid_digit(const u8 *ram, unsigned int d)
{
	return ram[d];
}

/* The colon takes the points of the last two grids. The first grid has the third digit's. */
static u16 xy_clock_digit(const u8 *ram, unsigned int d)
{
	u8 point = d == 1 ? ram[1] : d == 2 ? ram[0] : 0;

	return (ram[d] & 0x7f) | (point & 0x80);
}

/* The second digit's point is the colon. */
static u16 wifi_clock_digit(const u8 *ram, unsigned int d)
{
	enum { A, B, C, D, E, F, G, POINT };
	static const u8 segment_on[] = { POINT, G, C, D, E, A, F, B };
	unsigned int bit;
	u16 lit = 0;

	for (bit = d == 1; bit < 8; bit++)
		lit |= ram_bit(ram, d, bit) << segment_on[bit];
	return lit;
}

/* The small clock board has only the first of these. */
static const struct sim_mark clock_marks[] = {
	{ "colon", 4, 0x02 },
	{ "upper-left-dot", 4, 0x04 },
	{ "lower-left-dot", 4, 0x08 },
	{ "upper-dot", 4, 0x10 },
};

static const struct sim_mark qwiic_marks[] = {
	{ "colon", 1, 0x01 },
	{ "point", 3, 0x01 },
};

static const struct sim_mark grove_colon = { "colon", 10, 0x2080 };
static const struct sim_mark xy_clock_colon = { "colon", 2, 0x8080 };
static const struct sim_mark wifi_clock_colon = { "colon", 1, 0x01 };

static const struct sim_mark microdot_points[] = {
	{ "left-point", 0x15, 0x40 },
	{ "right-point", 0x07, 0x80 },
};

static const struct sim_board ht16k33_boards[] = {
	{ "7seg", 4, 7, clock_digit, clock_marks, 1 },
	{ "7seg-big", 4, 7, big_clock_digit, clock_marks, ARRAY_SIZE(clock_marks) },
	{ "7seg-4", 4, 7, byte_digit },
	{ "7seg-8", 8, 7, byte_digit },
	{ "14seg", 4, 14, word_digit },
	{ "14seg-8", 8, 14, word_digit },
	{ "qwiic", 4, 14, qwiic_digit, qwiic_marks, ARRAY_SIZE(qwiic_marks) },
	{ "grove-2", 2, 14, grove_pair_digit },
	{ "grove-4", 4, 14, grove_quad_digit, &grove_colon, 1 },
	{ "8x8", .width = 8, .height = 8, .colours = 1, .pixel = mini_pixel },
	{ "8x8-bicolor", .width = 8, .height = 8, .colours = 2, .pixel = bicolor_pixel },
	{ "16x8", .width = 16, .height = 8, .colours = 1, .pixel = wide_pixel },
	{ "16x8-wing", .width = 16, .height = 8, .colours = 1, .pixel = wing_pixel },
	{ "16x8-generic", .width = 16, .height = 8, .colours = 1, .pixel = generic_pixel },
	{ "bar-24", .width = 24, .height = 1, .colours = 2, .pixel = bar_pixel },
};

static const struct sim_board is31fl3731_boards[] = {
	{ "scroll-phat-hd", .width = 17, .height = 7, .led = scroll_hd_led },
	{ "is31fl3731-11x7", .width = 11, .height = 7, .led = breakout_11x7_led, .addr = 0x75 },
	{ "charlieplex-16x9", .width = 16, .height = 9, .led = charlieplex_led },
	{ "charlieplex-bonnet", .width = 16, .height = 8, .led = bonnet_led },
	{ "charlieplex-wing", .width = 15, .height = 7, .led = charlie_wing_led },
};

/* The currents are those that Pimoroni's libraries leave them with. */
static const struct sim_board is31fl3730_boards[] = {
	{ "scroll-phat", .width = 11, .height = 5, .colours = 1, .pixel = scroll_phat_pixel,
	  .matrix_mode = 0x03, .max_ma = 40 },
	{ "microdot", .width = 10, .height = 7, .colours = 1, .pixel = microdot_pixel,
	  .marks = microdot_points, .num_marks = ARRAY_SIZE(microdot_points),
	  .addr = 0x61, .more_chips = 2, .matrix_mode = 0x18, .max_ma = 35 },
};

static const struct sim_board tm1650_boards[] = {
	{ "tm1650-4digit", 4, 7, grid_digit },
	{ "tm1650-xy-clock", 4, 7, xy_clock_digit, &xy_clock_colon, 1 },
	{ "tm1650-303wifilc01", 4, 7, wifi_clock_digit, &wifi_clock_colon, 1 },
};

static const struct {
	const struct sim_chip_ops *ops;
	const struct sim_board *boards;
	unsigned int num_boards;
} families[] = {
	{ &sim_ht16k33, ht16k33_boards, ARRAY_SIZE(ht16k33_boards) },
	{ &sim_is31fl3731, is31fl3731_boards, ARRAY_SIZE(is31fl3731_boards) },
	{ &sim_is31fl3730, is31fl3730_boards, ARRAY_SIZE(is31fl3730_boards) },
	{ &sim_tm1650, tm1650_boards, ARRAY_SIZE(tm1650_boards) },
};

/* Returns the board or NULL, and its kind of chip in @ops. */
const struct sim_board *sim_board_find(const char *name, const struct sim_chip_ops **ops)
{
	unsigned int f, i;

	for (f = 0; f < ARRAY_SIZE(families); f++) {
		*ops = families[f].ops;
		for (i = 0; i < families[f].num_boards; i++)
			if (!strcmp(families[f].boards[i].name, name))
				return &families[f].boards[i];
	}
	return NULL;
}
