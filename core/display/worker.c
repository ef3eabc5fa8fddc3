// SPDX-License-Identifier: GPL-2.0-only
/*
 * The one worker of each display. In each turn it renders the frame, hands it
 * to the back end, recovers from faults, and sets a timer for the next change.
 */
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/ktime.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/poll.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "light.h"
#include "outage.h"
#include "request.h"
#include "worker.h"

#define DEFAULT_RESYNC_MS	5000
#define RETRIES			3
#define BRISK_NS		(10 * NSEC_PER_MSEC)

/**
 * struct turn - one use of the wire
 * @ticket: the last that it answers
 * @asked: what those asked for
 * @light: the light as it began
 * @start: when that was
 * @now: the same in milliseconds
 * @rested: motion and a resync are allowed. Writers' frames go out even if not.
 */
struct turn {
	u64 ticket;
	unsigned int asked;
	struct linedisp_light light;
	ktime_t start;
	u64 now;
	bool rested;
};

static u64 now_ms(void)
{
	return ktime_to_ms(ktime_get());
}

/* Whoever is asked what is lit needs it to stand still, at full light. */
static u64 render_raw(struct linedisp *display, const struct linedisp_light *light)
{
	struct linedisp_frame *frame = &display->worker.frame;

	linedisp_scroll_hold(&display->scene.scroll);
	memset(frame->levels, LINEDISP_FULL_LEVEL, sizeof(frame->levels));
	frame->brightness = light->steady;
	frame->blink_ms = 0;
	return LINEDISP_NEVER;
}

/* Returns when the frame next changes. Unless it may @move, only changes by writers show. */
static u64 render(struct linedisp *display, const struct linedisp_light *light, u64 now, bool move)
{
	struct linedisp_scroll *scroll = &display->scene.scroll;
	u64 next;

	guard(mutex)(&display->lock);

	display->worker.frame.raw = display->raw;
	if (display->raw.is_set)
		return render_raw(display, light);

	/* A message must not run off, or count as seen, while nobody can see it. */
	if (linedisp_is_unreachable(display))
		linedisp_scroll_hold(scroll);
	if (move)
		linedisp_scene_advance(&display->scene, now);
	next = linedisp_scene_render(&display->scene, now, &display->worker.frame);
	if (!light->steady)
		linedisp_scroll_hold(scroll);

	display->worker.rounds = scroll->rounds;
	next = min(next, linedisp_light_frame(display, light, now));
	return light->brightness ? next : LINEDISP_NEVER;
}

/* A failed transfer leaves the chip in any state, so each retry sends everything. */
static int send(struct linedisp *display, bool full, unsigned int retries)
{
	struct linedisp_worker *worker = &display->worker;
	ktime_t start = 0;
	int ret;

	for (;; full = true) {
		if (full)
			start = ktime_get();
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
		worker->resync_took = ktime_get() - start;
	}
	return 0;
}

static u64 next_resync(struct linedisp_worker *worker)
{
	unsigned int ms = READ_ONCE(worker->resync_ms);

	return ms ? worker->resynced_at + ms : LINEDISP_NEVER;
}

static void set_timer(struct linedisp_worker *worker, u64 ms)
{
	ktime_t at = KTIME_MAX;

	if (ms != LINEDISP_NEVER)
		at = max(ms_to_ktime(ms), worker->pace.rests_until);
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
	linedisp_draw_ticket(container_of(timer, struct linedisp_worker, timer), 0);
	return HRTIMER_NORESTART;
}

static struct turn start_turn(struct linedisp_worker *worker)
{
	struct turn turn = { .start = ktime_get() };

	lockdep_assert_held(&worker->wire_lock);
	turn.now = ktime_to_ms(turn.start);
	turn.rested = turn.start >= worker->pace.rests_until;

	spin_lock_irq(&worker->lock);
	turn.ticket = worker->last_drawn;
	turn.light = worker->light;
	turn.asked = worker->asked;
	worker->asked = 0;
	spin_unlock_irq(&worker->lock);

	if (turn.rested && turn.now >= next_resync(worker))
		turn.asked |= LINEDISP_ASKED_IN_FULL;
	return turn;
}

/* @next is when the frame changes. Tells the writers how it went. */
static void end_turn(struct linedisp *display, const struct turn *turn, u64 next)
{
	struct linedisp_worker *worker = &display->worker;
	bool by_itself = !turn->asked || turn->asked & LINEDISP_ASKED_IN_FULL ||
			 turn->now >= worker->due_at;
	bool shown = !linedisp_is_unreachable(display);
	ktime_t end = ktime_get();

	if (shown && turn->rested && by_itself)
		linedisp_pace_charge(&worker->pace, turn->start, end);
	worker->brisk = shown && max(end - turn->start, worker->resync_took) < BRISK_NS;
	worker->due_at = next;

	next = shown ? min(next, next_resync(worker)) : worker->outage.retry_at;
	set_timer(worker, min(next, linedisp_log_calm(display, turn->now)));

	if (worker->rounds != worker->rounds_told)
		sysfs_notify(&display->dev.kobj, NULL, "scroll_rounds");
	worker->rounds_told = worker->rounds;

	spin_lock_irq(&worker->lock);
	worker->last_tried = turn->ticket;
	if (shown)
		worker->last_shown = turn->ticket;
	spin_unlock_irq(&worker->lock);

	/* A poll that only waits for the display to go sleeps on. */
	if (wq_has_sleeper(&worker->wait))
		wake_up_poll(&worker->wait, EPOLLOUT);
}

static void deliver(struct linedisp *display, const struct turn *turn)
{
	struct linedisp_worker *worker = &display->worker;
	bool unreachable = linedisp_is_unreachable(display);
	int ret;

	if (!unreachable)
		ret = send(display, turn->asked & LINEDISP_ASKED_IN_FULL, RETRIES);
	else if (turn->asked & LINEDISP_ASKED_TO_TRY || turn->now >= worker->outage.retry_at)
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
	struct turn turn;
	u64 next;

	guard(mutex)(&worker->wire_lock);
	worker->stats.wakeups++;
	turn = start_turn(worker);
	if (!turn.rested && !turn.asked) {
		set_timer(worker, turn.now);
		return;
	}

	next = render(display, &turn.light, turn.now, turn.rested);
	deliver(display, &turn);
	end_turn(display, &turn, next);
}

static bool take_turn(struct linedisp *display)
{
	struct linedisp_worker *worker = &display->worker;
	struct turn turn = start_turn(worker);
	u64 next;

	if (turn.asked & LINEDISP_ASKED_IN_FULL) {
		linedisp_draw_ticket(worker, turn.asked);
		return false;
	}

	turn.asked |= LINEDISP_ASKED_NOW;
	next = render(display, &turn.light, turn.now, turn.rested);
	if (send(display, false, 0)) {
		worker->stats.retries++;
		linedisp_fault(display);
		return false;
	}

	end_turn(display, &turn, next);
	return true;
}

/*
 * Sends the frame from the caller's own task, which saves two task switches, and
 * returns whether that was done. The caller can't be killed or frozen meanwhile,
 * so all that may be slow is left to the work: a slow wire, a resync, any retry.
 */
bool linedisp_show_directly(struct linedisp *display)
{
	struct linedisp_worker *worker = &display->worker;
	bool shown;

	if (!mutex_trylock(&worker->wire_lock))
		return false;

	shown = READ_ONCE(worker->state) == LINEDISP_RUNNING && worker->brisk && take_turn(display);
	mutex_unlock(&worker->wire_lock);
	return shown;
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

	mutex_unlock(&worker->wire_lock);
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
	int ret;

	render(display, &worker->light, now_ms(), true);
	ret = send(display, true, RETRIES);
	linedisp_pace_add(&worker->pace, display->hw->wire, worker->resync_took);
	return ret;
}

void linedisp_worker_start(struct linedisp *display)
{
	struct linedisp_worker *worker = &display->worker;

	spin_lock_irq(&worker->lock);
	if (worker->state == LINEDISP_PAUSED)
		WRITE_ONCE(worker->state, LINEDISP_RUNNING);
	spin_unlock_irq(&worker->lock);

	linedisp_kick(display);
}

/* Returns with no turn under way or to come; false if the display had gone already. */
static bool cease(struct linedisp *display, enum linedisp_state state)
{
	struct linedisp_worker *worker = &display->worker;

	if (linedisp_is_gone(display))
		return false;

	spin_lock_irq(&worker->lock);
	WRITE_ONCE(worker->state, state);
	spin_unlock_irq(&worker->lock);
	wake_up_all(&worker->wait);

	/* Nothing starts a turn now, and only a turn sets the timer. */
	cancel_work_sync(&worker->work);
	guard(mutex)(&worker->wire_lock);
	hrtimer_cancel(&worker->timer);
	if (state == LINEDISP_GONE)
		linedisp_pace_remove(&worker->pace);
	return true;
}

/* Leaves the display dark, and sees to it that a new start sets it up again. */
void linedisp_worker_stop(struct linedisp *display, enum linedisp_state state)
{
	if (!cease(display, state))
		return;

	guard(mutex)(&display->worker.wire_lock);
	display->hw->ops->off(display->hw);
	linedisp_fault(display);
}

/* Ends for good with the newest contents, and with all that blinks lit. */
void linedisp_worker_leave_lit(struct linedisp *display)
{
	struct linedisp_light light = linedisp_get_light(display);

	if (!cease(display, LINEDISP_GONE))
		return;

	guard(mutex)(&display->worker.wire_lock);
	scoped_guard(mutex, &display->lock)
		linedisp_waves_hold(display->scene.waves);
	light.brightness = light.steady;
	light.blink_mhz = 0;
	render(display, &light, now_ms(), false);

	/* Once the display is gone, send() makes only one try. */
	if (send(display, true, 0))
		send(display, true, 0);
}
