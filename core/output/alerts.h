/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's queue of alerts, and how long the first of them stays. */
#ifndef LINEDISP_ALERTS_H
#define LINEDISP_ALERTS_H

#include <linux/types.h>

#include "../layer/layer.h"

/* It starts as zeros. */
struct linedisp_alerts {
	struct linedisp_alert_list queue;
	struct linedisp_layer *layer;	/* has the first one's text; NULL without any */
	unsigned long ended;		/* how many have, so far */
	u64 left_ms;			/* of the first one's time */
	u64 timed_at;			/* when that was so; LINEDISP_NEVER until it is drawn */
};

int linedisp_alerts_reserve(struct linedisp_alerts *alerts, unsigned int count);
void linedisp_alerts_add(struct linedisp_alerts *alerts, struct linedisp_alert_list *list);
void linedisp_alerts_end_all(struct linedisp_alerts *alerts);
void linedisp_alerts_imitate(struct linedisp_alerts *alerts, const struct linedisp_layer *whole);

void linedisp_alerts_hold(struct linedisp_alerts *alerts);
bool linedisp_alerts_advance(struct linedisp_alerts *alerts, u64 now);
u64 linedisp_alerts_due(struct linedisp_alerts *alerts, u64 now);

#endif
