// SPDX-License-Identifier: GPL-2.0-only
/*
 * Seeded streams of readings, as programs print them. However one is cut into writes,
 * and whichever of those fail, it shows what it does with a write for each line.
 */
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "support.h"

#define TRIALS		250
#define LINES		10
#define LINE_SIZE	64

struct stream {
	struct kunit *test;
	struct rnd_state random;
	struct display cut;
	struct display uncut;
	u64 now;
	char line[LINE_SIZE];
	char written[LINES * LINE_SIZE];	/* all lines so far */
	unsigned int standing;			/* how many such frames have been checked */
};

static const char *const forms[] = {
	"%u", "%u rpm", "CPU temp %u", "T=%uW", "%u door open", "  %u%%", "-%u", "\e[32m%u\u00b0C",
	"%u.5 V", "Err", "1 of %u",
};

/* What comes before and after the text of each line */
static const char *const styles[][2] = {
	{ "", "\n" }, { "", "\r\n" }, { "", "\n\n" }, { "\r", "" }, { "\r\e[K", "" },
	{ "\e[2K\r", "" },
};

static void set_up(struct display *display, struct rnd_state random)
{
	static const char *const boards[] = { "7seg", "7seg", "7seg-8", "16x8", "sure-3216" };
	struct linedisp_scroll_path *scroll;

	display_init(display, boards[random_below(&random, ARRAY_SIZE(boards))], 1);
	display_set_font(display, random_below(&random, 2) ? "seg7" : "5x7");
	scroll = &display->layer->scroll;
	scroll->mode = random_below(&random, 3);
	scroll->direction = !random_below(&random, 4);
	scroll->pause_ms = random_below(&random, 3) ? 0 : 900;
	scroll->step_ms = random_below(&random, 6) ? 500 : 0;
	display->hurries = true;
}

/* A write that gets EIO has been taken all the same. Its program goes on, or tries again. */
static void write_in_pieces(struct stream *stream)
{
	const char *at = stream->line;
	size_t len = 0;

	while (*at) {
		bool fails = !random_below(&stream->random, 4);

		len = max_t(size_t, len, 1 + random_below(&stream->random, strlen(at)));
		KUNIT_ASSERT_EQ(stream->test, display_write(&stream->cut, at, len), 0);
		display_render(&stream->cut, stream->now);
		if (fails)
			linedisp_writer_failed(stream->cut.writer);
		if (fails && random_below(&stream->random, 2)) {
			linedisp_writer_undo(stream->cut.writer);
		} else {
			at += len;
			len = 0;
		}
	}
}

static bool was_written(const struct stream *stream, const char *digits)
{
	const char *at;

	for (at = stream->written + 1; (at = strstr(at, digits)); at++) {
		if (!isdigit(at[-1]) && at[-1] != '.' && !isdigit(at[strlen(digits)]))
			return true;
	}
	return false;
}

/* A frame stands if it stays for longer than a step. Decimals may be cut. */
static void check_numbers(struct stream *stream)
{
	const struct linedisp_layer *layer = stream->cut.layer;
	unsigned int i, len = 0;
	char digits[16];

	if (stream->cut.shape.width || stream->cut.next <= stream->now + layer->scroll.step_ms)
		return;

	stream->standing++;
	for (i = 0; i < stream->cut.shape.digits; i++) {
		const struct linedisp_cell *cell = &layer->cells[i];
		bool is_last = i + 1 == stream->cut.shape.digits || !isdigit(cell[1].glyph.code);

		if (!isdigit(cell->glyph.code))
			continue;
		digits[len++] = cell->glyph.code;
		if (!is_last && !cell->point.code)
			continue;

		digits[len] = '\0';
		len = 0;
		KUNIT_ASSERT_TRUE_MSG(stream->test, was_written(stream, digits), "%s after %*pE",
				      digits, (int)strlen(stream->written), stream->written);
		i += !!cell->point.code;
	}
}

static void watch_for(struct stream *stream, unsigned int ms)
{
	struct display *cut = &stream->cut, *uncut = &stream->uncut;
	u64 end = stream->now + ms;

	for (;; stream->now = min(cut->next, end)) {
		display_render(cut, stream->now);
		display_render(uncut, stream->now);
		KUNIT_ASSERT_TRUE_MSG(stream->test, display_same_frame(cut, uncut) &&
				      display_same_text(cut, uncut),
				      "at %llu ms, after %*pE", stream->now,
				      (int)strlen(stream->written), stream->written);
		check_numbers(stream);
		if (stream->now == end)
			return;
	}
}

static void run_trial(struct stream *stream)
{
	static const unsigned int limits[] = { 10, 1000, 100000, 10000000 };
	const char *const *style = styles[random_below(&stream->random, ARRAY_SIZE(styles))];
	const char *form = NULL;
	unsigned int line, len;

	set_up(&stream->cut, stream->random);
	set_up(&stream->uncut, stream->random);
	strscpy(stream->written, "\n", sizeof(stream->written));
	for (line = 0; line < LINES; line++) {
		unsigned int limit = limits[random_below(&stream->random, ARRAY_SIZE(limits))];

		if (!form || !random_below(&stream->random, 6))
			form = forms[random_below(&stream->random, ARRAY_SIZE(forms))];
		len = sprintf(stream->line, "%s", style[0]);
		len += sprintf(stream->line + len, form, random_below(&stream->random, limit));
		sprintf(stream->line + len, "%s", style[1]);
		strlcat(stream->written, stream->line, sizeof(stream->written));

		put(&stream->uncut, stream->line);
		write_in_pieces(stream);
		watch_for(stream, 100 << random_below(&stream->random, 7));
	}
}

static void cutting_and_failing_change_nothing_and_no_number_is_cut(struct kunit *test)
{
	struct stream *stream = new_zeroed(test, sizeof(*stream));
	unsigned int trial;

	stream->test = test;
	stream->random = seeded(11);
	free_at_end(test, &stream->cut);
	free_at_end(test, &stream->uncut);
	for (trial = 0; trial < TRIALS; trial++) {
		run_trial(stream);
		cond_resched();
	}
	KUNIT_EXPECT_GT(test, stream->standing, TRIALS);
}

static struct kunit_case stream_cases[] = {
	KUNIT_CASE(cutting_and_failing_change_nothing_and_no_number_is_cut),
	{}
};

static struct kunit_suite stream_suite = {
	.name = "linedisp_stream",
	.test_cases = stream_cases,
};

kunit_test_suite(stream_suite);
