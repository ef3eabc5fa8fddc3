/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_DECIMAL_H
#define TOOLS_DECIMAL_H

#include <stdbool.h>
#include <stddef.h>

#define DECIMAL_MAX_CELLS	64
#define DECIMAL_TEXT_SIZE	(DECIMAL_MAX_CELLS + 2)
#define DECIMALS_AS_GIVEN	-1
/* No unit may start with one of these. */
#define DECIMAL_CHARACTERS	"0123456789+-.,:"

/* The value is 0.digits times ten to the @exponent. A double would round 1.005 down. */
struct decimal {
	bool negative;
	int exponent;
	int decimals;				/* how many the text had */
	char digits[DECIMAL_MAX_CELLS + 2];	/* the first is not 0; none for zero */
};

/*
 * Takes a point or a comma, groups of thousands and an exponent. Returns where the unit starts, if
 * any; or NULL for what is no number, or has two readings as 1,234 does.
 */
const char *decimal_parse(const char *text, struct decimal *value);
const char *decimal_skip_blanks(const char *text);
/* Without the blanks at its end. */
size_t decimal_unit_length(const char *unit);
double decimal_to_double(const struct decimal *value);

/*
 * Rounds half away from zero, to as many of @decimals as fit in @layout with @kept_cells left
 * free on the right. Returns false if even the whole number doesn't fit.
 */
bool decimal_fit(const struct decimal *value, const char *layout, int kept_cells, int decimals,
		 char text[DECIMAL_TEXT_SIZE]);

/*
 * The same, but only with decimals, and with a colon of @layout as the point. Spaces before the
 * digits put it there. Returns how many cells are left after the kept ones, or -1.
 */
int decimal_fit_colon(const struct decimal *value, const char *layout, int kept_cells, int decimals,
		      char text[DECIMAL_TEXT_SIZE]);

#endif
