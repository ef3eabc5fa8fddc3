/* SPDX-License-Identifier: GPL-2.0-only */
/* guard() and scoped_guard(), for mutexes only, on kernels that have neither. */
#ifndef LINEDISP_COMPAT_CLEANUP_H
#define LINEDISP_COMPAT_CLEANUP_H

#include <linux/compiler.h>
#include <linux/mutex.h>

static inline struct mutex *linedisp_hold(struct mutex *lock)
{
	mutex_lock(lock);
	return lock;
}

static inline void linedisp_let_go(struct mutex **lock)
{
	mutex_unlock(*lock);
}

#define linedisp_guard_mutex \
	struct mutex *held __attribute__((__cleanup__(linedisp_let_go))) = linedisp_hold

#define guard(kind)	linedisp_guard_##kind

#define scoped_guard(kind, lock) \
	for (guard(kind)(lock), *once = held; once; once = NULL)

#endif
