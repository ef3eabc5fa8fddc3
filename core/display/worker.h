/* SPDX-License-Identifier: GPL-2.0-only */
/* The one worker of each display, which renders frames and owns the wire. */
#ifndef LINEDISP_WORKER_H
#define LINEDISP_WORKER_H

#include <linux/bits.h>
#include <linux/hrtimer.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../frame.h"
#include "outage.h"
#include "pace.h"

struct linedisp;

enum linedisp_state {
	LINEDISP_PAUSED,
	LINEDISP_RUNNING,
	LINEDISP_GONE,
};

/**
 * struct linedisp_light - the settings that LED triggers change, in any context
 * @brightness: 0 is dark
 * @blink_mhz: the whole display's rate in millihertz, or 0
 * @trigger_blinks: an LED trigger set that rate, so it ends with the trigger
 * @indicators: the lone LEDs that are lit whatever the text
 */
struct linedisp_light {
	unsigned int brightness;
	unsigned int blink_mhz;
	bool trigger_blinks;
	u32 indicators;
};

/* A ticket with none of these waits for the display's rest to end. */
#define LINEDISP_ASKED_NOW	BIT(0)
#define LINEDISP_ASKED_TO_TRY	BIT(1)	/* even in an outage */
#define LINEDISP_ASKED_IN_FULL	BIT(2)

struct linedisp_stats {
	unsigned long wakeups;
	unsigned long frames;
	unsigned long resyncs;
	unsigned long retries;
	unsigned long errors;
};

/* Each change draws a ticket, by which its writer learns what became of it. */
struct linedisp_worker {
	struct work_struct work;
	struct hrtimer timer;
	wait_queue_head_t wait;
	unsigned int resync_ms;

	spinlock_t lock; /* covers this group */
	enum linedisp_state state;
	struct linedisp_light light;
	u64 last_drawn;
	u64 last_tried;
	u64 last_shown;
	unsigned int asked;

	struct mutex wire_lock; /* covers the wire and this group; precedes the display's lock */
	bool brisk; /* the last frame went well, and even a full one is quick */
	struct linedisp_frame frame;
	u64 due_at;
	ktime_t timer_at;
	u64 resynced_at;
	ktime_t resync_took;
	u64 blink_epoch;
	unsigned int blink_mhz;
	struct linedisp_pace pace;
	struct linedisp_outage outage;
	struct linedisp_stats stats;
};

int linedisp_workers_init(void);
void linedisp_workers_exit(void);

void linedisp_worker_init(struct linedisp *display);
int linedisp_worker_first_frame(struct linedisp *display);
void linedisp_worker_start(struct linedisp *display);
void linedisp_worker_stop(struct linedisp *display, enum linedisp_state state);

u64 linedisp_draw_ticket(struct linedisp_worker *worker, unsigned int asked);

/* After a change: show it in its turn; at once; wait for new contents; or for a new setting. */
void linedisp_nudge(struct linedisp *display);
void linedisp_kick(struct linedisp *display);
int linedisp_show(struct linedisp *display, long timeout);
int linedisp_show_freezably(struct linedisp *display);
bool linedisp_show_directly(struct linedisp *display);
int linedisp_settle(struct linedisp *display);

bool linedisp_is_gone(struct linedisp *display);

#endif
