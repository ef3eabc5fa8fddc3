/* SPDX-License-Identifier: GPL-2.0-only */
/* The text of the attribute `zones`, and whether its zones fit a display. */
#ifndef LINEDISP_ZONE_LIST_H
#define LINEDISP_ZONE_LIST_H

#include <linux/types.h>

#include "../layer/pen.h"
#include "../refusal.h"
#include "../text/parse.h"

#define LINEDISP_MAX_ZONES	8

struct linedisp_zone_entry {
	char name[LINEDISP_MAX_NAME + 1];
	struct linedisp_box box;
};

struct linedisp_zone_list {
	struct linedisp_zone_entry entries[LINEDISP_MAX_ZONES];
	unsigned int count;
};

int linedisp_parse_zones(struct linedisp_zone_list *list, const char *text,
			 struct linedisp_box whole, bool pixels, struct linedisp_refusal *refusal);

static inline bool linedisp_lies_within(struct linedisp_box box, struct linedisp_box whole)
{
	return box.x + box.width <= whole.width && box.y + box.height <= whole.height;
}

#endif
