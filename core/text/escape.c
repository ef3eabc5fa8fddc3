// SPDX-License-Identifier: GPL-2.0-only
/* Terminal escape sequences, in the forms that ECMA-48 gives them. */
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "escape.h"
#include "unicode.h"

#define BEL			0x07
#define DEFAULT_ALERT_SECONDS	3

enum { STYLE_BLINK = 1, STYLE_PULSE, STYLE_DIM };

/* Reads the number at *@at, and steps past it, its sub-parameters and its ';' or @end. */
static u16 next_number(const u8 **at, const u8 *end)
{
	u32 value = 0;

	for (; *at < end && isdigit(**at); (*at)++)
		value = min_t(u32, value * 10 + **at - '0', U16_MAX);

	for (; *at < end && **at != ';'; (*at)++)
		value = U16_MAX;
	*at = min(*at, end) + 1;
	return value;
}

static void apply_rendition(unsigned int number, struct linedisp_ink *ink)
{
	switch (number) {
	case 0:
		*ink = (struct linedisp_ink){ .centered = ink->centered };
		break;
	case 2:
		ink->style = STYLE_DIM;
		break;
	case 5:
		ink->style = STYLE_BLINK;
		break;
	case 6:
		ink->style = STYLE_PULSE;
		break;
	case 7:
	case 27:
		ink->inverse = number == 7;
		break;
	case 22:
		if (ink->style == STYLE_DIM)
			ink->style = 0;
		break;
	case 25:
		if (ink->style == STYLE_BLINK || ink->style == STYLE_PULSE)
			ink->style = 0;
		break;
	case 31 ... 33:
	case 91 ... 93:
		ink->color = number % 10;
		break;
	case 39:
		ink->color = 0;
		break;
	}
}

static void apply_renditions(const u8 *at, const u8 *end, struct linedisp_ink *ink)
{
	unsigned int number, skip = 0;

	while (at <= end) {
		number = next_number(&at, end);
		if (skip) {
			skip--;
		} else if (number == 38 || number == 48 || number == 58) {
			/* The arguments of a palette or RGB colour are not renditions. */
			skip = next_number(&at, end) == 2 ? 3 : 1;
		} else {
			apply_rendition(number, ink);
		}
	}
}

/* By the last byte of a control sequence. A move to another row is a move home. */
static const u8 kinds[] = {
	['A'] = LINEDISP_ESCAPE_HOME, ['B'] = LINEDISP_ESCAPE_HOME, ['E'] = LINEDISP_ESCAPE_HOME,
	['F'] = LINEDISP_ESCAPE_HOME, ['d'] = LINEDISP_ESCAPE_HOME,
	['G'] = LINEDISP_ESCAPE_COLUMN, ['H'] = LINEDISP_ESCAPE_COLUMN,
	['f'] = LINEDISP_ESCAPE_COLUMN,
	['C'] = LINEDISP_ESCAPE_FORWARD, ['D'] = LINEDISP_ESCAPE_BACK,
	['J'] = LINEDISP_ESCAPE_ERASE, ['K'] = LINEDISP_ESCAPE_ERASE,
	['s'] = LINEDISP_ESCAPE_SAVE, ['u'] = LINEDISP_ESCAPE_RESTORE,
	['p'] = LINEDISP_ESCAPE_PATTERN, ['w'] = LINEDISP_ESCAPE_ALERT,
	['~'] = LINEDISP_ESCAPE_NONE,
};

/* The parameters are from @at up to @final. */
static struct linedisp_escape parse_control(const u8 *at, const u8 *final, struct linedisp_ink *ink)
{
	struct linedisp_escape escape = { kinds[*final] }, none = {};
	const u8 *byte;

	for (byte = at; byte < final; byte++) {
		if (*byte >= '0' && *byte <= ';')
			continue;

		/* All but ECMA-48's QUAD are some terminal's own. */
		if (final - at == 2 && !memcmp(at, "2 H", 3))
			ink->centered = true;
		return none;
	}
	if (*final == 'm') {
		apply_renditions(at, final, ink);
		return none;
	}

	if (*final == 'r' && at < final)
		return (struct linedisp_escape){ LINEDISP_ESCAPE_REGION };
	if (*final == 'w' && at == final)
		return (struct linedisp_escape){ LINEDISP_ESCAPE_ALERT, DEFAULT_ALERT_SECONDS };

	escape.value = next_number(&at, final);
	/* These two give a row, and then perhaps a column. */
	if (*final == 'H' || *final == 'f') {
		escape.value = at <= final ? next_number(&at, final) : 0;
		if (escape.value <= 1)
			escape.kind = LINEDISP_ESCAPE_HOME;
	}
	if (at <= final ||
	    (escape.kind == LINEDISP_ESCAPE_ERASE && escape.value > LINEDISP_ERASE_ALL))
		return none;

	if (*final == 'z' && escape.value <= LINEDISP_NUM_STYLES)
		ink->style = escape.value;
	return escape;
}

/* @text is a whole sequence. */
struct linedisp_escape linedisp_parse_escape(const u8 *text, size_t len, struct linedisp_ink *ink)
{
	switch (text[1]) {
	case '[':
		return parse_control(text + 2, text + len - 1, ink);
	case '7':
		return (struct linedisp_escape){ LINEDISP_ESCAPE_SAVE };
	case '8':
		return (struct linedisp_escape){ LINEDISP_ESCAPE_RESTORE };
	case 'c':
		*ink = (struct linedisp_ink){};
		return (struct linedisp_escape){ LINEDISP_ESCAPE_ERASE, LINEDISP_ERASE_ALL };
	default:
		return (struct linedisp_escape){};
	}
}

/* What its last byte makes of a sequence that was unfinished without it. */
enum linedisp_escape_state linedisp_escape_state(const u8 *text, size_t len)
{
	u8 last = text[len - 1], first_final = '0';

	if (len == 1)
		return LINEDISP_ESCAPE_GOES_ON;

	switch (text[1]) {
	case ']': case 'P': case 'X': case '^': case '_':
		/* A string runs to a bell, or up to the next escape, which ESC \ is too. */
		if (last == LINEDISP_ESC)
			return LINEDISP_ESCAPE_BROKEN;
		return last == BEL ? LINEDISP_ESCAPE_WHOLE : LINEDISP_ESCAPE_GOES_ON;
	case '[':
		if (len == 2)
			return LINEDISP_ESCAPE_GOES_ON;
		first_final = '@';
		break;
	}

	if (!linedisp_is_plain(last))
		return LINEDISP_ESCAPE_BROKEN;
	return last < first_final ? LINEDISP_ESCAPE_GOES_ON : LINEDISP_ESCAPE_WHOLE;
}
