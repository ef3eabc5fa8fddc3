// SPDX-License-Identifier: GPL-2.0-only
/*
 * The one worker of each display. In each update it renders the frame, hands it
 * to the back end, recovers from faults, and sets a timer for the next change.
 */
#include <linux/export.h>
#include <linux/jhash.h>
#include <linux/poll.h>
#include <linux/string.h>

#include "display.h"

#define DEFAULT_RESYNC_MS	5000
#define RETRIES			3

/* Within a second of a change, with time left for a late start and the update itself. */
#define VERIFY_MS		900

/* One run of the worker. */
struct update {
	u64 seq;			/* the last request that it answers */
	unsigned int flags;		/* what those requests asked for */
	struct linedisp_light light;	/* as it began */
	ktime_t start;
	u64 now;			/* the same in milliseconds */
	bool throttled;			/* too early for animation or a resync, not for writers */
};

static u64 now_ms(void)
{
	return ktime_to_ms(ktime_get());
}

/* Whoever is asked what is lit needs it to stand still, at full light. */
static u64 render_raw(struct linedisp *display, const struct linedisp_light *light)
{
	struct linedisp_frame *frame = &display->worker.frame;

	linedisp_output_hold(&display->output);
	memset(frame->levels, LINEDISP_FULL_LEVEL, sizeof(frame->levels));
	frame->brightness = light->steady;
	frame->steady = light->steady;
	frame->blink_ms = 0;
	return LINEDISP_NEVER;
}

/* Returns when the frame next changes. Unless it may @move, only changes by writers show. */
static u64 render(struct linedisp *display, const struct linedisp_light *light, u64 now, bool move)
{
	struct linedisp_output *output = &display->output;
	u64 next;

	guard(mutex)(&display->lock);

	display->worker.frame.raw = display->raw;
	if (display->raw.is_set)
		return render_raw(display, light);

	if (move)
		linedisp_output_advance(output, now);
	next = linedisp_output_render(output, now, &display->worker.frame);
	if (!light->steady)
		linedisp_output_hold(output);
	else if (!light->brightness)
		linedisp_alerts_hold(&output->alerts); /* An LED trigger may stay dark for long. */

	linedisp_note_changes(display);
	next = min(next, linedisp_light_frame(display, light, now));
	return light->brightness ? next : LINEDISP_NEVER;
}

/* If a chip that never answers misses a change, all later ones leave a mix of two numbers. */
static void plan_verification(struct linedisp *display)
{
	struct linedisp_worker *worker = &display->worker;
	u32 hash = jhash(&worker->frame, sizeof(worker->frame), 0);

	hash = jhash(worker->frame.pixels, display->shape.width * display->shape.height, hash);
	if (hash != worker->frame_hash)
		worker->verify_at = min(worker->verify_at, now_ms() + VERIFY_MS);
	worker->frame_hash = hash;
}

/* A failed transfer leaves the chip in any state, so each retry sends everything. */
static int send(struct linedisp *display, bool full, unsigned int retries)
{
	struct linedisp_worker *worker = &display->worker;
	int ret;

	for (;; full = true) {
		ret = full ? linedisp_pins_keep(display->pins, display->hw) : 0;
		if (!ret)
			ret = display->hw->ops->update(display->hw, &worker->frame, full);
		if (!ret)
			break;

		worker->stats.errors++;
		if (!retries-- || linedisp_is_gone(display))
			return ret;
		worker->stats.retries++;
	}

	worker->stats.frames++;
	if (full) {
		worker->stats.resyncs++;
		worker->resynced_at = now_ms();
		worker->verify_at = LINEDISP_NEVER;
	}
	if (display->hw->never_answers && READ_ONCE(worker->resync_ms))
		plan_verification(display);
	return 0;
}

static u64 next_resync(struct linedisp_worker *worker)
{
	unsigned int ms = READ_ONCE(worker->resync_ms);

	return ms ? min(worker->resynced_at + ms, worker->verify_at) : LINEDISP_NEVER;
}

static void set_timer(struct linedisp_worker *worker, u64 ms)
{
	ktime_t at = KTIME_MAX;

	if (ms != LINEDISP_NEVER)
		at = max(ms_to_ktime(ms), worker->throttle.next_frame_at);
	if (at == worker->timer_at && (at == KTIME_MAX || hrtimer_is_queued(&worker->timer)))
		return;

	worker->timer_at = at;
	if (at == KTIME_MAX)
		hrtimer_cancel(&worker->timer);
	else
		hrtimer_start(&worker->timer, at, HRTIMER_MODE_ABS);
}

static enum hrtimer_restart timer_expired(struct hrtimer *timer)
{
	linedisp_request(container_of(timer, struct linedisp, worker.timer), 0);
	return HRTIMER_NORESTART;
}

static void begin_update(struct linedisp_worker *worker, struct update *update)
{
	update->start = ktime_get();
	update->now = ktime_to_ms(update->start);
	update->throttled = update->start < worker->throttle.next_frame_at;

	spin_lock_irq(&worker->lock);
	update->seq = worker->requested;
	update->light = worker->light;
	update->flags = worker->flags;
	worker->flags = 0;
	spin_unlock_irq(&worker->lock);

	if (!update->throttled && update->now >= next_resync(worker))
		update->flags |= LINEDISP_REQ_FULL;
}

/* A message must not run off, or count as seen, while nobody can see it. */
static void hold_text(struct linedisp *display)
{
	guard(mutex)(&display->lock);
	linedisp_output_hold(&display->output);
}

/* For an update that was shown. Returns when the next frame is due, which was to be @next. */
static u64 account(struct linedisp *display, const struct update *update, u64 next)
{
	struct linedisp_worker *worker = &display->worker;
	bool full = update->flags & LINEDISP_REQ_FULL;
	bool by_itself = !update->flags || full || update->now >= worker->due_at;
	ktime_t end;

	if (!by_itself && next == LINEDISP_NEVER)
		return next;

	end = ktime_get();
	if (linedisp_throttle_is_stall(&worker->throttle, end - update->start) &&
	    next != LINEDISP_NEVER) {
		hold_text(display);
		next = update->now;
	}
	if (by_itself && !update->throttled)
		linedisp_throttle_charge(&worker->throttle, update->start, end, full);
	return next;
}

/* @next is when the frame changes. Tells the writers how it went. */
static void end_update(struct linedisp *display, const struct update *update, u64 next)
{
	struct linedisp_worker *worker = &display->worker;
	bool shown = !linedisp_is_unreachable(display);

	if (shown)
		next = account(display, update, next);
	else
		hold_text(display);
	worker->due_at = next;

	next = shown ? min(next, next_resync(worker)) : worker->outage.retry_at;
	set_timer(worker, min(next, linedisp_log_stable(display, update->now)));

	if (worker->has_news)
		linedisp_notify_changes(display);

	/* In this order, or a writer could take a frame that was shown for one that failed. */
	if (shown)
		atomic64_set_release(&worker->shown, update->seq);
	atomic64_set_release(&worker->tried, update->seq);

	/* A poll that only waits for the display to go sleeps on. */
	if (wq_has_sleeper(&worker->wait))
		wake_up_poll(&worker->wait, EPOLLOUT);
}

/* Only here is the wire taken, so that keys never wait for a writer that has the layer. */
static void deliver(struct linedisp *display, const struct update *update)
{
	struct linedisp_worker *worker = &display->worker;
	bool unreachable = linedisp_is_unreachable(display);
	int ret;

	guard(mutex)(&worker->wire_lock);
	if (!unreachable)
		ret = send(display, update->flags & LINEDISP_REQ_FULL, RETRIES);
	else if (update->flags & LINEDISP_REQ_RETRY || update->now >= worker->outage.retry_at)
		ret = send(display, true, 0);
	else
		return;

	if (ret || unreachable)
		linedisp_note_outcome(display, ret, now_ms());
}

static void run(struct work_struct *work)
{
	struct linedisp *display = container_of(work, struct linedisp, worker.work);
	struct linedisp_worker *worker = &display->worker;
	struct update update;
	u64 next;

	worker->stats.wakeups++;
	begin_update(worker, &update);
	if (update.throttled && !update.flags) {
		set_timer(worker, update.now);
		return;
	}

	next = render(display, &update.light, update.now, !update.throttled);
	deliver(display, &update);
	end_update(display, &update, next);
}

/**
 * linedisp_borrow_wire() - keep the worker off the wire, to read keys on it
 * @display: the display
 *
 * Return: true if the caller has it, until linedisp_return_wire(). False if the
 * display is stopped or unreachable: its pins may then be another device's.
 */
bool linedisp_borrow_wire(struct linedisp *display)
{
	struct linedisp_worker *worker = &display->worker;

	mutex_lock(&worker->wire_lock);
	if (READ_ONCE(worker->state) == LINEDISP_RUNNING && !linedisp_is_unreachable(display))
		return true;

	/* A short glitch must not cost a key press, so this doesn't wait for the next try. */
	mutex_unlock(&worker->wire_lock);
	linedisp_request(display, LINEDISP_REQ_RETRY);
	return false;
}
EXPORT_SYMBOL_NS_GPL(linedisp_borrow_wire, LINEDISP_NAMESPACE);

/**
 * linedisp_return_wire() - undo linedisp_borrow_wire()
 * @display: the display
 */
void linedisp_return_wire(struct linedisp *display)
{
	mutex_unlock(&display->worker.wire_lock);
}
EXPORT_SYMBOL_NS_GPL(linedisp_return_wire, LINEDISP_NAMESPACE);

void linedisp_worker_init(struct linedisp *display)
{
	struct linedisp_worker *worker = &display->worker;

	INIT_WORK(&worker->work, run);
	hrtimer_setup(&worker->timer, timer_expired, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	init_waitqueue_head(&worker->wait);
	spin_lock_init(&worker->lock);
	mutex_init(&worker->wire_lock);
	linedisp_outage_init(&worker->outage);
	worker->resync_ms = DEFAULT_RESYNC_MS;
	worker->due_at = LINEDISP_NEVER;
}

/* Starts the hardware, before anyone else can see the display. */
int linedisp_worker_first_frame(struct linedisp *display)
{
	struct linedisp_worker *worker = &display->worker;
	ktime_t start;
	int ret;

	render(display, &worker->light, now_ms(), true);
	start = ktime_get();
	ret = send(display, true, RETRIES);
	linedisp_throttle_add(&worker->throttle, display->hw->wire, ktime_get() - start);
	return ret;
}

void linedisp_worker_start(struct linedisp *display)
{
	struct linedisp_worker *worker = &display->worker;

	spin_lock_irq(&worker->lock);
	if (worker->state == LINEDISP_PAUSED)
		WRITE_ONCE(worker->state, LINEDISP_RUNNING);
	spin_unlock_irq(&worker->lock);

	linedisp_request(display, LINEDISP_REQ_NOW);
}

/* Returns with no update under way or to come; false if the display had gone already. */
static bool shut_down(struct linedisp *display, enum linedisp_state state)
{
	struct linedisp_worker *worker = &display->worker;

	if (linedisp_is_gone(display))
		return false;

	spin_lock_irq(&worker->lock);
	WRITE_ONCE(worker->state, state);
	spin_unlock_irq(&worker->lock);
	wake_up_all(&worker->wait);

	/* Nothing starts an update now, and only an update sets the timer. */
	cancel_work_sync(&worker->work);
	hrtimer_cancel(&worker->timer);
	if (state == LINEDISP_GONE)
		linedisp_throttle_remove(&worker->throttle);
	return true;
}

/* Leaves the display dark, and sees to it that a new start sets it up again. */
void linedisp_worker_stop(struct linedisp *display, enum linedisp_state state)
{
	if (!shut_down(display, state))
		return;

	/* The time so far counts, and the time in the dark does not. */
	scoped_guard(mutex, &display->lock) {
		linedisp_output_advance(&display->output, now_ms());
		linedisp_output_hold(&display->output);
	}

	guard(mutex)(&display->worker.wire_lock);
	display->hw->ops->off(display->hw);
	linedisp_fault(display);
}

/* Ends for good with the newest contents, and with all that blinks lit. */
void linedisp_worker_leave_lit(struct linedisp *display)
{
	struct linedisp_light light = linedisp_get_light(display);

	if (!shut_down(display, LINEDISP_GONE))
		return;

	scoped_guard(mutex, &display->lock)
		linedisp_output_stop(&display->output);
	light.brightness = light.steady;
	light.blink_mhz = 0;
	render(display, &light, now_ms(), false);

	/* Once the display is gone, send() makes only one try. */
	guard(mutex)(&display->worker.wire_lock);
	if (send(display, true, 0))
		send(display, true, 0);
}
