// SPDX-License-Identifier: GPL-2.0-only
/* Zones: their list, and their layers on one output. */
#include <linux/errno.h>
#include <linux/string.h>

#include "../core/font/font.h"
#include "../core/output/zone_list.h"
#include "support.h"

#define BOX(...)	((struct linedisp_box){ __VA_ARGS__ })

KUNIT_DEFINE_ACTION_WRAPPER(free_layer, linedisp_layer_free, struct linedisp_layer *);

static struct linedisp_layer *add_zone(struct kunit *test, struct display *display,
				       struct linedisp_box box)
{
	struct linedisp_layer *layer = linedisp_layer_alloc();

	KUNIT_ASSERT_NOT_NULL(test, layer);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, free_layer, layer), 0);
	linedisp_layer_copy_settings(layer, display->layer);
	linedisp_output_place_zone(&display->output, layer, box);
	layer->next = display->output.zones;
	linedisp_output_set_zones(&display->output, layer);
	return layer;
}

static void show_in(struct kunit *test, struct display *display, struct linedisp_layer *layer,
		    const char *text)
{
	swap(display->layer, layer);
	show(test, display, text);
	swap(display->layer, layer);
}

static void two_zones_of_digits_stand_side_by_side(struct kunit *test)
{
	struct display *display = new_display(test, "7seg", 2);
	struct linedisp_layer *ticker = add_zone(test, display, BOX(0, 0, 3, 1));
	struct linedisp_layer *clock = add_zone(test, display, BOX(3, 0, 5, 1));

	ticker->scroll.step_ms = 200;
	show_in(test, display, ticker, "AbCd\n");
	show_in(test, display, clock, "9:05\n");
	EXPECT_DIGITS(test, display, 0, "77 7C 39 00 00 6F : 3F 6D");
	KUNIT_EXPECT_EQ(test, display->next, 200);
	EXPECT_DIGITS(test, display, 200, "7C 39 5E 00 00 6F : 3F 6D");
	KUNIT_EXPECT_EQ(test, linedisp_layer_rounds(ticker), 0);
	KUNIT_EXPECT_EQ(test, linedisp_layer_rounds(clock), 1);

	/* They are composed first, and then mounted as one. */
	KUNIT_EXPECT_EQ(test, linedisp_output_rotate(&display->output, 180), 0);
	EXPECT_DIGITS(test, display, 200, "6D 3F : 7D 00 00 73 0F 67");
}

static void two_zones_of_pixels_have_their_own_font_and_edges(struct kunit *test)
{
	struct display *display = new_display(test, "8x8-bicolor", 2);
	struct linedisp_layer *left = add_zone(test, display, BOX(0, 0, 7, 8));
	struct linedisp_layer *right = add_zone(test, display, BOX(7, 1, 9, 7));
	const struct linedisp_font *font;
	struct linedisp_refusal refusal;

	linedisp_builtin_font("5x7", &font);
	KUNIT_ASSERT_EQ(test, linedisp_layer_set_font(right, font, &refusal), 0);
	left->color = LINEDISP_GREEN;
	left->align = LINEDISP_ALIGN_CENTER;
	show_in(test, display, left, "7\n");
	show_in(test, display, right, "HHH\n");
	display_render(display, 0);
	KUNIT_EXPECT_STREQ(test, picture_at(test, display, 250),
			   "..ggg...........\n"
			   "....g...#.#...#.\n"
			   "....g...#.#...#.\n"
			   "....g...#.#...#.\n"
			   "....g..##.#####.\n"
			   "....g...#.#...#.\n"
			   "....g...#.#...#.\n"
			   "........#.#...#.\n");
}

static void the_last_write_wins(struct kunit *test)
{
	struct display *display = new_display(test, "7seg", 1);
	struct linedisp_layer *left, *right;

	show(test, display, "8888\n");
	left = add_zone(test, display, BOX(0, 0, 2, 1));
	right = add_zone(test, display, BOX(3, 0, 1, 1));
	EXPECT_DIGITS(test, display, 0, "7F 7F 7F 7F");

	show_in(test, display, left, "AbCd\n");
	EXPECT_DIGITS(test, display, 0, "77 7C 00 00");
	KUNIT_EXPECT_STREQ(test, message(test, display), "");
	EXPECT_DIGITS(test, display, 500, "7C 39 00 00");

	show(test, display, "\e[4G1\n");
	EXPECT_DIGITS(test, display, 600, "00 00 00 06");
	KUNIT_EXPECT_EQ(test, display->next, LINEDISP_NEVER);
	KUNIT_EXPECT_TRUE(test, linedisp_is_covered(&display->output, left));

	/* An alert is no write to its zone. */
	show_in(test, display, right, "\e[1w22\n");
	EXPECT_DIGITS(test, display, 1000, "00 00 5B 5B");
	EXPECT_DIGITS(test, display, 5000, "00 00 00 06");

	show_in(test, display, right, "7\n");
	EXPECT_DIGITS(test, display, 9000, "7C 39 00 07");
	EXPECT_DIGITS(test, display, 9500, "39 5E 00 07");

	linedisp_output_set_zones(&display->output, NULL);
	EXPECT_DIGITS(test, display, 9600, "00 00 00 00");
}

static void a_font_that_is_too_tall_gives_way(struct kunit *test)
{
	static const struct {
		const char *font;
		int rows;
		const char *taken;
	} cases[] = {
		{ "6x14", 14, "6x14" }, { "6x14", 13, "5x7" }, { "6x14", 6, "3x5" },
		{ "5x7", 16, "5x7" }, { "5x7", 4, "seg7" }, { "seg7", 6, "seg7" },
		{ "seg7", 5, "3x5" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct display *display = new_display(test, "sure-3216", 1);
		struct linedisp_layer *zone;

		display_set_font(display, cases[i].font);
		zone = add_zone(test, display, BOX(0, 0, 6, cases[i].rows));
		KUNIT_EXPECT_STREQ(test, linedisp_layer_font_name(zone), cases[i].taken);
	}
}

static void text_is_spelled_anew_in_a_zone_of_another_size(struct kunit *test)
{
	struct display *resized = new_display(test, "sure-3216", 1);
	struct display *fresh = new_display(test, "sure-3216", 1);
	struct linedisp_layer *zone = add_zone(test, resized, BOX(0, 0, 32, 16));

	show_in(test, resized, zone, "©ß\n");
	KUNIT_ASSERT_EQ(test, linedisp_layer_reserve(zone), 0);
	linedisp_output_place_zone(&resized->output, zone, BOX(0, 3, 32, 5));
	show_in(test, fresh, add_zone(test, fresh, BOX(0, 3, 32, 5)), "(C)ss\n");
	KUNIT_EXPECT_TRUE(test, display_same(resized, fresh));
}

static void no_rotation_may_leave_a_zone_outside(struct kunit *test)
{
	struct display *display = new_display(test, "16x8", 1);

	add_zone(test, display, BOX(8, 0, 8, 8));
	KUNIT_EXPECT_EQ(test, linedisp_output_rotate(&display->output, 90), -EINVAL);
	KUNIT_EXPECT_EQ(test, display->output.canvas.width, 16);
	KUNIT_EXPECT_EQ(test, linedisp_output_rotate(&display->output, 180), 0);
}

#define NAME_64	"a123456789b123456789c123456789d123456789e123456789f123456789g-Z0"

static void a_list_is_taken_or_refused_with_its_cause(struct kunit *test)
{
	static const struct {
		const char *text;
		bool pixels;
		int count;
		const char *cause;
	} cases[] = {
		{ "\n", true, 0 }, { "icon=8x8+0+0 news=24x8+8+0\n", true, 2 },
		{ "\xef\xbb\xbf a=32x4+0+0\r\n\tA=32x4+0+4\r\n", true, 2 },
		{ NAME_64 "=08+024", false, 1 },
		{ "a=1+0 b=1+1 c=1+2 d=1+3 e=1+4 f=1+5 g=1+6 h=1+7 ", false, 8 },
		{ "a=1+0 b=1+1 c=1+2 d=1+3 e=1+4 f=1+5 g=1+6 h=1+7 i=1+8", .cause = "only 8" },
		{ "a=8x8+0+0 b=8x1+7+7", true, .cause = "b overlaps a" },
		{ "a=4+2 b=8+0", .cause = "b overlaps a" },
		{ "a=1+0 a=1+1", .cause = "two are named a" },
		{ "a=8x8+25+0", true, .cause = "a sticks out of the 32x8 pixels" },
		{ "a=8x8+0+1", true, .cause = "sticks out" },
		{ "a=4294967297+0", .cause = "a sticks out of the 32 digits" },
		{ "a=0+0", .cause = "size of 0" }, { "a=8x0+0+0", true, .cause = "size of 0" },
		{ "a=8+0", true, .cause = "a=WIDTHxHEIGHT+X+Y" },
		{ "a=8x8", true, .cause = "WIDTH" },
		{ "a=8x8+0+0", .cause = "a=DIGITS+FIRST" }, { "a=2+-1", .cause = "DIGITS" },
		{ "a=2+0,b=2+2", .cause = "a space before the next" },
		{ "=2+0", .cause = "entry 1" }, { "a=1+0 b.c=2+1", .cause = "entry 2" },
		{ "é=2+0", .cause = "letters" }, { "a_b=2+0", .cause = "dashes" },
		{ NAME_64 "x=2+0", .cause = "1 to 64" },
	};
	static const struct linedisp_box sizes[] = { { 0, 0, 32, 1 }, { 0, 0, 32, 8 } };
	struct linedisp_zone_list *list = new_zeroed(test, sizeof(*list));
	struct linedisp_refusal refusal;
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		ret = linedisp_parse_zones(list, cases[i].text, sizes[cases[i].pixels],
					   cases[i].pixels, &refusal);
		if (cases[i].cause) {
			KUNIT_ASSERT_EQ_MSG(test, ret, -EINVAL, "%s", cases[i].text);
			KUNIT_EXPECT_NOT_NULL_MSG(test, strstr(refusal.text, cases[i].cause), "%s",
						  refusal.text);
		} else {
			KUNIT_ASSERT_EQ_MSG(test, ret, 0, "%s", cases[i].text);
			KUNIT_EXPECT_EQ(test, list->count, cases[i].count);
		}
	}
}

static struct kunit_case zone_cases[] = {
	KUNIT_CASE(two_zones_of_digits_stand_side_by_side),
	KUNIT_CASE(two_zones_of_pixels_have_their_own_font_and_edges),
	KUNIT_CASE(the_last_write_wins),
	KUNIT_CASE(a_font_that_is_too_tall_gives_way),
	KUNIT_CASE(text_is_spelled_anew_in_a_zone_of_another_size),
	KUNIT_CASE(no_rotation_may_leave_a_zone_outside),
	KUNIT_CASE(a_list_is_taken_or_refused_with_its_cause),
	{}
};

static struct kunit_suite zone_suite = {
	.name = "linedisp_zone",
	.test_cases = zone_cases,
};

kunit_test_suite(zone_suite);
