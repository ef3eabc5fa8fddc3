// SPDX-License-Identifier: GPL-2.0-only
/* Settings that change at any time while a line scrolls. It must still come to be seen whole. */
#include "fuzz.h"
#include "kunit/display.h"

#define CHANGES		8
#define LONGEST_LINE	80

static void change(struct display *display, struct input *input)
{
	static const char *const fonts[] = { "seg7", "3x5", "5x7", "6x14" };
	struct linedisp_scroll_path *scroll = &display->layer->scroll;
	unsigned int what = choose(input, 6), value = choose(input, 240);

	if (what == 0)
		scroll->mode = value % 3;
	else if (what == 1)
		scroll->direction = value % 2;
	else if (what == 2)
		scroll->step_ms = value % 4 * 100;
	else if (what == 3)
		scroll->pause_ms = value;
	else if (what == 4)
		display_set_font(display, fonts[value % ARRAY_SIZE(fonts)]);
	else
		linedisp_output_rotate(&display->output, value % 4 * 90);
	linedisp_layer_lay_out(display->layer);
}

/* At most the rest of one round, and one more. */
static void expect_a_round(struct linedisp_scroll *scroll, u64 now)
{
	unsigned int rounds = scroll->rounds;
	int steps = 2 * (scroll->path.length + scroll->path.width);

	while (scroll->rounds == rounds && !linedisp_scroll_has_ended(scroll)) {
		assert(scroll->pos >= 0 && steps-- > 0);
		now = linedisp_scroll_due(scroll, now, false);
		linedisp_scroll_tick(scroll, now);
		assert(linedisp_scroll_step(scroll));
	}
	assert(scroll->rounds);
}

void fuzz(struct input input)
{
	static struct display display;
	const struct display_kind *kind = &display_kinds[choose(&input, DISPLAY_KINDS)];
	size_t len = min_t(size_t, input.size, LONGEST_LINE);
	u8 line[LONGEST_LINE];
	u64 now = 0;

	display_init(&display, kind->board, kind->count);
	/* A line that is not UTF-8 would be refused. */
	for (size_t i = 0; i < len; i++)
		line[i] = toascii(input.data[i]);
	display_write(&display, line, len);
	for (int i = 0; i < CHANGES && input.size; i++, now += 40 * choose(&input, 256)) {
		display_render(&display, now);
		change(&display, &input);
	}

	if (display.layer->message.form == LINEDISP_SCROLLING && display.layer->scroll.step_ms)
		expect_a_round(&display.layer->message.scroll, now);
}
