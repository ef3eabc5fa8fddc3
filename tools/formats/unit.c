// SPDX-License-Identifier: GPL-2.0-only
/* The room that a unit takes after a number. */
#include <string.h>

#include "../../core/text/spellings.h"
#include "../lib/util.h"
#include "decimal.h"
#include "unit.h"
#include "utf8.h"

#define LIKE_DIGITS		"IOl|"
#define LIKE_DIGITS_IN_SEGMENTS	"BGIOQSZbgiqsz|"

/* Takes a character, and returns it as digits spell it; or NULL if they can't. */
static const char *spell_next(const char **text)
{
	static char letter[2];
	uint32_t code = 0;

	*text += utf8_decode(*text, strlen(*text), &code) ?: 1;
	letter[0] = code >= ' ' && code <= '~' ? (char)code : base_char(code);
	if (letter[0])
		return letter;

	for (size_t i = 0; i < ARRAY_SIZE(spellings); i++)
		if (code >= spellings[i].first && code <= spellings[i].last)
			return spellings[i].spelling;
	for (size_t i = 0; i < ARRAY_SIZE(ligatures); i++)
		if (code == ligatures[i].codepoint)
			return ligatures[i].spelling;
	return NULL;
}

int unit_cells(const char *unit, struct lettering lettering)
{
	bool has_begun = false;
	int cells = 0;

	if (utf8_count(unit) < 0)
		return -1;

	while (*unit) {
		bool is_ascii = !(*unit & 0x80);
		const char *spelling = spell_next(&unit);

		if (!spelling && (is_ascii || !lettering.bitmaps))
			return -1;
		spelling = spelling ?: "?";
		if (!has_begun && strspn(spelling, DECIMAL_CHARACTERS))
			return -1;
		has_begun |= *spelling > ' ';
		cells += strlen(spelling);
	}
	return cells;
}

bool unit_needs_space(const char *unit, struct lettering lettering)
{
	const char *first = *unit ? spell_next(&unit) : NULL;

	return first &&
	       strspn(first, lettering.seven_segments ? LIKE_DIGITS_IN_SEGMENTS : LIKE_DIGITS);
}
