/* SPDX-License-Identifier: GPL-2.0-only */
/* The description of a board and of the lines it is soldered to. */
#ifndef SIM_WIRING_H
#define SIM_WIRING_H

#include <linux/types.h>

#define WIRING_MAX_LIST 32

/* A key that wasn't given has a count of 0, and 0 as its first item. */
struct number_list {
	unsigned int count;
	u8 item[WIRING_MAX_LIST];
};

struct wiring {
	const char *board, *common, *resistors;
	struct number_list wr, data, cs, clk, panels, pmos, older;
	struct number_list segments, digits, sr_data, sr_clock, sr_latch;
	struct number_list num_digits, num_segments, digit_order;
	struct number_list invert_segments, invert_digits, sr_digits_first;
	struct number_list dio, stb, din, capacitor_nf, floating;
	u64 lines;
};

/* The strings in @wiring point into @text, which is cut up. */
int wiring_parse(struct wiring *wiring, char *text);

static inline unsigned int number_or(const struct number_list *list, unsigned int fallback)
{
	return list->count ? list->item[0] : fallback;
}

#endif
