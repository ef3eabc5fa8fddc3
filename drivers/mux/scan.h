/* SPDX-License-Identifier: GPL-2.0-only */
/* The scan of bare digits: one field at a time, by a timer or by a real-time thread. */
#ifndef LINEDISP_MUX_SCAN_H
#define LINEDISP_MUX_SCAN_H

#include <linux/average.h>
#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/ktime.h>
#include <linux/notifier.h>
#include <linux/types.h>
#include <linux/wait.h>

#include "../../core/linedisp.h"
#include "lines.h"

DECLARE_EWMA(mux_cost, 0, 16)

struct mux_tally {
	u64 count;
	u64 sum;
	u32 least;
	u32 most;
};

/**
 * struct mux_scan - a scan
 * @dev: for the log
 * @hw: the display, to tell of a fault
 * @lines: the lines; they belong to the scan while it is @running
 * @slot_ns: the time that each field has
 * @timer: marks each edge
 * @thread: sets the lines if they sleep or the kernel is real-time; else NULL, and @timer does
 * @work: one edge, in @thread
 * @panic: darkens the display when nothing else runs any more
 * @wait: for @offered or @running to be cleared
 * @running: @timer or @work is on its way
 * @offered: @offer waits for the end of a scan; its writer waits too
 * @refresh: the lines are to be written afresh along with @offer
 * @offer: the newest fields
 * @error: why the scan stopped by itself
 * @fields: those being shown
 * @next: the index of the next of them
 * @lit: the one that is lit, or NULL
 * @due: the time of the next edge
 * @next_start: that of the next field
 * @dark_ns: the pause between @lit and the next field
 * @cost_ns: the time spent on @lit's lines so far
 * @ending_ns: the time that it took to end the field before
 * @usual_cost: of a field, in ns; the same for all, so that the digits stay even
 * @slow_fields: how many in a row have cost more than half their time
 * @costs: of each field
 * @lateness: of each timer event
 * @timers: how far ahead each was set
 * @busy_ns: the time spent in all of them, waits included
 */
struct mux_scan {
	struct device *dev;
	struct linedisp_hw *hw;
	struct mux_lines lines;
	u32 slot_ns;
	struct hrtimer timer;
	struct kthread_worker *thread;
	struct kthread_work work;
	struct notifier_block panic;

	wait_queue_head_t wait;
	bool running;
	bool offered;
	bool refresh;
	struct mux_fields offer;
	int error;

	struct mux_fields fields;
	unsigned int next;
	const struct mux_field *lit;
	ktime_t due;
	ktime_t next_start;
	u32 dark_ns;
	s64 cost_ns;
	s64 ending_ns;
	struct ewma_mux_cost usual_cost;
	unsigned int slow_fields;
	struct mux_tally costs;
	struct mux_tally lateness;
	struct mux_tally timers;
	u64 busy_ns;
};

int devm_mux_scan_init(struct mux_scan *scan, struct device *dev, struct linedisp_hw *hw);
int mux_scan_show(struct mux_scan *scan, const struct mux_fields *fields, bool refresh);
void mux_scan_stop(struct mux_scan *scan);

#endif
