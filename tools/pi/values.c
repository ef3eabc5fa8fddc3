// SPDX-License-Identifier: GPL-2.0-only
/* Checking and correcting the value of a parameter. */
#include "../lib/words.h"
#include "boards.h"
#include "header.h"
#include "values.h"

#define MOST_SLIPS	3
#define SEPARATORS	",:; \t"

#define right(given)		((struct verdict){ given })
#define wrong(better, ...)	((struct verdict){ better, lasting_format(__VA_ARGS__) })

static const char *decimal(long number)
{
	return lasting_format("%ld", number);
}

long value_number(const char *value)
{
	if (!isalpha((unsigned char)*value))
		return number_in_base(value, 0);
	if (matches_any(value, "y yes on true"))
		return 1;
	return matches_any(value, "n no off false") ? 0 : -1;
}

static struct verdict check_flag(const char *name, const char *value)
{
	const char *word = nearest_word(value, split("on off yes no true false", " "), 1);

	if (value_number(value) >= 0)
		return right(value);
	return wrong(decimal(!word || value_number(word)), "%s takes 1 or 0, not '%s'", name,
		     value);
}

/* What the first figures in it say, as in GPIO17; or -1. */
static long number_meant(const char *value)
{
	const char *figures = value + strcspn(value, "0123456789");

	if (number_in_base(value, 0) >= 0 && tolower(value[1]) == 'x')
		return number_in_base(value, 0);
	return number_in_base(lasting_copy(figures, strspn(figures, "0123456789")), 10);
}

static struct verdict check_number(const char *name, const char *value, long least, long most)
{
	long number = number_meant(value), nearest = number < least ? least : number;

	if (nearest > most)
		nearest = most;
	if (number == nearest && number == number_in_base(value, 0))
		return right(value);
	if (number == nearest && *value == '0' && number == number_in_base(value, 10))
		return wrong(decimal(number), "the 0 in front makes %s=%s octal", name, value);
	return wrong(number < 0 ? NULL : decimal(nearest), "%s takes a number%s, not '%s'", name,
		     most == INT_MAX ? "" : lasting_format(" from %ld to %ld", least, most), value);
}

static struct verdict check_pin(const char *name, const char *value)
{
	long position = number_in_base(value, 10);

	if (position < HEADER_GPIOS)
		return check_number(name, value, 0, HEADER_GPIOS - 1);
	return wrong(header_gpio_at(position) < 0 ? NULL : decimal(header_gpio_at(position)),
		     "the header has no GPIO %s: %s takes a BCM number, not a pin's position",
		     value, name);
}

const char *value_addresses(const struct parameter *parameter)
{
	return lasting_format(parameter->least < parameter->most ? "%#lx to %#lx" : "%#lx",
			      parameter->least, parameter->most);
}

static struct verdict check_address(const struct parameter *parameter, const char *value)
{
	long in_hex = number_in_base(value, 16), least = parameter->least, most = parameter->most;

	if (number_in_base(value, 0) >= least && number_in_base(value, 0) <= most)
		return right(value);
	if (in_hex >= least && in_hex <= most)
		return wrong(lasting_format("%#lx", in_hex),
			     "%s=%s is decimal: an address needs its 0x", parameter->name, value);
	/* Datasheets give it with the bit for writing. */
	in_hex /= 2;
	return wrong(lasting_format("%#lx", in_hex >= least && in_hex <= most ? in_hex : least),
		     "%s takes %s, not '%s'", parameter->name, value_addresses(parameter), value);
}

static struct verdict check_channel(const char *value)
{
	if (matches_any(value, "[0-7] 0x7[0-7].[0-7]"))
		return right(value);
	return wrong(NULL, "channel takes 0 to 7, or an address and that as in 0x77.3, not '%s'",
		     value);
}

static struct verdict check_choice(const struct parameter *parameter, const char *value)
{
	char **choices = split(parameter->choices, " ");
	const char *nearest = nearest_word(value, choices, INT_MAX), *all = "";

	if (!strcmp(value, nearest))
		return right(value);
	for (; *choices; choices++)
		all = joined(all, choices[1] ? ", " : " or ", *choices);
	return wrong(nearest, "%s takes %s, not '%s'", parameter->name, all, value);
}

static struct verdict check_board(const struct overlay *overlay, const char *value)
{
	const char *names = "";
	const struct board *named = board_find(value);
	struct verdict verdict;

	if (board_of(overlay, value))
		return right(value);
	if (named && board_of(overlay, named->value))
		return wrong(named->value, "the board is called %s here, not '%s'", named->value,
			     value);

	for (const struct board *board = boards; board->name; board++)
		if (board->overlay->chip == overlay->chip)
			names = joined(names, " ", board->value);
	verdict = wrong(named ? NULL : nearest_word(value, split(names, " "), MOST_SLIPS),
			"%s has no board '%s'", overlay->name, value);
	if (named)
		verdict.advice = lasting_format("that one needs dtoverlay=%s,board=%s",
						named->overlay->name, named->value);
	else if (!verdict.value)
		verdict.advice = "linedisp boards lists them";
	return verdict;
}

int value_bytes(const char *value, unsigned char bytes[MOST_BYTES])
{
	int count = 0;

	for (value += strspn(value, ":"); *value; value += 2 + strspn(value + 2, ":")) {
		if (count == MOST_BYTES || !isxdigit((unsigned char)value[0]) ||
		    !isxdigit((unsigned char)value[1]))
			return -1;
		bytes[count++] = number_in_base(lasting_copy(value, 2), 16);
	}
	return count ?: -1;
}

/* Offsets are mostly a whole number of bytes apart, which tells how they are meant. */
static bool is_spaced_by_bytes(char *const *items, int base)
{
	for (char *const *item = items; *item; item++)
		if (number_in_base(*item, base) < 0 ||
		    (number_in_base(*item, base) - number_in_base(*items, base)) % 8)
			return false;
	return true;
}

static const char *in_hex(char *const *items, int base)
{
	const char *list = "";

	for (; *items; items++) {
		long byte = number_in_base(*items, starts_with(*items, "0x") ? 16 : base);

		if (byte < 0 || byte > UCHAR_MAX)
			return NULL;
		list = joined(list, ":", lasting_format("%02lx", byte));
	}
	return list;
}

const char *value_if_decimal(const char *value)
{
	char **items = split(value, ":");

	return is_spaced_by_bytes(items, 10) && !is_spaced_by_bytes(items, 16) ? in_hex(items, 10) :
										  NULL;
}

const char *value_packed(const char *value)
{
	const char *packed = "";

	for (char **part = split(value, ":"); *part; part++)
		packed = joined(packed, "", *part);
	return packed;
}

/* Commas come from modprobe, which has decimal. */
static int base_meant(const char *value)
{
	char **items = split(value, SEPARATORS);

	if (value_if_decimal(value))
		return 10;
	for (char **item = items; *item; item++)
		if (!starts_with(*item, "0x") &&
		    (number_in_base(*item, 10) < 0 || (**item == '0' && (*item)[1])))
			return 16;
	return !strchr(value, ',') && count_words(items) > 1 && is_spaced_by_bytes(items, 16) &&
	       !is_spaced_by_bytes(items, 10) ? 16 : 10;
}

static struct verdict check_bytes(const char *name, const char *value)
{
	const char *list = in_hex(split(value, SEPARATORS), base_meant(value));
	unsigned char bytes[MOST_BYTES];
	int count = value_bytes(value, bytes);
	struct verdict verdict;

	for (int i = 0; i < count; i++)
		list = joined(i ? list : "", ":", lasting_format("%02x", bytes[i]));
	if (list && value_bytes(list, bytes) < 0)
		list = NULL;
	/* Without its colons, nobody takes it for decimal. */
	if (list && value_if_decimal(list) && strcmp(list, value))
		list = value_packed(list);
	if (count > 0)
		return right(list);

	verdict = wrong(list, "%s takes up to %d bytes of two hex digits, with colons between",
			name, MOST_BYTES);
	verdict.only_form = list && base_meant(value) == 10;
	return verdict;
}

static struct verdict check_angles(const char *name, const char *value)
{
	struct verdict verdict;
	const char *list = "";

	for (char **item = split(value, SEPARATORS); *item; item++) {
		long degrees = number_in_base(*item, 10);

		if (degrees < 0 || degrees > 270 || degrees % 90)
			return wrong(NULL, "%s takes 0, 90, 180 or 270, not '%s'", name, *item);
		list = joined(list, ":", *item);
	}
	if (!strcmp(list, value))
		return right(value);
	verdict = wrong(*list ? list : NULL, "%s takes degrees with colons between", name);
	verdict.only_form = *list;
	return verdict;
}

static struct verdict check_name(const struct parameter *parameter, const char *value)
{
	char *name = lasting_copy(value, strnlen(value, parameter->most));
	char *lower = lasting_format("%s", value);
	const struct linedisp_font *font;

	for (char *c = lower; *c; c++)
		*c = tolower((unsigned char)*c);
	if (!strcmp(parameter->name, "font") && strcmp(value, lower) &&
	    linedisp_builtin_font(lower, &font))
		return wrong(lower, "the font is called %s, not '%s'", lower, value);

	for (char *c = name; *c; c++)
		if (!isalnum((unsigned char)*c) && !strchr(parameter->choices, *c))
			*c = '-';
	if (!strcmp(name, value))
		return right(value);
	return wrong(name, "%s takes up to %ld letters, digits and dashes, not '%s'",
		     parameter->name, parameter->most, value);
}

static bool is_escape(const char *text)
{
	if (*text == 'x')
		return isxdigit((unsigned char)text[1]) && isxdigit((unsigned char)text[2]);
	return *text && strchr("01234567abfnrtv\\'\"", *text);
}

static struct verdict check_text(const char *name, const char *value)
{
	char *text = lasting(4 * strlen(value) + 1), *end = text;
	struct verdict verdict;

	for (const char *c = value; *c; c++) {
		if (*c == '\\' && is_escape(c + 1))
			end += sprintf(end, "\\%c", *++c);
		else if (*c == '\\' || *c == ',' || (unsigned char)*c <= ' ')
			end += sprintf(end, "\\x%02x", *c);
		else
			*end++ = *c;
	}
	if (!strcmp(text, value))
		return right(value);
	verdict = wrong(text, "in %s a space is written \\x20, a comma \\x2c and a backslash \\x5c",
			name);
	verdict.only_form = true;
	return verdict;
}

struct verdict value_check(const struct overlay *overlay, const struct parameter *parameter,
			   const char *value)
{
	const char *name = parameter->name;

	if (parameter->kind == VALUE_FLAG)
		return check_flag(name, value && *value ? value : "1");
	if (!value || !*value)
		return wrong(NULL, "%s needs a value", name);

	switch (parameter->kind) {
	case VALUE_NUMBER:
		return check_number(name, value, parameter->least, parameter->most);
	case VALUE_CHOICE:
		return check_choice(parameter, value);
	case VALUE_BOARD:
		return check_board(overlay, value);
	case VALUE_PIN:
		return check_pin(name, value);
	case VALUE_ADDRESS:
		return check_address(parameter, value);
	case VALUE_BUS:
		if (matches_any(value, "i2c_arm i2c_vc"))
			return wrong(decimal(!strcmp(value, "i2c_arm")), "%s is a label, not a bus",
				     value);
		return check_text(name, value);
	case VALUE_CHANNEL:
		return check_channel(value);
	case VALUE_BYTES:
	case VALUE_ORDER:
		return check_bytes(name, value);
	case VALUE_ANGLES:
		return check_angles(name, value);
	case VALUE_NAME:
		return check_name(parameter, value);
	default:
		return check_text(name, value);
	}
}
