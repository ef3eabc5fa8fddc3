/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LINEDISP_COMPAT_TIMERS_H
#define LINEDISP_COMPAT_TIMERS_H

#ifndef HAVE_HRTIMER_SETUP
#include <linux/hrtimer.h>

static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

/* Where the new name is missing, the old one still starts the thread. */
#ifndef HAVE_KTHREAD_RUN_WORKER
#define kthread_run_worker	kthread_create_worker
#endif

#endif
