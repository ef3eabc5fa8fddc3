/* SPDX-License-Identifier: GPL-2.0-only */
/* What a display's worker keeps, for the files that do its steps. */
#ifndef LINEDISP_WORKER_STATE_H
#define LINEDISP_WORKER_STATE_H

#include <linux/bits.h>
#include <linux/hrtimer.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/spinlock.h>
#include <linux/types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../frame.h"
#include "throttle.h"

enum linedisp_state {
	LINEDISP_PAUSED,
	LINEDISP_RUNNING,
	LINEDISP_GONE,
};

/**
 * struct linedisp_light - the settings that LED triggers change, in any context
 * @brightness: 0 is dark
 * @steady: the same, but for the times in which an LED trigger has it dark
 * @blink_mhz: the whole display's rate in millihertz, or 0
 * @trigger_blinks: an LED trigger set that rate, so it ends with the trigger
 * @indicators: the lone LEDs that are lit whatever the text
 */
struct linedisp_light {
	unsigned int brightness;
	unsigned int steady;
	unsigned int blink_mhz;
	bool trigger_blinks;
	u32 indicators;
};

/* A request with none of these is throttled, like animation. */
#define LINEDISP_REQ_NOW	BIT(0)
#define LINEDISP_REQ_RETRY	BIT(1)	/* try the wire even in an outage */
#define LINEDISP_REQ_FULL	BIT(2)	/* send the set-up and the whole frame */

struct linedisp_stats {
	unsigned long wakeups;
	unsigned long frames;
	unsigned long resyncs;
	unsigned long retries;
	unsigned long errors;
};

/**
 * struct linedisp_outage - whether the hardware can be reached; times are in milliseconds
 * @backoff_ms: the last pause between two tries; 0 while all is well
 * @retry_at: when to try next
 * @error: why the last try failed
 * @flapping: the log says that it comes and goes, and nothing since
 * @stable_at: when to log how that has ended, unless it goes on
 * @log_limit: tells a loose wire from a few outages
 */
struct linedisp_outage {
	unsigned int backoff_ms;
	u64 retry_at;
	int error;
	bool flapping;
	u64 stable_at;
	struct ratelimit_state log_limit;
};

/* Requests are numbered. A writer waits until @tried or @shown reaches its own number. */
struct linedisp_worker {
	struct work_struct work;
	struct hrtimer timer;
	wait_queue_head_t wait;
	unsigned int resync_ms;

	spinlock_t lock; /* covers this group */
	enum linedisp_state state;
	struct linedisp_light light;
	u64 requested;
	u64 tried;
	u64 shown;
	unsigned int flags; /* of the requests since the last update began */

	struct mutex wire_lock; /* keeps the work and the reading of keys apart on the wire */

	/* Only the work changes the rest, or whoever has stopped it. */
	struct linedisp_frame frame;
	unsigned int rounds; /* the message's, as of the frame */
	unsigned int rounds_notified;
	u64 due_at; /* when the frame next changes by itself */
	ktime_t timer_at;
	u64 resynced_at;
	u64 blink_epoch;
	unsigned int blink_mhz;
	struct linedisp_throttle throttle;
	struct linedisp_outage outage;
	struct linedisp_stats stats;
};

#endif
