// SPDX-License-Identifier: GPL-2.0-only
/* linedisp number: a value, rounded to fit. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "../formats/decimal.h"
#include "../formats/input.h"
#include "../lib/display.h"
#include "../lib/util.h"
#include "commands.h"

struct meter {
	struct display display;
	const char *unit;
	int unit_cells;
	int decimals;
};

/* Only characters that are sure to take one cell, and can't be read as part of the number. */
static int count_unit_cells(const char *unit)
{
	static const char degree[] = "\u00b0";
	int cells = 0;

	for (const char *c = unit; *c; cells++) {
		if (starts_with(c, degree))
			c += strlen(degree);
		else if (isalpha((unsigned char)*c) || strchr(" %/'\"", *c))
			c++;
		else
			die_usage("--unit takes letters, spaces and %s %% / ' \", not '%s'",
				  degree, unit);
	}
	return cells;
}

static bool show_value(const char *input, void *context)
{
	char layout[DISPLAY_TEXT_SIZE], number[DECIMAL_TEXT_SIZE];
	struct meter *meter = context;
	struct decimal value;
	char *line;
	bool shown;

	if (!decimal_parse(input, &value)) {
		complain("'%.40s' is not a number%s", input,
			 strchr(input, ',') ? " with one reading; write 1234 or 1.234" : "");
		return false;
	}
	/* Read each time, as a new font or rotation changes it. */
	display_get(&meter->display, "layout", layout, sizeof(layout));
	if (!decimal_fit(&value, layout, meter->unit_cells, meter->decimals, number)) {
		complain("%.40s%s does not fit on %s; linedisp write would scroll it",
			 input, meter->unit, meter->display.name);
		return false;
	}
	line = format_string("%s%s", number, meter->unit);
	shown = display_show_or_keep(&meter->display, line);
	free(line);
	return shown;
}

int cmd_number(struct args *args)
{
	struct meter meter = { .unit = "", .decimals = DECIMALS_AS_GIVEN };
	const char *decimals = NULL;
	const struct option_spec options[] = {
		{ "--decimals", .value = &decimals },
		{ "--unit", .value = &meter.unit },
		{ }
	};

	args_parse(args, options, 1);
	if (decimals)
		meter.decimals = args_integer("--decimals", decimals, 0, DECIMAL_MAX_CELLS);
	meter.unit_cells = count_unit_cells(meter.unit);
	display_find(&meter.display, args->display);
	return input_numbers(args->count ? args->words[0] : NULL, show_value, &meter);
}
