// SPDX-License-Identifier: GPL-2.0-only
/* Parses "board=sure-3216 wr=11 data=10 cs=8 clk=7". */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/printk.h>
#include <linux/string.h>

#include "wires.h"
#include "wiring.h"

enum key_kind { WORD, NUMBERS, LINES };

#define KEY(name, kind) { #name, offsetof(struct wiring, name), kind }

static const struct wiring_key {
	const char *name;
	size_t offset;
	enum key_kind kind;
} keys[] = {
	KEY(board, WORD), KEY(common, WORD), KEY(resistors, WORD),
	KEY(wr, LINES), KEY(data, LINES), KEY(cs, LINES), KEY(clk, LINES),
	KEY(segments, LINES), KEY(digits, LINES),
	KEY(sr_data, LINES), KEY(sr_clock, LINES), KEY(sr_latch, LINES),
	KEY(panels, NUMBERS), KEY(pmos, NUMBERS), KEY(older, NUMBERS),
	KEY(num_digits, NUMBERS), KEY(num_segments, NUMBERS), KEY(digit_order, NUMBERS),
	KEY(invert_segments, NUMBERS), KEY(invert_digits, NUMBERS), KEY(sr_digits_first, NUMBERS),
	KEY(dio, LINES), KEY(stb, LINES), KEY(din, LINES),
	KEY(capacitor_nf, NUMBERS), KEY(floating, NUMBERS),
};

static int parse_numbers(struct number_list *list, char *text)
{
	char *item;

	while ((item = strsep(&text, ","))) {
		if (list->count == WIRING_MAX_LIST || kstrtou8(item, 10, &list->item[list->count]))
			return -EINVAL;
		list->count++;
	}
	return 0;
}

static int take_lines(struct wiring *wiring, const struct number_list *list)
{
	unsigned int i;

	for (i = 0; i < list->count; i++) {
		if (list->item[i] >= WIRES_COUNT || wiring->lines & BIT_ULL(list->item[i]))
			return -EINVAL;
		wiring->lines |= BIT_ULL(list->item[i]);
	}
	return 0;
}

static int parse_value(struct wiring *wiring, const struct wiring_key *key, char *value)
{
	void *member = (char *)wiring + key->offset;

	if (key->kind == WORD) {
		*(const char **)member = value;
		return 0;
	}
	if (parse_numbers(member, value))
		return -EINVAL;
	return key->kind == LINES ? take_lines(wiring, member) : 0;
}

static int parse_pair(struct wiring *wiring, char *pair)
{
	const char *name = strsep(&pair, "=");
	unsigned int i;

	for (i = 0; pair && i < ARRAY_SIZE(keys); i++)
		if (!strcmp(name, keys[i].name) && !parse_value(wiring, &keys[i], pair))
			return 0;

	pr_err("'%s' is unknown, or its value is bad or a line in use: see sim/gpio/README.md\n",
	       name);
	return -EINVAL;
}

int wiring_parse(struct wiring *wiring, char *text)
{
	char *pair;

	*wiring = (struct wiring){ .board = "", .common = "cathode", .resistors = "segments" };
	while ((pair = strsep(&text, " \t\n")))
		if (*pair && parse_pair(wiring, pair))
			return -EINVAL;
	return 0;
}
