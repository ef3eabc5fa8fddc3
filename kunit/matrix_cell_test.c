// SPDX-License-Identifier: GPL-2.0-only
/* Text on pixels that form separate cells. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "../core/font/font.h"
#include "support.h"

#define CELLS	6

static struct display *micro_dot(struct kunit *test)
{
	struct display *display = new_display(test, "microdot", 1);

	KUNIT_ASSERT_EQ(test, display_set_font(display, "5x7"), 0);
	return display;
}

/* The character of the font that the reader sees in a cell, or '?'. */
static char read_cell(const struct display *display, unsigned int cell)
{
	const struct linedisp_font *font;
	unsigned int x, y, wrong;
	char c;

	linedisp_builtin_font("5x7", &font);
	for (c = ' '; c <= 'z'; c++) {
		const u8 *rows = font->find(font, c).rows;

		for (wrong = 0, y = 0; y < 7; y++) {
			u64 row = rows ? linedisp_bitmap_row(font, rows + y * font->stride) : 0;

			for (x = 0; x < 5; x++, row <<= 1)
				wrong += !(row & LINEDISP_FIRST_COLUMN) !=
					 !display->canvas[y * 5 * CELLS + 5 * cell + x];
		}
		if (!wrong)
			return c;
	}
	return '?';
}

/* The cells from the reader's left, with a '*' where the point between two is lit. */
static const char *seen_at(struct kunit *test, struct display *display, u64 now)
{
	bool backwards = display->output.mounting.rotate;
	char *text = new_zeroed(test, 2 * CELLS + 1), *at = text;
	unsigned int cell;

	display_render(display, now);
	for (cell = 0; cell < CELLS; cell++) {
		if (display->frame.indicators & BIT(backwards ? CELLS - cell : cell))
			*at++ = '*';
		*at++ = read_cell(display, cell);
	}
	return text;
}

static void each_character_takes_a_cell_and_a_point_none(struct kunit *test)
{
	static const struct text_case cases[] = {
		{ "Hello!", "Hello!" }, { "il1", "il1   " }, { "21.5", "   21*5" },
		{ ".5", "     *5" }, { "12.", "   12* " }, { "1.2.3.4.5.6", "1*2*3*4*5*6" },
		{ "Hi...", "Hi* * *  " }, { "Later.", "Later* " }, { "a,b;c", "a,b;c " },
		/* Other marks only become points to make the text fit. */
		{ "12:34", " 12:34" }, { "12:34:56", "12*34*56" }, { "1,234.5", "1,234*5" },
		{ "\e[3G1:2", "1,1:25" },
		{}
	};
	const struct text_case *each;
	unsigned int degrees;

	for (degrees = 0; degrees <= 180; degrees += 180) {
		struct display *display = micro_dot(test);

		linedisp_output_rotate(&display->output, degrees);
		for (each = cases; each->text; each++) {
			show(test, display, each->text);
			KUNIT_EXPECT_STREQ(test, seen_at(test, display, 0), each->digits);
		}
	}
}

static void text_scrolls_a_cell_at_a_time(struct kunit *test)
{
	static const char *const steps[] = { "at 1:2", "t 1:2*5", " 1:2*5,", "1:2*5, " };
	struct display *display = micro_dot(test);
	unsigned int i;

	show(test, display, "at 1:2.5, or so");
	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		KUNIT_EXPECT_STREQ(test, seen_at(test, display, 500 * i), steps[i]);
		KUNIT_EXPECT_EQ(test, display->next, 500 * (i + 1));
	}
}

static void a_cut_number_is_dashes(struct kunit *test)
{
	struct display *display = micro_dot(test);

	display->layer->scroll.step_ms = 0;
	show(test, display, "1234567");
	KUNIT_EXPECT_STREQ(test, seen_at(test, display, 0), "------");
}

static void a_zone_uses_the_cells_that_lie_within_it(struct kunit *test)
{
	struct display *display = micro_dot(test);
	struct linedisp_layer *zone = linedisp_layer_alloc();

	linedisp_layer_copy_settings(zone, display->layer);
	linedisp_output_place_zone(&display->output, zone, (struct linedisp_box){ 7, 0, 20, 7 });
	linedisp_output_set_zones(&display->output, zone);
	KUNIT_EXPECT_EQ(test, zone->face.grid.cells, 3);

	swap(display->layer, zone);
	show(test, display, "1.23");
	swap(display->layer, zone);
	KUNIT_EXPECT_STREQ(test, seen_at(test, display, 0), "  1*23 ");
	linedisp_layer_free(zone);
}

static void on_its_side_it_is_one_surface(struct kunit *test)
{
	struct display *display = micro_dot(test);

	show(test, display, "1.2");
	linedisp_output_rotate(&display->output, 90);
	display_render(display, 0);
	KUNIT_EXPECT_EQ(test, display->layer->face.kind, LINEDISP_BITMAPS);
	KUNIT_EXPECT_EQ(test, display->frame.indicators, 0);

	linedisp_output_rotate(&display->output, 0);
	KUNIT_EXPECT_STREQ(test, seen_at(test, display, 0), "    1*2");
}

static struct kunit_case matrix_cell_cases[] = {
	KUNIT_CASE(each_character_takes_a_cell_and_a_point_none),
	KUNIT_CASE(text_scrolls_a_cell_at_a_time),
	KUNIT_CASE(a_cut_number_is_dashes),
	KUNIT_CASE(a_zone_uses_the_cells_that_lie_within_it),
	KUNIT_CASE(on_its_side_it_is_one_surface),
	{}
};

static struct kunit_suite matrix_cell_suite = {
	.name = "linedisp_matrix_cell",
	.test_cases = matrix_cell_cases,
};

kunit_test_suite(matrix_cell_suite);
