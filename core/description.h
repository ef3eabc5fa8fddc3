/* SPDX-License-Identifier: GPL-2.0-only */
/* A wiring as a user gives it for board=custom, before any check. */
#ifndef LINEDISP_DESCRIPTION_H
#define LINEDISP_DESCRIPTION_H

#include <linux/limits.h>
#include <linux/types.h>

/* The value of a number that was not given. */
#define LINEDISP_UNSET		UINT_MAX

#define LINEDISP_MAX_LIST	64

enum linedisp_list_kind {
	LINEDISP_DIGIT_BITS,
	LINEDISP_SEGMENT_BITS,
	LINEDISP_LED_BITS,
	LINEDISP_COLUMN_BITS,
	LINEDISP_ROW_BITS,
	LINEDISP_COLOR_BITS,
	LINEDISP_LISTS
};

/* One that was not given is empty. */
struct linedisp_list {
	u16 item[LINEDISP_MAX_LIST];
	unsigned int count;
};

struct linedisp_description {
	struct linedisp_list lists[LINEDISP_LISTS];
	unsigned int colon_after;
	unsigned int colon_bit;
};

#endif
