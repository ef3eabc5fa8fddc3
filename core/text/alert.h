/* SPDX-License-Identifier: GPL-2.0-only */
/* Alerts: lines that wait their turn, first in a write's draft and then in a display's queue. */
#ifndef LINEDISP_ALERT_H
#define LINEDISP_ALERT_H

#include <linux/types.h>

#include "text.h"

#define LINEDISP_MAX_ALERTS		32
#define LINEDISP_MAX_ALERT_SECONDS	3600

struct linedisp_alert {
	struct linedisp_alert *next;
	struct linedisp_text text;	/* with the room to be decoded for any font */
	unsigned int seconds;
};

/* It starts as zeros. */
struct linedisp_alert_list {
	struct linedisp_alert *first;
	unsigned int count;
};

int linedisp_alert_add(struct linedisp_alert_list *list, const struct linedisp_text *text,
		       unsigned int seconds);
void linedisp_alert_move_all(struct linedisp_alert_list *to, struct linedisp_alert_list *from);
void linedisp_alert_drop_first(struct linedisp_alert_list *list);

static inline void linedisp_alert_drop_all(struct linedisp_alert_list *list)
{
	while (list->count)
		linedisp_alert_drop_first(list);
}

#endif
