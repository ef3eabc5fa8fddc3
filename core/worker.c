// SPDX-License-Identifier: GPL-2.0-only
/*
 * The one worker of each display. It renders the frame, hands it to the back
 * end, recovers from faults, and sets a timer for the next visible change.
 */
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/sysfs.h>

#include "display.h"
#include "light.h"

#define DEFAULT_RESYNC_MS	5000
#define RETRIES			3
#define FIRST_BACKOFF_MS	100U
#define LAST_BACKOFF_MS		5000U

/* Unbound, so that a display on a dead or busy wire holds up no other. */
static struct workqueue_struct *queue;

/* What one run of the worker was asked to do. */
struct order {
	u64 ticket;
	struct linedisp_light light;
	bool awaited;
	bool faulted;
};

static u64 now_ms(void)
{
	return ktime_to_ms(ktime_get());
}

static u64 draw_ticket(struct linedisp_worker *worker, bool awaited, bool faulted)
{
	unsigned long flags;
	u64 ticket;

	spin_lock_irqsave(&worker->lock, flags);
	ticket = ++worker->last_drawn;
	worker->awaited |= awaited;
	worker->faulted |= faulted;
	if (worker->state == LINEDISP_RUNNING)
		queue_work(queue, &worker->work);
	spin_unlock_irqrestore(&worker->lock, flags);

	return ticket;
}

static struct order take_order(struct linedisp_worker *worker)
{
	struct order order;

	spin_lock_irq(&worker->lock);
	order = (struct order){
		worker->last_drawn, worker->light, worker->awaited, worker->faulted
	};
	worker->awaited = false;
	worker->faulted = false;
	spin_unlock_irq(&worker->lock);

	return order;
}

static void finish_order(struct linedisp_worker *worker, u64 ticket, bool shown)
{
	spin_lock_irq(&worker->lock);
	worker->last_tried = ticket;
	if (shown)
		worker->last_shown = ticket;
	spin_unlock_irq(&worker->lock);

	wake_up_all(&worker->wait);
}

static int ticket_outcome(struct linedisp_worker *worker, u64 ticket)
{
	int ret = -EINPROGRESS;

	spin_lock_irq(&worker->lock);
	if (worker->last_shown >= ticket)
		ret = 0;
	else if (worker->state == LINEDISP_GONE)
		ret = -ENODEV;
	else if (worker->last_tried >= ticket)
		ret = -EIO;
	spin_unlock_irq(&worker->lock);

	return ret;
}

static int await_ticket(struct linedisp_worker *worker, u64 ticket, long timeout)
{
	if (wait_event_killable_timeout(worker->wait,
					ticket_outcome(worker, ticket) != -EINPROGRESS,
					timeout) < 0)
		return -EINTR;

	return ticket_outcome(worker, ticket);
}

void linedisp_kick(struct linedisp *display)
{
	draw_ticket(&display->worker, false, false);
}

/* Returns once the hardware has the frame. In an outage this tries it at once. */
int linedisp_show(struct linedisp *display, long timeout)
{
	return await_ticket(&display->worker, draw_ticket(&display->worker, true, false), timeout);
}

/* A setting is kept and takes effect later, so an outage is no error. */
int linedisp_settle(struct linedisp *display)
{
	int ret = await_ticket(&display->worker, draw_ticket(&display->worker, false, false),
			       MAX_SCHEDULE_TIMEOUT);

	return ret == -EIO ? 0 : ret;
}

/**
 * linedisp_fault() - ask for a full update, after the wire failed between two updates
 * @display: the display
 */
void linedisp_fault(struct linedisp *display)
{
	draw_ticket(&display->worker, false, true);
}
EXPORT_SYMBOL_NS_GPL(linedisp_fault, LINEDISP_NAMESPACE);

bool linedisp_is_gone(struct linedisp *display)
{
	return READ_ONCE(display->worker.state) == LINEDISP_GONE;
}

bool linedisp_is_unreachable(struct linedisp *display)
{
	return READ_ONCE(display->worker.outage.backoff_ms);
}

/* Returns when the frame next changes. */
static u64 render(struct linedisp *display, const struct linedisp_light *light, u64 now)
{
	u64 next;

	guard(mutex)(&display->lock);
	next = linedisp_scene_render(&display->scene, now, &display->worker.frame);
	next = min(next, linedisp_light_frame(display, light, now));
	return light->brightness ? next : LINEDISP_NEVER;
}

/* A failed transfer leaves the chip in any state, so each retry sends everything. */
static int send(struct linedisp *display, bool full, unsigned int retries)
{
	struct linedisp_worker *worker = &display->worker;
	int ret;

	for (;; full = true) {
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
	}
	return 0;
}

static void note_failure(struct linedisp *display, int error)
{
	struct linedisp_outage *outage = &display->worker.outage;
	unsigned int last_ms = outage->backoff_ms;

	WRITE_ONCE(outage->backoff_ms, clamp(2 * last_ms, FIRST_BACKOFF_MS, LAST_BACKOFF_MS));
	outage->retry_at = now_ms() + outage->backoff_ms;
	if (last_ms)
		return;

	outage->logged = __ratelimit(&outage->log_limit);
	if (outage->logged)
		dev_warn(display->dev.parent, "%s is unreachable (%pe): %s\n",
			 dev_name(&display->dev), ERR_PTR(error), display->hw->advice);
	sysfs_notify(&display->dev.kobj, NULL, "status");
}

static void note_success(struct linedisp *display)
{
	struct linedisp_outage *outage = &display->worker.outage;

	if (!outage->backoff_ms)
		return;

	WRITE_ONCE(outage->backoff_ms, 0);
	if (outage->logged)
		dev_info(display->dev.parent, "%s is back\n", dev_name(&display->dev));
	sysfs_notify(&display->dev.kobj, NULL, "status");
}

static u64 next_resync(struct linedisp_worker *worker)
{
	unsigned int ms = READ_ONCE(worker->resync_ms);

	return ms ? worker->resynced_at + ms : LINEDISP_NEVER;
}

static void deliver(struct linedisp *display, const struct order *order, u64 now)
{
	struct linedisp_worker *worker = &display->worker;
	int ret;

	if (!linedisp_is_unreachable(display))
		ret = send(display, order->faulted || now >= next_resync(worker), RETRIES);
	else if (order->awaited || now >= worker->outage.retry_at)
		ret = send(display, true, 0);
	else
		return;

	if (ret)
		note_failure(display, ret);
	else
		note_success(display);
}

static void set_timer(struct linedisp_worker *worker, u64 at)
{
	if (at == worker->timer_at && hrtimer_is_queued(&worker->timer))
		return;

	worker->timer_at = at;
	if (at == LINEDISP_NEVER)
		hrtimer_cancel(&worker->timer);
	else
		hrtimer_start(&worker->timer, ms_to_ktime(at), HRTIMER_MODE_ABS);
}

static enum hrtimer_restart timer_expired(struct hrtimer *timer)
{
	draw_ticket(container_of(timer, struct linedisp_worker, timer), false, false);
	return HRTIMER_NORESTART;
}

static void run(struct work_struct *work)
{
	struct linedisp *display = container_of(work, struct linedisp, worker.work);
	struct linedisp_worker *worker = &display->worker;
	struct order order = take_order(worker);
	u64 now = now_ms();
	u64 next = render(display, &order.light, now);
	bool shown;

	worker->stats.wakeups++;
	deliver(display, &order, now);

	shown = !linedisp_is_unreachable(display);
	set_timer(worker, shown ? min(next, next_resync(worker)) : worker->outage.retry_at);
	finish_order(worker, order.ticket, shown);
}

void linedisp_worker_init(struct linedisp *display)
{
	struct linedisp_worker *worker = &display->worker;

	INIT_WORK(&worker->work, run);
	hrtimer_setup(&worker->timer, timer_expired, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	init_waitqueue_head(&worker->wait);
	spin_lock_init(&worker->lock);
	ratelimit_default_init(&worker->outage.log_limit);
	ratelimit_set_flags(&worker->outage.log_limit, RATELIMIT_MSG_ON_RELEASE);
	worker->resync_ms = DEFAULT_RESYNC_MS;
}

/* Starts the hardware, before anyone else can see the display. */
int linedisp_worker_first_frame(struct linedisp *display)
{
	render(display, &display->worker.light, now_ms());
	return send(display, true, RETRIES);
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

/* Leaves the display dark, and sees to it that a new start sets it up again. */
void linedisp_worker_stop(struct linedisp *display, enum linedisp_state state)
{
	struct linedisp_worker *worker = &display->worker;

	if (linedisp_is_gone(display))
		return;

	spin_lock_irq(&worker->lock);
	WRITE_ONCE(worker->state, state);
	spin_unlock_irq(&worker->lock);
	wake_up_all(&worker->wait);

	/* Nothing queues the work now, and only the work sets the timer. */
	cancel_work_sync(&worker->work);
	hrtimer_cancel(&worker->timer);

	display->hw->ops->off(display->hw);
	linedisp_fault(display);
}

int linedisp_workers_init(void)
{
	queue = alloc_workqueue("linedisp", WQ_UNBOUND, 0);
	return queue ? 0 : -ENOMEM;
}

void linedisp_workers_exit(void)
{
	destroy_workqueue(queue);
}
