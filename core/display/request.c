// SPDX-License-Identifier: GPL-2.0-only
/* Asking a display's worker for a frame, and waiting for what became of it. */
#include <linux/export.h>
#include <linux/freezer.h>
#include <linux/sched/signal.h>

#include "display.h"

#define FREEZER_CHECK		(HZ / 10)
#define FREEZABLE_SLEEP		(TASK_KILLABLE | TASK_FREEZABLE)

/* Unbound, so that a display on a dead or busy wire holds up no other. */
static struct workqueue_struct *queue;

/* Works in any context, and doesn't wait. Returns the request's number. */
u64 linedisp_request(struct linedisp *display, unsigned int flags)
{
	struct linedisp_worker *worker = &display->worker;
	unsigned long irqs;
	u64 seq;

	spin_lock_irqsave(&worker->lock, irqs);
	seq = ++worker->requested;
	worker->flags |= flags;
	if (worker->state == LINEDISP_RUNNING)
		queue_work(queue, &worker->work);
	spin_unlock_irqrestore(&worker->lock, irqs);
	return seq;
}

static int outcome(struct linedisp_zone *zone, u64 seq)
{
	struct linedisp_worker *worker = &zone->display->worker;
	u64 tried = atomic64_read_acquire(&worker->tried);

	if (atomic64_read(&worker->shown) >= seq)
		return 0;
	if (linedisp_zone_is_gone(zone))
		return -ENODEV;
	return tried >= seq ? -EIO : -EINPROGRESS;
}

/*
 * A task must not freeze while it holds a lock, as writers in sysfs do. So for a
 * suspend it leaves the kernel, and its system call starts again afterwards.
 */
static int wait_for(struct linedisp_zone *zone, unsigned int flags, long timeout)
{
	struct linedisp_worker *worker = &zone->display->worker;
	u64 seq = linedisp_request(zone->display, flags);
	long left;
	int ret;

	do {
		left = wait_event_killable_timeout(worker->wait,
						   (ret = outcome(zone, seq)) != -EINPROGRESS,
						   FREEZER_CHECK);
		if (left)
			return left < 0 ? -EINTR : ret;
		if (timeout != MAX_SCHEDULE_TIMEOUT)
			timeout -= FREEZER_CHECK;
	} while (timeout > 0 && !(freezing(current) && signal_pending(current)));

	return timeout > 0 ? -ERESTARTNOINTR : -ETIMEDOUT;
}

/* Returns once the hardware has the frame. In an outage this tries it at once. */
int linedisp_show(struct linedisp_zone *zone, long timeout)
{
	return wait_for(zone, LINEDISP_REQ_NOW | LINEDISP_REQ_RETRY, timeout);
}

/* The same, for a task that holds no lock: it sleeps on through a suspend. */
int linedisp_show_freezably(struct linedisp_zone *zone)
{
	struct linedisp_worker *worker = &zone->display->worker;
	u64 seq = linedisp_request(zone->display, LINEDISP_REQ_NOW | LINEDISP_REQ_RETRY);
	int ret, killed;

	killed = wait_event_state(worker->wait, (ret = outcome(zone, seq)) != -EINPROGRESS,
				  FREEZABLE_SLEEP);
	return killed ? -EINTR : ret;
}

/* A setting is kept and takes effect later, so an outage is no error. */
int linedisp_show_setting(struct linedisp_zone *zone)
{
	int ret = wait_for(zone, LINEDISP_REQ_NOW, MAX_SCHEDULE_TIMEOUT);

	return ret == -EIO ? 0 : ret;
}

static bool has_ended(struct linedisp *display, unsigned long alert)
{
	return (long)(READ_ONCE(display->output.alerts.ended) - alert) >= 0;
}

/* Until the alert of that @number has ended. That may take hours, so any signal stops it. */
int linedisp_await_alert(struct linedisp_zone *zone, unsigned long number)
{
	struct linedisp *display = zone->display;

	return wait_event_freezable(display->worker.wait,
				    has_ended(display, number) || linedisp_zone_is_gone(zone));
}

/**
 * linedisp_fault() - ask for a full update, after the wire failed between two updates
 * @display: the display
 */
void linedisp_fault(struct linedisp *display)
{
	linedisp_request(display, LINEDISP_REQ_NOW | LINEDISP_REQ_FULL);
}
EXPORT_SYMBOL_NS_GPL(linedisp_fault, LINEDISP_NAMESPACE);

int linedisp_workers_init(void)
{
	queue = alloc_workqueue("linedisp", WQ_UNBOUND, 0);
	return queue ? 0 : -ENOMEM;
}

void linedisp_workers_exit(void)
{
	destroy_workqueue(queue);
}
