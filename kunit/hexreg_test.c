// SPDX-License-Identifier: GPL-2.0-only
/* Every value of hex0 and hex1, against the rules as the interface words them. */
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "../core/text/parse.h"
#include "support.h"

#define MOST_DIGITS	8
#define UNTOUCHED	0xff

/* Sets the patterns that a write changes, from digit 0 at the right. */
static int by_the_rules(u8 *digits, unsigned int cells, unsigned int reg, unsigned int value)
{
	static const u8 figures[] = {
		0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07,
		0x7f, 0x6f, 0x77, 0x7c, 0x39, 0x5e, 0x79, 0x71,
	};
	unsigned int mode = value >> 14, number = value & 0x1fff, digit = value >> 11 & 7;
	unsigned int base = mode == 0 ? 16 : mode == 1 ? 10 : 2, weight = 1;
	bool across = value & 0x2000;

	if (mode == 3) {
		if (digit > 5 || digit >= cells || (reg == 1 && !across))
			return -EINVAL;
		digits[digit] = value & 0x7f;
		return 0;
	}

	for (digit = 0; digit < min(cells, 6U); digit++) {
		if (across || digit / 4 == reg) {
			digits[digit] = figures[number / weight % base];
			weight *= base;
		}
	}
	return number < weight ? 0 : -ERANGE;
}

static int by_the_code(u8 *digits, const struct display *display,
		       struct linedisp_patch *patch, unsigned int reg, u16 value)
{
	const struct linedisp_grid *grid = &display->layer->face.grid;
	const struct linedisp_map *map = &display->output.map;
	unsigned int place, cells = grid->cells;
	int ret;

	patch->whole = 0;
	ret = linedisp_hexreg_patch(patch, grid, reg, value);
	for (place = 0; place < cells; place++) {
		const struct linedisp_cell *cell = &patch->cells[place];

		if (patch->whole & BIT_ULL(place))
			digits[cells - 1 - place] = linedisp_map_glyph(map, &cell->glyph) |
						    (cell->point.code ? 0x80 : 0);
	}
	return ret;
}

static void expect_all_values(struct kunit *test, unsigned int reg, unsigned int cells)
{
	struct linedisp_patch *patch = new_zeroed(test, sizeof(*patch));
	struct display *display = new_display(test, "mux", cells);
	u8 expected[MOST_DIGITS], got[MOST_DIGITS];
	unsigned int value;

	for (value = 0; value <= 0xffff; value++) {
		int verdict, ret;

		memset(expected, UNTOUCHED, sizeof(expected));
		memset(got, UNTOUCHED, sizeof(got));
		verdict = by_the_rules(expected, cells, reg, value);
		ret = by_the_code(got, display, patch, reg, value);

		KUNIT_ASSERT_TRUE_MSG(test, ret == verdict &&
				      (ret || !memcmp(got, expected, cells)),
				      "%#06x on %u cells gave %d, %8ph; not %d, %8ph",
				      value, cells, ret, got, verdict, expected);
		cond_resched();
	}
}

static void every_value_of_hex0(struct kunit *test)
{
	expect_all_values(test, 0, 4);
	expect_all_values(test, 0, 5);
	expect_all_values(test, 0, 8);
}

static void every_value_of_hex1(struct kunit *test)
{
	expect_all_values(test, 1, 6);
	expect_all_values(test, 1, 8);
}

static int set(struct kunit *test, struct display *display, unsigned int reg, u16 value)
{
	struct linedisp_patch *patch = new_zeroed(test, sizeof(*patch));
	int ret = linedisp_hexreg_patch(patch, &display->layer->face.grid, reg, value);

	if (!ret)
		linedisp_layer_patch(display->layer, patch);
	return ret;
}

static void each_register_leaves_the_other_digits_alone(struct kunit *test)
{
	struct display *display = new_display(test, "7seg-8", 1);

	show(test, display, "--------\n");
	KUNIT_EXPECT_EQ(test, set(test, display, 0, 0x01ab), 0);
	EXPECT_DIGITS(test, display, 0, "40 40 40 40 3F 06 77 7C");
	KUNIT_EXPECT_EQ(test, set(test, display, 1, 0x4000 | 42), 0);
	EXPECT_DIGITS(test, display, 0, "40 40 66 5B 3F 06 77 7C");
}

static void segment_g_is_both_halves_of_a_14_segment_bar(struct kunit *test)
{
	struct display *display = new_display(test, "14seg", 1);

	KUNIT_EXPECT_EQ(test, set(test, display, 0, 0xc841), 0);
	EXPECT_DIGITS(test, display, 0, "00 00 C1 00");
}

static void too_few_cells_are_refused(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, set(test, new_display(test, "mux", 3), 0, 0), -ERANGE);
	KUNIT_EXPECT_EQ(test, set(test, new_display(test, "mux", 5), 1, 0), -ERANGE);
}

static struct kunit_case hexreg_cases[] = {
	KUNIT_CASE(every_value_of_hex0),
	KUNIT_CASE(every_value_of_hex1),
	KUNIT_CASE(each_register_leaves_the_other_digits_alone),
	KUNIT_CASE(segment_g_is_both_halves_of_a_14_segment_bar),
	KUNIT_CASE(too_few_cells_are_refused),
	{}
};

static struct kunit_suite hexreg_suite = {
	.name = "linedisp_hexreg",
	.test_cases = hexreg_cases,
};

kunit_test_suite(hexreg_suite);
