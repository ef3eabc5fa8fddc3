// SPDX-License-Identifier: GPL-2.0-only
/* The command's rounding of numbers, against the C library's reading of the same text. */
#include <math.h>

#include "fuzz.h"
#include "tools/formats/decimal.h"

static void check_rounding(const char *given, const char *shown)
{
	const char *point = strchr(shown, '.');
	double half_step = 0.5 * pow(10, point ? -(int)strlen(point + 1) : 0);
	char *end;
	double value = strtod(given, &end);

	/* The library knows neither commas nor typographic signs. */
	if (*end)
		return;
	assert(fabs(strtod(shown, NULL) - value) <= half_step * (1 + 0.000001));
}

void fuzz(struct input input)
{
	static const struct {
		const char *layout;
		size_t cells;
	} displays[] = {
		{ "8.", 1 }, { "8.8.:8.8.", 4 }, { "88:88", 4 }, { "88:8.8", 4 },
		{ "8.8.8.8.8.8.8.8.", 8 },
	};
	unsigned int display = choose(&input, sizeof(displays) / sizeof(displays[0]));
	int decimals = (int)choose(&input, 10) + DECIMALS_AS_GIVEN;
	int unit_cells = choose(&input, 3);
	char *given = as_string(input);
	char shown[DECIMAL_TEXT_SIZE];
	struct decimal value;

	if (decimal_parse(given, &value) &&
	    decimal_fit(&value, displays[display].layout, unit_cells, decimals, shown)) {
		assert(strlen(shown) - !!strchr(shown, '.') + unit_cells <=
		       displays[display].cells);
		check_rounding(given, shown);
	}
	free(given);
}
