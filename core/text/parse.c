// SPDX-License-Identifier: GPL-2.0-only
/* The values that users give in sysfs and as parameters. */
#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "parse.h"

#define SLOWEST_BLINK_MHZ	100
#define FASTEST_BLINK_MHZ	10000

/* Of the name that @text starts with; 0 if there is none, or it is too long. */
size_t linedisp_name_length(const char *text)
{
	size_t len = 0;

	while (isascii(text[len]) && (isalnum(text[len]) || text[len] == '-'))
		len++;
	return len > LINEDISP_MAX_NAME ? 0 : len;
}

bool linedisp_at_end(const char *text)
{
	return !*skip_spaces(text);
}

/* Reads a number that stands between spaces, and steps past it. */
int linedisp_parse_word(const char **text, unsigned int base, u32 most, u32 *value)
{
	const char *at = skip_spaces(*text);
	char word[16];
	size_t len;

	for (len = 0; at[len] && !isspace(at[len]); len++) {
		if (len == sizeof(word) - 1)
			return -EINVAL;
		word[len] = at[len];
	}
	word[len] = '\0';

	*text = at + len;
	return kstrtou32(word, base, value) || *value > most ? -EINVAL : 0;
}

/* Fills every cell of @patch; those after the last word are blank. */
int linedisp_parse_segments(struct linedisp_patch *patch, const struct linedisp_grid *grid,
			    const char *text)
{
	unsigned int place;

	for (place = 0; place < grid->cells; place++) {
		u32 pattern = 0;

		if ((!place || !linedisp_at_end(text)) &&
		    linedisp_parse_word(&text, 16, 2 * grid->point_bit - 1, &pattern))
			return -EINVAL;
		linedisp_patch_set(patch, place, linedisp_pattern_cell(pattern, grid->point_bit));
	}
	return linedisp_at_end(text) ? 0 : -EINVAL;
}

/* Takes hertz as a decimal fraction. Digits past the third decimal only count towards the range. */
int linedisp_parse_blink_rate(const char *text, unsigned int *millihertz)
{
	unsigned int rate = 0, unit = LINEDISP_MHZ_PER_HZ;
	bool digits = false, excess = false;

	for (text = skip_spaces(text); isdigit(*text) && rate <= FASTEST_BLINK_MHZ; text++) {
		rate = rate * 10 + (*text - '0') * unit;
		digits = true;
	}
	if (*text == '.') {
		for (text++; isdigit(*text); text++) {
			unit /= 10;
			rate += (*text - '0') * unit;
			excess |= !unit && *text != '0';
			digits = true;
		}
	}

	if (!digits || !linedisp_at_end(text) || rate + excess > FASTEST_BLINK_MHZ ||
	    ((rate || excess) && rate < SLOWEST_BLINK_MHZ))
		return -EINVAL;

	*millihertz = rate;
	return 0;
}

/* Reads decimal numbers with colons between. Returns how many, at most @most; or -EINVAL. */
int linedisp_parse_list(const char *text, u32 *values, unsigned int most)
{
	unsigned int count = 0;

	do {
		const char *start = text;
		u32 value = 0;

		while (isdigit(*text) && value <= U16_MAX)
			value = value * 10 + *text++ - '0';
		if (text == start || value > U16_MAX || count == most || (*text && *text != ':'))
			return -EINVAL;
		values[count++] = value;
	} while (*text++);

	return count;
}

/* Whether @order holds each of 0 to @count - 1 once. @count is at most 64. */
bool linedisp_is_permutation(const u8 *order, unsigned int count)
{
	unsigned int i;
	u64 seen = 0;

	for (i = 0; i < count; i++) {
		if (order[i] >= count || seen & BIT_ULL(order[i]))
			return false;
		seen |= BIT_ULL(order[i]);
	}
	return true;
}
