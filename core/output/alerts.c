// SPDX-License-Identifier: GPL-2.0-only
/* A display's queue of alerts, and how long the first of them stays. */
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "alerts.h"

/* An alert's clock starts when it is drawn, a little before the wire has delivered it. */
#define DELIVERY_MS	20

/* Makes sure that @count more can be added. Returns 0, -ENOBUFS or -ENOMEM. */
int linedisp_alerts_reserve(struct linedisp_alerts *alerts, unsigned int count)
{
	if (alerts->queue.count + count > LINEDISP_MAX_ALERTS)
		return -ENOBUFS;

	if (!alerts->layer)
		alerts->layer = linedisp_layer_alloc();
	return alerts->layer ? 0 : -ENOMEM;
}

static void start_first(struct linedisp_alerts *alerts)
{
	struct linedisp_alert *first = alerts->queue.first;

	linedisp_layer_take_text(alerts->layer, &first->text);
	alerts->left_ms = first->seconds * MSEC_PER_SEC + DELIVERY_MS;
	alerts->timed_at = LINEDISP_NEVER;
}

/* Empties @list. If there were none before, the layer is yet to be placed. */
void linedisp_alerts_add(struct linedisp_alerts *alerts, struct linedisp_alert_list *list)
{
	bool is_first = !alerts->queue.count;

	linedisp_alert_move_all(&alerts->queue, list);
	if (is_first)
		start_first(alerts);
}

void linedisp_alerts_end_all(struct linedisp_alerts *alerts)
{
	alerts->ended += alerts->queue.count;
	linedisp_alert_drop_all(&alerts->queue);
	linedisp_layer_free(alerts->layer);
	alerts->layer = NULL;
}

/* An alert looks like the text of the @whole display, but always scrolls until it has been seen. */
void linedisp_alerts_imitate(struct linedisp_alerts *alerts, const struct linedisp_layer *whole)
{
	struct linedisp_layer *layer = alerts->layer;

	linedisp_layer_copy_settings(layer, whole);
	layer->fills = true;
	layer->scroll.mode = LINEDISP_SCROLL_LOOP;
	if (!layer->scroll.step_ms)
		layer->scroll.step_ms = LINEDISP_DEFAULT_STEP_MS;
}

/* The time until it is next drawn does not count. */
void linedisp_alerts_hold(struct linedisp_alerts *alerts)
{
	alerts->timed_at = LINEDISP_NEVER;
	if (alerts->layer)
		linedisp_layer_hold(alerts->layer);
}

/* Returns whether the first has ended. The layer of any next one is then yet to be placed. */
bool linedisp_alerts_advance(struct linedisp_alerts *alerts, u64 now)
{
	if (alerts->timed_at == LINEDISP_NEVER)
		return false;

	alerts->left_ms -= min(alerts->left_ms, now - alerts->timed_at);
	alerts->timed_at = now;
	if (alerts->left_ms || !linedisp_layer_rounds(alerts->layer))
		return false;

	linedisp_alert_drop_first(&alerts->queue);
	alerts->ended++;
	if (alerts->queue.count)
		start_first(alerts);
	else
		linedisp_alerts_end_all(alerts);
	return true;
}

/* When its time is up, now that it has been drawn. After that, a step of its scroll ends it. */
u64 linedisp_alerts_due(struct linedisp_alerts *alerts, u64 now)
{
	alerts->timed_at = min(alerts->timed_at, now);
	if (!alerts->left_ms && !linedisp_layer_rounds(alerts->layer))
		return LINEDISP_NEVER;
	return alerts->timed_at + alerts->left_ms;
}
