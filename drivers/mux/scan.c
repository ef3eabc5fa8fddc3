// SPDX-License-Identifier: GPL-2.0-only
/*
 * The scan of bare digits. A field takes one timer event to light it and, if
 * it is dimmed, one to end it. All it needs was worked out beforehand.
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/panic_notifier.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "../../core/delay.h"
#include "scan.h"

/* A Pi Zero's timer takes 15 us at least, and setting it takes time. Less is waited out. */
#define SHORTEST_TIMER_NS	(20 * NSEC_PER_USEC)

/* A shorter pause between two fields is left out. */
#define SHORTEST_PAUSE_NS	(10 * NSEC_PER_USEC)

/* So many slow fields in a row are the lines' doing, not an interrupt's. */
#define TOO_SLOW_FIELDS		32

static void tally(struct mux_tally *tally, s64 ns)
{
	u32 value = clamp_t(s64, ns, 0, U32_MAX);

	tally->least = tally->count++ ? min(tally->least, value) : value;
	tally->most = max(tally->most, value);
	tally->sum += value;
}

static void judge_cost(struct mux_scan *scan)
{
	tally(&scan->costs, scan->cost_ns);
	ewma_mux_cost_add(&scan->usual_cost, min_t(s64, scan->cost_ns, scan->slot_ns / 2));
	if (scan->slow_fields == TOO_SLOW_FIELDS)
		return;

	scan->slow_fields = scan->cost_ns > scan->slot_ns / 2 ? scan->slow_fields + 1 : 0;
	if (scan->slow_fields == TOO_SLOW_FIELDS)
		dev_warn(scan->dev,
			 "the lines are too slow for %u fps, so the display may flicker: lower fps, or use faster lines\n",
			 scan->lines.wiring.fps);
}

/* However slow the lines are, the CPU gets half of the pause. */
static int end_field(struct mux_scan *scan, ktime_t now)
{
	int ret = mux_lines_end_field(&scan->lines, scan->lit);
	ktime_t dark_at = ktime_get();

	scan->lit = NULL;
	scan->ending_ns = dark_at - now;
	scan->cost_ns += scan->ending_ns;
	judge_cost(scan);

	scan->due = max(scan->next_start, dark_at + scan->dark_ns / 2);
	return ret;
}

/* Levels divide the time that the lines leave, or the top ones would all fill the field. */
static u32 time_to_stay_on(struct mux_scan *scan, const struct mux_field *field)
{
	u32 left_ns = scan->slot_ns - ewma_mux_cost_read(&scan->usual_cost);

	if (field->on_ns == scan->slot_ns)
		return field->on_ns;
	return div_u64((u64)field->on_ns * left_ns, scan->slot_ns);
}

static int light_field(struct mux_scan *scan, const struct mux_field *field)
{
	u32 on_ns = time_to_stay_on(scan, field);
	ktime_t start = scan->next_start, begun = ktime_get(), lit_at;
	int ret;

	ret = mux_lines_light(&scan->lines, field);
	if (ret)
		return ret;

	lit_at = ktime_get();
	scan->lit = field;
	scan->cost_ns = lit_at - begun;

	/* What a field costs beyond the usual, or saves, moves its end, so all get equal light. */
	start += scan->cost_ns + scan->ending_ns - ewma_mux_cost_read(&scan->usual_cost);

	/* A late timer or slow lines take up to half of the field; beyond that the scan slips. */
	start = max(start, ktime_sub_ns(lit_at, scan->slot_ns / 2));
	scan->next_start = start + field->span_ns;
	scan->due = min(lit_at + on_ns, start + scan->slot_ns);

	scan->dark_ns = scan->next_start - scan->due;
	if (scan->dark_ns < SHORTEST_PAUSE_NS) {
		scan->dark_ns = 0;
		scan->due = scan->next_start;
	}

	if (on_ns >= SHORTEST_TIMER_NS)
		return 0;
	linedisp_delay_ns(on_ns);
	return end_field(scan, ktime_get());
}

/* Hands the lines back. The scan must not touch them after this. */
static void stop_by_itself(struct mux_scan *scan)
{
	struct linedisp *display = scan->hw->display;
	int error = mux_lines_darken(&scan->lines);

	scan->error = scan->error ?: error;
	if (scan->error && !READ_ONCE(scan->offered))
		linedisp_fault(display);

	/* Pairs with is_running(). */
	smp_store_release(&scan->running, false);
	wake_up(&scan->wait);
}

static bool is_running(struct mux_scan *scan)
{
	/* Pairs with stop_by_itself(), so that its error and its lines are seen. */
	return smp_load_acquire(&scan->running);
}

static bool is_offered(struct mux_scan *scan)
{
	/* Pairs with set_offered(). */
	return smp_load_acquire(&scan->offered);
}

static void set_offered(struct mux_scan *scan, bool offered)
{
	/* Passes @offer from its writer to the scan, or back. */
	smp_store_release(&scan->offered, offered);
}

/* Returns whether there were new fields. */
static bool start_scan(struct mux_scan *scan)
{
	scan->next = 0;
	if (!is_offered(scan))
		return false;

	scan->fields = scan->offer;
	if (scan->refresh)
		scan->error = mux_lines_darken(&scan->lines);
	return true;
}

/* Returns whether the next edge is far enough off for the timer. If not, waits for it. */
static bool leave_to_timer(struct mux_scan *scan)
{
	s64 left_ns = scan->due - ktime_get();

	if (left_ns >= SHORTEST_TIMER_NS)
		return true;
	if (left_ns > 0)
		linedisp_delay_ns(left_ns);
	return false;
}

/* Makes the next edge. Returns whether there is another, at @scan->due. */
static bool step(struct mux_scan *scan, ktime_t now)
{
	bool taken = false;

	tally(&scan->lateness, now - scan->due);
	if (scan->lit) {
		scan->error = end_field(scan, now);
		if (!scan->error && scan->dark_ns && leave_to_timer(scan))
			return true;
	}

	if (!scan->error && scan->next == scan->fields.count)
		taken = start_scan(scan);
	if (!scan->error && scan->fields.count)
		scan->error = light_field(scan, &scan->fields.field[scan->next++]);

	if (scan->error || !scan->fields.count) {
		stop_by_itself(scan);
		return false;
	}

	if (taken) {
		set_offered(scan, false);
		wake_up(&scan->wait);
	}
	return true;
}

static bool timed_step(struct mux_scan *scan)
{
	ktime_t start = ktime_get(), end;

	if (!step(scan, start))
		return false;

	end = ktime_get();
	scan->busy_ns += end - start;
	tally(&scan->timers, scan->due - end);
	return true;
}

static void step_in_thread(struct kthread_work *work)
{
	struct mux_scan *scan = container_of(work, struct mux_scan, work);

	if (is_running(scan) && timed_step(scan))
		hrtimer_start(&scan->timer, scan->due, HRTIMER_MODE_ABS_HARD);
}

static enum hrtimer_restart timer_expired(struct hrtimer *timer)
{
	struct mux_scan *scan = container_of(timer, struct mux_scan, timer);

	if (!is_running(scan))
		return HRTIMER_NORESTART;

	if (scan->thread) {
		kthread_queue_work(scan->thread, &scan->work);
		return HRTIMER_NORESTART;
	}
	if (!timed_step(scan))
		return HRTIMER_NORESTART;

	hrtimer_set_expires(timer, scan->due);
	return HRTIMER_RESTART;
}

static void start(struct mux_scan *scan)
{
	scan->fields.count = 0;
	scan->next = 0;
	scan->lit = NULL;
	scan->error = 0;
	scan->due = ktime_get();
	scan->next_start = scan->due;

	/* Pairs with is_running(). */
	smp_store_release(&scan->running, true);
	hrtimer_start(&scan->timer, scan->due, HRTIMER_MODE_ABS_HARD);
}

/* Returns once the scan has begun with @fields, or has stopped since there are none. */
int mux_scan_show(struct mux_scan *scan, const struct mux_fields *fields, bool refresh)
{
	bool running = is_running(scan);

	if (!running && (scan->error || refresh)) {
		scan->error = mux_lines_darken(&scan->lines);
		refresh = false;
	}
	if (!running && (scan->error || !fields->count))
		return scan->error;
	if (running && !refresh && !memcmp(fields, &scan->offer, sizeof(*fields)))
		return 0;

	scan->offer = *fields;
	scan->refresh = refresh;
	set_offered(scan, true);
	if (!running)
		start(scan);

	wait_event(scan->wait, !is_offered(scan) || !is_running(scan));
	set_offered(scan, false);
	return is_running(scan) ? 0 : scan->error;
}

void mux_scan_stop(struct mux_scan *scan)
{
	WRITE_ONCE(scan->running, false);
	hrtimer_cancel(&scan->timer);
	if (scan->thread) {
		/* A step that was under way sets the timer once more, which then queues nothing. */
		kthread_cancel_work_sync(&scan->work);
		hrtimer_cancel(&scan->timer);
	}

	/* A field left on carries several times its average current, so try twice. */
	if (mux_lines_darken(&scan->lines))
		mux_lines_darken(&scan->lines);
}

/* The other CPUs have stopped, but this one's timers will run again. */
static int darken_in_panic(struct notifier_block *block, unsigned long event, void *unused)
{
	struct mux_scan *scan = container_of(block, struct mux_scan, panic);

	WRITE_ONCE(scan->running, false);
	mux_lines_darken_atomic(&scan->lines);
	return NOTIFY_DONE;
}

static void release_scan(void *data)
{
	struct mux_scan *scan = data;

	atomic_notifier_chain_unregister(&panic_notifier_list, &scan->panic);
	if (scan->thread)
		kthread_destroy_worker(scan->thread);
}

/* @scan->lines must be ready. */
int devm_mux_scan_init(struct mux_scan *scan, struct device *dev, struct linedisp_hw *hw)
{
	scan->dev = dev;
	scan->hw = hw;
	scan->slot_ns = mux_slot_ns(&scan->lines.wiring);
	ewma_mux_cost_init(&scan->usual_cost);
	init_waitqueue_head(&scan->wait);
	hrtimer_setup(&scan->timer, timer_expired, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);

	/* A real-time kernel would run a plain timer in a thread that programs can hold up. */
	if (mux_lines_sleep(&scan->lines) || IS_ENABLED(CONFIG_PREEMPT_RT)) {
		scan->thread = kthread_run_worker(0, "seg_mux/%s", dev_name(dev));
		if (IS_ERR(scan->thread))
			return PTR_ERR(scan->thread);
		sched_set_fifo(scan->thread->task);
		kthread_init_work(&scan->work, step_in_thread);
	}

	scan->panic.notifier_call = darken_in_panic;
	scan->panic.priority = INT_MAX;
	atomic_notifier_chain_register(&panic_notifier_list, &scan->panic);
	return devm_add_action_or_reset(dev, release_scan, scan);
}
