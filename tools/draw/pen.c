// SPDX-License-Identifier: GPL-2.0-only
/* LEDs as characters and colours on a terminal. */
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "pen.h"

#define PANEL		0x080808
#define UNLIT		0x1c1c1c
#define NO_COLOUR	-1
/* Without colour, less light than this is drawn as dim. */
#define DIM_BELOW	96

static const char *first_set(const char *name, const char *fallback)
{
	const char *value = getenv(name);

	return value && *value ? value : fallback;
}

void terminal_detect(struct terminal *terminal, bool is_tty)
{
	const char *locale = first_set("LC_ALL", first_set("LC_CTYPE", first_set("LANG", "utf")));
	const char *depth = first_set("COLORTERM", "");
	struct winsize size = { };

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	*terminal = (struct terminal){
		.out = stdout,
		.unicode = strcasestr(locale, "utf"),
		.columns = size.ws_col ?: 80,
		.rows = size.ws_row ?: 24,
	};
	if (!is_tty || first_set("NO_COLOR", NULL) || !strcmp(first_set("TERM", ""), "dumb"))
		terminal->palette = PALETTE_NONE;
	else if (!strcmp(depth, "truecolor") || !strcmp(depth, "24bit"))
		terminal->palette = PALETTE_RGB;
	else
		terminal->palette = PALETTE_256;
}

static int led_rgb(struct led led)
{
	static const int full[] = { [RED] = 0xff2814, [GREEN] = 0x28ff28, [ORANGE] = 0xffa014 };
	int level = level_of_light(led.light), rgb = 0;

	if (!led_is_lit(led))
		return led.present ? UNLIT : PANEL;
	/* The floor keeps dim apart from off. */
	for (int shift = 0; shift < 24; shift += 8)
		rgb |= (full[led.colour] >> shift & 0xff) * (80 + level * 175 / 255) / 255 << shift;
	return rgb;
}

/* The nearest step of xterm's colour cube: 0, 95, 135, 175, 215, 255. */
static int cube_step(int value)
{
	if (value < 48)
		return 0;
	return value < 115 ? 1 : (value - 35) / 40;
}

static void put_colour(const struct terminal *terminal, int selector, int rgb)
{
	int red = rgb >> 16, green = rgb >> 8 & 0xff, blue = rgb & 0xff;

	if (terminal->palette == PALETTE_RGB)
		fprintf(terminal->out, "\033[%d;2;%d;%d;%dm", selector, red, green, blue);
	else if (red == green && green == blue)
		fprintf(terminal->out, "\033[%d;5;%dm", selector, 232 + (red - 8) / 10);
	else
		fprintf(terminal->out, "\033[%d;5;%dm", selector,
			16 + 36 * cube_step(red) + 6 * cube_step(green) + cube_step(blue));
}

static void put_coloured(struct pen *pen, const char *text, int foreground, int background)
{
	if (background != pen->background)
		put_colour(pen->terminal, 48, background);
	if (foreground != pen->foreground)
		put_colour(pen->terminal, 38, foreground);
	pen->foreground = foreground;
	pen->background = background;
	fputs(text, pen->terminal->out);
}

/* Spaces are held back, so that no row ends in one. */
static void put_plain(struct pen *pen, const char *text)
{
	if (*text == ' ') {
		pen->owed_spaces++;
		return;
	}
	fprintf(pen->terminal->out, "%*s%s", pen->owed_spaces, "", text);
	pen->owed_spaces = 0;
}

struct pen pen_start_row(const struct terminal *terminal)
{
	return (struct pen){ terminal, NO_COLOUR, NO_COLOUR, 0 };
}

void pen_spaces(struct pen *pen, int count)
{
	for (int i = 0; i < count; i++) {
		if (pen->terminal->palette)
			put_coloured(pen, " ", pen->foreground, PANEL);
		else
			put_plain(pen, " ");
	}
}

void pen_glyph(struct pen *pen, const struct glyph *glyph, const char *unlit, struct led led)
{
	const char *bright = pen->terminal->unicode ? glyph->bright : glyph->ascii;

	if (!led.present)
		pen_spaces(pen, 1);
	else if (pen->terminal->palette)
		put_coloured(pen, bright, led_rgb(led), PANEL);
	else if (!led_is_lit(led))
		put_plain(pen, unlit);
	else if (led.light < DIM_BELOW && pen->terminal->unicode)
		put_plain(pen, glyph->dim);
	else
		put_plain(pen, bright);
}

void pen_dots(struct pen *pen, struct led upper, struct led lower)
{
	static const char *const blocks[] = { " ", "▀", "▄", "█" };
	int lit = led_is_lit(upper) | led_is_lit(lower) << 1;
	int light = led_is_lit(lower) ? lower.light : upper.light;

	if (!pen->terminal->palette) {
		/* There are no shaded half blocks. */
		put_plain(pen, lit && light < DIM_BELOW ? lit == 3 ? "▒" : "░" : blocks[lit]);
		return;
	}
	/* A background fills the whole cell, where a font's block may leave seams. */
	if (led_rgb(upper) == led_rgb(lower))
		put_coloured(pen, " ", pen->foreground, led_rgb(upper));
	else
		put_coloured(pen, "▄", led_rgb(lower), led_rgb(upper));
}

void pen_end_row(struct pen *pen)
{
	fputs(pen->terminal->palette ? "\033[0m\n" : "\n", pen->terminal->out);
}
