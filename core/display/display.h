/* SPDX-License-Identifier: GPL-2.0-only */
/* One display, as the core's own files see it. */
#ifndef LINEDISP_DISPLAY_H
#define LINEDISP_DISPLAY_H

#include <linux/atomic.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/spinlock.h>
#include <linux/uidgid.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../backend/gpio.h"
#include "../linedisp.h"
#include "../output/render.h"
#include "../output/zone_list.h"

enum linedisp_state {
	LINEDISP_PAUSED,
	LINEDISP_RUNNING,
	LINEDISP_GONE,
};

/* The settings that LED triggers change, in any context. */
struct linedisp_light {
	unsigned int brightness;	/* 0 is dark */
	unsigned int steady;		/* the same, but for the dark phases of an LED trigger */
	unsigned int blink_mhz;		/* the whole display's rate in millihertz, or 0 */
	bool trigger_blinks;		/* an LED trigger set that rate, and so ends it */
	u32 indicators;			/* the lone LEDs that are lit whatever the text */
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

/* Whether the hardware can be reached. Times are in milliseconds. */
struct linedisp_outage {
	unsigned int backoff_ms;	/* the last pause between two tries; 0 while all is well */
	u64 retry_at;
	int error;			/* of the last try */
	bool flapping;			/* the log says that it comes and goes, and nothing since */
	u64 stable_at;			/* when to log how that has ended, unless it goes on */

	struct ratelimit_state log_limit;	/* tells a loose wire from a few outages */
};

/* One display's share of its wire. */
struct linedisp_throttle {
	struct list_head node;
	const void *wire;	/* the same for all displays on one bus; or NULL */
	ktime_t wire_free_at;	/* when the frames so far are down to their share of the wire */
	ktime_t next_frame_at;	/* at the earliest */
	ktime_t full_time;	/* what the last full update was charged */
	ktime_t last_time;	/* and the last frame of any kind */
};

/* Requests are numbered. A writer waits until @tried or @shown reaches its own number. */
struct linedisp_worker {
	struct work_struct work;
	struct hrtimer timer;
	wait_queue_head_t wait;
	unsigned int resync_ms;
	atomic64_t tried;
	atomic64_t shown;

	spinlock_t lock; /* covers this group */
	enum linedisp_state state;
	struct linedisp_light light;
	u64 requested;
	unsigned int flags; /* of the requests since the last update began */

	struct mutex wire_lock; /* keeps the work and the reading of keys apart on the wire */

	/* Only the work changes the rest, or whoever has stopped it. */
	struct linedisp_frame frame;
	unsigned long alert_events; /* alerts queued and ended, as of the frame */
	bool alerts_changed; /* since user space was last told */
	bool has_news; /* of that, or of any zone */
	u64 due_at; /* when the frame next changes by itself */
	ktime_t timer_at;
	u64 resynced_at;
	u64 verify_at; /* when a resync repeats a change that no chip has confirmed */
	u32 frame_hash; /* tells such a change */
	u64 blink_epoch;
	unsigned int blink_mhz;
	struct linedisp_throttle throttle;
	struct linedisp_outage outage;
	struct linedisp_stats stats;
};

/* A frame that is arriving in `pixels`. */
struct linedisp_upload {
	u8 *pixels;			/* room for it, from the first one on */
	size_t size;			/* of that room */
	size_t len;			/* how much has arrived */
	const struct file *writer;	/* the open file that sends it; only ever compared */
};

/* A zone's pollable attributes as of the last frame, and whether user space has yet to be told. */
struct linedisp_news {
	unsigned int rounds;
	unsigned int lines;
	bool covered;
	bool rounds_changed;
	bool covered_changed;
};

/*
 * What a device node writes to: a named part of a display, or the whole of it. Open
 * files keep it by references to @dev, and a part keeps its display likewise.
 */
struct linedisp_zone {
	struct device *dev;
	struct linedisp *display;
	char name[LINEDISP_MAX_NAME + 1];	/* empty for the whole */
	kgid_t group;				/* that may use it from the start */

	/* The display's lock covers the rest. */
	bool gone;
	struct linedisp_layer *layer;
	struct linedisp_font_file *font_file;	/* where its font is from, or NULL */
	bool font_chosen;			/* since the start, so a late file is not wanted */
	u16 hex[2];				/* the last values of hex0 and hex1 */
	struct linedisp_upload upload;
	struct linedisp_news news;
};

/* One display. Open files keep it, by references to @dev, after its hardware has gone. */
struct linedisp {
	struct device dev;
	struct linedisp_shape shape;		/* a copy that outlives @hw */
	struct linedisp_worker worker;
	struct ratelimit_state log_limit;	/* for the lines that its users can cause */
	bool retain;				/* it stays lit through shutdown */

	/* These are only for the worker, and for what is removed with @dev. */
	struct linedisp_hw *hw;
	struct linedisp_pins *pins;	/* or NULL */
	const char *label;		/* or NULL */
	struct list_head labelled;	/* among the displays that have one */
	struct linedisp_leds *leds;	/* the LED devices that follow the brightness */
	/* Tells them a new one, with the worker's lock held; NULL without them. */
	void (*follow)(struct linedisp *display, bool by_trigger);

	struct mutex fb_lock;	/* covers @fb, and comes before @lock */
	struct fb_info *fb;

	/* A change of the zones or the rotation holds this too. It comes before @lock. */
	struct mutex zones_lock;

	/* Covers the rest. It is never held across the wire or a copy from user space. */
	struct mutex lock;
	struct linedisp_output output;
	struct linedisp_zone whole;
	struct linedisp_zone *zones[LINEDISP_MAX_ZONES];
	unsigned int num_zones;
	struct linedisp_raw raw;		/* what stands in for the output's frame */
	bool raw_is_open;
};

static inline struct linedisp *to_linedisp(struct device *dev)
{
	return container_of(dev, struct linedisp, dev);
}

/* For the device of a display or of a zone. */
static inline struct linedisp_zone *to_zone(const struct device *dev)
{
	return dev_get_drvdata(dev);
}

/* What to tell the user after a failed update. */
static inline const char *linedisp_advice(const struct linedisp *display)
{
	if (display->pins && display->pins->trouble[0])
		return display->pins->trouble;
	return display->hw->advice;
}

/* Each display has its own limit, so that a flood on one hides nothing about another. */
static inline bool linedisp_may_log(struct linedisp *display)
{
	return __ratelimit(&display->log_limit);
}

static inline bool linedisp_is_gone(struct linedisp *display)
{
	return READ_ONCE(display->worker.state) == LINEDISP_GONE;
}

static inline bool linedisp_zone_is_gone(struct linedisp_zone *zone)
{
	return READ_ONCE(zone->gone) || linedisp_is_gone(zone->display);
}

/* request.c */
int linedisp_workers_init(void);
void linedisp_workers_exit(void);

u64 linedisp_request(struct linedisp *display, unsigned int flags);

/* These wait, killably, and no longer than @zone is there. */
int linedisp_show(struct linedisp_zone *zone, long timeout);
int linedisp_show_freezably(struct linedisp_zone *zone);
int linedisp_show_setting(struct linedisp_zone *zone);
int linedisp_await_alert(struct linedisp_zone *zone, unsigned long number);

/* notify.c */
void linedisp_note_changes(struct linedisp *display);
void linedisp_notify_changes(struct linedisp *display);

/* worker.c */
void linedisp_worker_init(struct linedisp *display);
int linedisp_worker_first_frame(struct linedisp *display);
void linedisp_worker_start(struct linedisp *display);
void linedisp_worker_stop(struct linedisp *display, enum linedisp_state state);
void linedisp_worker_leave_lit(struct linedisp *display);

/* A period in milliseconds times its rate in millihertz. */
#define LINEDISP_MS_MHZ		1000000U

/* light.c, whose setters work in any context, and don't wait */
struct linedisp_light linedisp_get_light(struct linedisp *display);
void linedisp_set_level(struct linedisp *display, unsigned int brightness, bool by_trigger);
void linedisp_set_blink(struct linedisp *display, unsigned int millihertz, bool by_trigger);
void linedisp_end_trigger_blink(struct linedisp *display);
void linedisp_set_indicator(struct linedisp *display, unsigned int index, bool lit);

unsigned int linedisp_chip_blink_ms(struct linedisp *display, unsigned int millihertz);
u64 linedisp_light_frame(struct linedisp *display, const struct linedisp_light *light, u64 now);

/* outage.c */
void linedisp_outage_init(struct linedisp_outage *outage);
void linedisp_note_outcome(struct linedisp *display, int error, u64 now);
u64 linedisp_log_stable(struct linedisp *display, u64 now);
bool linedisp_is_unreachable(struct linedisp *display);

/* throttle.c */
void linedisp_throttle_add(struct linedisp_throttle *throttle, const void *wire,
			   ktime_t first_time);
void linedisp_throttle_remove(struct linedisp_throttle *throttle);
bool linedisp_throttle_is_stall(const struct linedisp_throttle *throttle, ktime_t time);
void linedisp_throttle_charge(struct linedisp_throttle *throttle, ktime_t start, ktime_t end,
			      bool full);

#endif
