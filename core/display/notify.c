// SPDX-License-Identifier: GPL-2.0-only
/* Telling those who poll an attribute what a frame has changed, once it has been sent. */
#include <linux/sysfs.h>

#include "display.h"

static inline bool note_zone(const struct linedisp_output *output, struct linedisp_zone *zone)
{
	bool covered = linedisp_is_covered(output, zone->layer);
	unsigned int rounds = linedisp_layer_rounds(zone->layer);
	struct linedisp_news *news = &zone->news;
	/* Whoever waits for a round must also learn that another line has replaced theirs. */
	bool counted = rounds != news->rounds || (!rounds && zone->layer->lines != news->lines);

	news->lines = zone->layer->lines;
	if (!counted && covered == news->covered)
		return false;

	news->rounds_changed |= counted;
	news->covered_changed |= covered != news->covered;
	news->rounds = rounds;
	news->covered = covered;
	return true;
}

/* With the display's lock held, as the frame is rendered. */
void linedisp_note_changes(struct linedisp *display)
{
	const struct linedisp_alerts *alerts = &display->output.alerts;
	unsigned long events = 2 * alerts->ended + alerts->queue.count;
	struct linedisp_worker *worker = &display->worker;
	unsigned int i;

	if (events != worker->alert_events) {
		worker->alert_events = events;
		worker->alerts_changed = true;
		worker->has_news = true;
	}

	if (note_zone(&display->output, &display->whole))
		worker->has_news = true;
	for (i = 0; i < display->num_zones; i++)
		worker->has_news |= note_zone(&display->output, display->zones[i]);
}

static void notify_zone(struct linedisp_zone *zone)
{
	if (zone->news.rounds_changed)
		sysfs_notify(&zone->dev->kobj, NULL, "scroll_rounds");
	if (zone->news.covered_changed)
		sysfs_notify(&zone->dev->kobj, NULL, "covered");
	zone->news.rounds_changed = false;
	zone->news.covered_changed = false;
}

void linedisp_notify_changes(struct linedisp *display)
{
	struct linedisp_worker *worker = &display->worker;
	unsigned int i;

	if (worker->alerts_changed)
		sysfs_notify(&display->dev.kobj, NULL, "alerts");
	worker->alerts_changed = false;
	worker->has_news = false;

	guard(mutex)(&display->lock);
	notify_zone(&display->whole);
	for (i = 0; i < display->num_zones; i++)
		notify_zone(display->zones[i]);
}
