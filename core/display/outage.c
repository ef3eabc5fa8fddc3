// SPDX-License-Identifier: GPL-2.0-only
/*
 * Times in which the hardware can't be reached: when to try again, and what to
 * log. The last line in the log is always true, however loose the wire.
 */
#include <linux/sysfs.h>

#include "display.h"

#define FIRST_BACKOFF_MS	100U
#define LAST_BACKOFF_MS		5000U
#define STABLE_MS			2000

void linedisp_outage_init(struct linedisp_outage *outage)
{
	ratelimit_default_init(&outage->log_limit);
	ratelimit_set_flags(&outage->log_limit, RATELIMIT_MSG_ON_RELEASE);
}

bool linedisp_is_unreachable(struct linedisp *display)
{
	return READ_ONCE(display->worker.outage.backoff_ms);
}

static void log_unreachable(struct linedisp *display, const char *how)
{
	dev_warn(display->dev.parent, "%s is unreachable%s (%pe): %s\n", dev_name(&display->dev),
		 how, ERR_PTR(display->worker.outage.error), linedisp_advice(display));
}

static void log_status(struct linedisp *display)
{
	if (linedisp_is_unreachable(display))
		log_unreachable(display, "");
	else
		dev_info(display->dev.parent, "%s is back\n", dev_name(&display->dev));
}

static void note_change(struct linedisp *display, u64 now)
{
	struct linedisp_outage *outage = &display->worker.outage;

	outage->stable_at = now + STABLE_MS;
	if (outage->flapping)
		return;

	outage->flapping = linedisp_is_unreachable(display) && !__ratelimit(&outage->log_limit);
	if (outage->flapping)
		log_unreachable(display, " on and off");
	else
		log_status(display);
}

/* After each try to send a frame. */
void linedisp_note_outcome(struct linedisp *display, int error, u64 now)
{
	struct linedisp_outage *outage = &display->worker.outage;
	unsigned int last_ms = outage->backoff_ms;

	WRITE_ONCE(outage->backoff_ms,
		   error ? clamp(2 * last_ms, FIRST_BACKOFF_MS, LAST_BACKOFF_MS) : 0);
	outage->retry_at = now + outage->backoff_ms;
	outage->error = error;
	if (!last_ms == !error)
		return;

	note_change(display, now);
	sysfs_notify(&display->dev.kobj, NULL, "status");
}

/* Logs the state in which a loose wire has stayed. Returns when to call again. */
u64 linedisp_log_stable(struct linedisp *display, u64 now)
{
	struct linedisp_outage *outage = &display->worker.outage;

	if (outage->flapping && now >= outage->stable_at) {
		outage->flapping = false;
		log_status(display);
	}
	return outage->flapping ? outage->stable_at : LINEDISP_NEVER;
}
