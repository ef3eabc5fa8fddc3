// SPDX-License-Identifier: GPL-2.0-only
/* linedisp number: a value, rounded to fit. */
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "../formats/input.h"
#include "../formats/unit.h"
#include "../lib/find.h"
#include "../lib/layout.h"
#include "../lib/util.h"
#include "commands.h"

#define LOWEST_FONT_ROWS	7

struct meter {
	struct display display;
	const char *option;		/* --unit, or NULL */
	int decimals;
	bool colon;

	/* Read anew for each value that is shown, as a font or rotation changes them. */
	char layout[DISPLAY_TEXT_SIZE];
	struct lettering lettering;

	struct decimal value;
	char *unit;
	int extra_cells;		/* for its letters that proved wider than digits */
};

static void read_board(struct meter *meter)
{
	const struct display *display = &meter->display;
	char font[DISPLAY_TEXT_SIZE] = "seg7";
	bool has_font = display_has(display, "font");

	display_get(display, "layout", meter->layout, sizeof(meter->layout));
	if (has_font)
		display_get(display, "font", font, sizeof(font));
	meter->lettering.seven_segments = !strcmp(font, "seg7") &&
					  !display_has(display, "map_seg14");
	meter->lettering.bitmaps = has_font &&
				   (strcmp(font, "seg7") ||
				    display_get_int(display, "height") >= LOWEST_FONT_ROWS);
}

/* Returns how many spaces must follow the unit, or -1 if it doesn't fit. */
static int fit(const struct meter *meter, char number[DECIMAL_TEXT_SIZE])
{
	int kept = unit_cells(meter->unit, meter->lettering) + meter->extra_cells, spaces = -1;

	if (meter->colon && !strchr(meter->layout, '.'))
		spaces = decimal_fit_colon(&meter->value, meter->layout, kept, meter->decimals,
					   number);
	if (spaces < 0 && decimal_fit(&meter->value, meter->layout, kept, meter->decimals, number))
		spaces = 0;
	return spaces;
}

static void complain_of_size(const struct meter *meter, const char *text)
{
	complain("%.40s does not fit on %s; linedisp write would scroll it", text,
		 meter->display.name);
}

static void set_unit(struct meter *meter, const char *given)
{
	char *unit = format_string("%s%s", unit_needs_space(given, meter->lettering) ? " " : "",
				   given);

	if (meter->unit && strcmp(unit, meter->unit))
		meter->extra_cells = 0;
	free(meter->unit);
	meter->unit = unit;
}

static enum reading_verdict take_value(const struct reading *reading, void *context)
{
	const char *own = reading->unit;
	char number[DECIMAL_TEXT_SIZE];
	struct meter *meter = context;
	const char *unit = meter->option ?: own;

	if (!*meter->layout)
		read_board(meter);
	if (*own && strcmp(own, decimal_skip_blanks(unit))) {
		complain("'%.40s' has another unit than --unit", reading->text);
		return READING_REFUSED;
	}
	if (unit_cells(unit, meter->lettering) < 0) {
		complain("%s can't show the unit '%.40s'", meter->display.name, unit);
		return READING_REFUSED;
	}

	meter->value = reading->value;
	set_unit(meter, unit);
	if (fit(meter, number) >= 0)
		return READING_TAKEN;
	complain_of_size(meter, reading->text);
	return READING_TOO_LARGE;
}

/* Only the driver knows how wide a font's letters are. If they scroll, a digit has to go. */
static bool show_fitted(struct meter *meter)
{
	struct display *display = &meter->display;
	char text[DECIMAL_TEXT_SIZE] = "";

	for (int spaces; (spaces = fit(meter, text)) >= 0; meter->extra_cells++) {
		char *line = format_string("%s%s%*s", text, meter->unit, spaces, "");
		bool shown = display_show_or_keep(display, line);
		bool fits = !*meter->unit || !meter->lettering.bitmaps ||
			    display_line_fits(display, line);

		free(line);
		if (fits)
			return shown;
	}
	if (*text)
		complain_of_size(meter, "the value with its unit");

	/* The last value must not stay lit as if it were this one. */
	memset(text, 0, sizeof(text));
	memset(text, '-', MIN(layout_cells(meter->layout), DECIMAL_MAX_CELLS));
	display_show_or_keep(display, text);
	return false;
}

static bool show_value(void *context)
{
	struct meter *meter = context;
	bool shown = show_fitted(meter);

	*meter->layout = '\0';
	return shown;
}

int cmd_number(struct args *args)
{
	static struct meter meter = { .decimals = DECIMALS_AS_GIVEN };
	const struct number_sink sink = { take_value, show_value, &meter };
	const struct lettering any_board = { .bitmaps = true };
	const char *decimals = NULL;
	const struct option_spec options[] = {
		{ "--decimals", .value = &decimals },
		{ "--unit", .value = &meter.option },
		{ "--colon", .flag = &meter.colon },
		{ }
	};

	args_parse(args, options, 1);
	if (decimals)
		meter.decimals = args_integer("--decimals", decimals, 0, DECIMAL_MAX_CELLS);
	if (meter.option && unit_cells(meter.option, any_board) < 0)
		die_usage("--unit takes letters and signs that can't pass for digits, not '%s'",
			  meter.option);
	display_find(&meter.display, args->display);
	return input_numbers(args->count ? args->words[0] : NULL, &sink);
}
