/* SPDX-License-Identifier: GPL-2.0-only */
/* Times in which the hardware can't be reached: when to try again, and what to log. */
#ifndef LINEDISP_OUTAGE_H
#define LINEDISP_OUTAGE_H

#include <linux/ratelimit.h>
#include <linux/types.h>

struct linedisp;

/**
 * struct linedisp_outage - whether the hardware can be reached; times are in milliseconds
 * @backoff_ms: the last pause between two tries; 0 while all is well
 * @retry_at: when to try next
 * @error: why the last try failed
 * @flapping: the log says that it comes and goes, and nothing since
 * @calm_at: when to log how that has ended, unless it goes on
 * @log_limit: tells a loose wire from a few outages
 */
struct linedisp_outage {
	unsigned int backoff_ms;
	u64 retry_at;
	int error;
	bool flapping;
	u64 calm_at;
	struct ratelimit_state log_limit;
};

void linedisp_outage_init(struct linedisp_outage *outage);
void linedisp_note_outcome(struct linedisp *display, int error, u64 now);
u64 linedisp_log_calm(struct linedisp *display, u64 now);
bool linedisp_is_unreachable(struct linedisp *display);

#endif
