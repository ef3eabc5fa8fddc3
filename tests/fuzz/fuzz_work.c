// SPDX-License-Identifier: GPL-2.0-only
/*
 * The work for a line grows no faster than the line. Chance would hardly find a slow
 * one, so a line is a few short phrases, each repeated many times.
 */
#include "fuzz.h"
#include "kunit/display.h"

#define PHRASES		4
#define PHRASE_SIZE	64

/* A step is a basic block, or 8 bytes that are copied. The widest boards need the fixed part. */
#define STEPS_A_BYTE	600
#define FIXED_STEPS	200000

static const char *const pieces[] = {
	"1", "x", " ", ".", ":", "-", "8.", "8.:", "\t", "\a", "\b", "\r", "\n",
	"\u00e9", "\u00a9", "\u0416", "\u2026", "\u4e2d", "\ufeff", "\U0001f600", "\u0301",
	"\u0313", "\u1112\u1161", "\xe9",
	"\e[5;32m", "\e[m", "\e[9p", "\e[G", "\e[2G", "\e[C", "\e[64C", "\e[64D", "\e[K", "\e[1K",
	"\e[H", "\e7", "\e8", "\e]", "\e[", "\e[w", "\e[7m", "\u2584", "\u25cb",
};

/* Fills @line up to @most bytes, or with the phrase's last copy that fits. */
static size_t add_phrase(char *line, size_t len, size_t most, struct input *input)
{
	static const unsigned int copies[] = { 1, 2, 20, 60, 130, 600, 1000, 2000, 4095 };
	unsigned int count = copies[choose(input, ARRAY_SIZE(copies))];
	char phrase[PHRASE_SIZE] = "";

	for (int i = choose(input, 3); i >= 0; i--)
		strcat(phrase, pieces[choose(input, ARRAY_SIZE(pieces))]);
	for (; count && len + strlen(phrase) <= most; count--)
		len += sprintf(line + len, "%s", phrase);
	return len;
}

static void expect_bounded(const char *what, const char *line, size_t len)
{
	/* ESC[64C makes a line longer than it was written. */
	size_t size = memmem(line, len, "64C", 3) ? LINEDISP_MAX_LINE : len;

	if (fuzz_steps > FIXED_STEPS + STEPS_A_BYTE * size) {
		fprintf(stderr, "%s took %zu steps for %zu bytes\n", what, fuzz_steps, len);
		abort();
	}
	fuzz_steps = 0;
}

void fuzz(struct input input)
{
	static const char *const fonts[] = { "seg7", "3x5", "5x7", "6x14" };
	static char line[LINEDISP_MAX_LINE + 1];
	static struct display display;
	const struct display_kind *kind = &display_kinds[choose(&input, DISPLAY_KINDS)];
	unsigned int font = choose(&input, ARRAY_SIZE(fonts));
	size_t len = 0;

	display_init(&display, kind->board, kind->count);
	display_set_font(&display, fonts[font]);
	display.layer->scroll.direction = choose(&input, 2);
	display.layer->scroll.step_ms = choose(&input, 2) * 500;
	for (int i = 0; i < PHRASES; i++)
		len = add_phrase(line, len, LINEDISP_MAX_LINE, &input);

	fuzz_steps = 0;
	display_write(&display, line, len);
	display_close(&display);
	display_render(&display, 0);
	expect_bounded("a write", line, len);

	display_set_font(&display, fonts[(font + 1) % ARRAY_SIZE(fonts)]);
	display_render(&display, 0);
	expect_bounded("another font", line, len);

	linedisp_output_mount(&display.output);
	display_render(&display, 500);
	expect_bounded("another setting", line, len);
}
