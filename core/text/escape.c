// SPDX-License-Identifier: GPL-2.0-only
/* Terminal escape sequences, in the forms that ECMA-48 gives them. */
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "escape.h"

#define BEL	0x07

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
		*ink = (struct linedisp_ink){};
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

static enum linedisp_escape_kind control_kind(u8 final, u16 value)
{
	static const enum linedisp_escape_kind erasures[] = {
		LINEDISP_ESCAPE_ERASE_RIGHT, LINEDISP_ESCAPE_ERASE_LEFT, LINEDISP_ESCAPE_ERASE_ALL,
	};

	switch (final) {
	case 'p':
		return LINEDISP_ESCAPE_PATTERN;
	case 'G':
		return LINEDISP_ESCAPE_COLUMN;
	case 'D':
		return LINEDISP_ESCAPE_BACK;
	case 'C':
		return LINEDISP_ESCAPE_FORWARD;
	case 'H':
	case 'f':
		return value > 1 ? LINEDISP_ESCAPE_COLUMN : LINEDISP_ESCAPE_HOME;
	case 'A':
	case 'B':
	case 'E':
	case 'F':
	case 'd':
		return LINEDISP_ESCAPE_HOME;
	case 's':
		return LINEDISP_ESCAPE_SAVE;
	case 'u':
		return LINEDISP_ESCAPE_RESTORE;
	case 'J':
	case 'K':
		return value < ARRAY_SIZE(erasures) ? erasures[value] : LINEDISP_ESCAPE_NONE;
	default:
		return LINEDISP_ESCAPE_NONE;
	}
}

static struct linedisp_escape parse_control(const u8 *text, size_t len, struct linedisp_ink *ink)
{
	struct linedisp_escape escape = {};
	const u8 *at = text + 2, *final;
	bool private = false;

	for (final = at; final < text + len && *final >= ' ' && *final < '@'; final++)
		private |= *final < '0' || *final > ';';

	escape.len = final - text;
	if (escape.len == len || *final < '@' || *final > '~')
		return escape;

	escape.len++;
	if (private)
		return escape;

	if (*final == 'm') {
		apply_renditions(at, final, ink);
		return escape;
	}

	escape.value = next_number(&at, final);
	/* These two give a row, and then perhaps a column. */
	if (*final == 'H' || *final == 'f')
		escape.value = at <= final ? next_number(&at, final) : 0;
	if (at <= final)
		return escape;

	if (*final == 'z' && escape.value <= LINEDISP_NUM_STYLES)
		ink->style = escape.value;
	escape.kind = control_kind(*final, escape.value);
	return escape;
}

static bool opens_string(u8 byte)
{
	return byte == ']' || byte == 'P' || byte == 'X' || byte == '^' || byte == '_';
}

/* A string runs to a bell, or up to the next escape, which ESC \ is too. */
static size_t string_length(const u8 *text, size_t len)
{
	size_t i;

	for (i = 2; i < len && text[i] != LINEDISP_ESC; i++) {
		if (text[i] == BEL)
			return i + 1;
	}
	return i;
}

static size_t simple_length(const u8 *text, size_t len)
{
	size_t i = 1;

	while (i < len && text[i] >= ' ' && text[i] < '0')
		i++;
	return i + (i < len && text[i] >= '0' && text[i] <= '~');
}

/* Parses the sequence at @text, which starts with ESC. One that is cut short does nothing. */
struct linedisp_escape linedisp_parse_escape(const u8 *text, size_t len, struct linedisp_ink *ink)
{
	u8 second = len > 1 ? text[1] : 0;

	switch (second) {
	case '[':
		return parse_control(text, len, ink);
	case '7':
		return (struct linedisp_escape){ .kind = LINEDISP_ESCAPE_SAVE, .len = 2 };
	case '8':
		return (struct linedisp_escape){ .kind = LINEDISP_ESCAPE_RESTORE, .len = 2 };
	case 'c':
		*ink = (struct linedisp_ink){};
		return (struct linedisp_escape){ .kind = LINEDISP_ESCAPE_ERASE_ALL, .len = 2 };
	default:
		return (struct linedisp_escape){
			.len = opens_string(second) ? string_length(text, len) :
						      simple_length(text, len),
		};
	}
}

/* For bytes as they arrive: whether a sequence that was unfinished without its last still is. */
bool linedisp_escape_goes_on(const u8 *text, size_t len)
{
	u8 last = text[len - 1];

	if (len == 1)
		return true;
	if (opens_string(text[1]))
		return last != BEL && last != LINEDISP_ESC;
	if (text[1] == '[')
		return len == 2 || (last >= ' ' && last < '@');
	return last >= ' ' && last < '0';
}
