// SPDX-License-Identifier: GPL-2.0-only
/* The text of the attribute `zones`, and whether its zones fit a display. */
#include <linux/ctype.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "zone_list.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

/* Reads @sign and the decimal number after it, which saturates, and steps past them. */
static bool take_number(const char **text, char sign, int *value)
{
	const char *at = *text;

	if (*at++ != sign || !isdigit(*at))
		return false;

	for (*value = 0; isdigit(*at); at++)
		*value = min_t(int, *value * 10 + *at - '0', U16_MAX);
	*text = at;
	return true;
}

static bool take_box(const char **text, bool pixels, struct linedisp_box *box)
{
	*box = (struct linedisp_box){ .height = 1 };
	return take_number(text, '=', &box->width) &&
	       (!pixels || take_number(text, 'x', &box->height)) &&
	       take_number(text, '+', &box->x) &&
	       (!pixels || take_number(text, '+', &box->y)) &&
	       (!**text || isspace(**text));
}

static bool overlap(struct linedisp_box a, struct linedisp_box b)
{
	return a.x < b.x + b.width && b.x < a.x + a.width &&
	       a.y < b.y + b.height && b.y < a.y + a.height;
}

/* Checks the entry after the list's last. */
static int check_entry(const struct linedisp_zone_list *list, struct linedisp_box whole,
		       bool pixels, struct linedisp_refusal *refusal)
{
	const struct linedisp_zone_entry *entry = &list->entries[list->count], *other;

	if (!entry->box.width || !entry->box.height)
		return linedisp_refuse(refusal, "%s has a size of 0", entry->name);
	if (!linedisp_lies_within(entry->box, whole) && pixels)
		return linedisp_refuse(refusal, "%s sticks out of the %dx%d pixels", entry->name,
				       whole.width, whole.height);
	if (!linedisp_lies_within(entry->box, whole))
		return linedisp_refuse(refusal, "%s sticks out of the %d digits", entry->name,
				       whole.width);

	for (other = list->entries; other < entry; other++) {
		if (!strcmp(other->name, entry->name))
			return linedisp_refuse(refusal, "two are named %s", entry->name);
		if (overlap(other->box, entry->box))
			return linedisp_refuse(refusal, "%.64s overlaps %.64s", entry->name,
					       other->name);
	}
	return 0;
}

/* @whole is the size of the display, in @pixels or else in digits. */
int linedisp_parse_zones(struct linedisp_zone_list *list, const char *text,
			 struct linedisp_box whole, bool pixels, struct linedisp_refusal *refusal)
{
	int ret;

	if (!strncmp(text, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)))
		text += strlen(BYTE_ORDER_MARK);

	for (list->count = 0; *(text = skip_spaces(text)); list->count++) {
		struct linedisp_zone_entry *entry = &list->entries[list->count];
		size_t len = linedisp_name_length(text);

		if (list->count == LINEDISP_MAX_ZONES)
			return linedisp_refuse(refusal, "there may be only %d", LINEDISP_MAX_ZONES);
		if (!len || text[len] != '=')
			return linedisp_refuse(refusal, "entry %u must start with NAME=: %s",
					       list->count + 1, LINEDISP_NAME_RULE);

		memcpy(entry->name, text, len);
		entry->name[len] = '\0';
		text += len;
		if (!take_box(&text, pixels, &entry->box))
			return linedisp_refuse(refusal, "write %s=%s, and a space before the next",
					       entry->name,
					       pixels ? "WIDTHxHEIGHT+X+Y" : "DIGITS+FIRST");

		ret = check_entry(list, whole, pixels, refusal);
		if (ret)
			return ret;
	}
	return 0;
}
