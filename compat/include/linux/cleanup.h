/* SPDX-License-Identifier: GPL-2.0-only */
/* guard() and scoped_guard(), for mutexes only, on kernels that have neither. */
#ifndef LINEDISP_COMPAT_CLEANUP_H
#define LINEDISP_COMPAT_CLEANUP_H

#include <linux/compiler.h>
#include <linux/mutex.h>

static inline struct mutex *linedisp_guard_lock(struct mutex *lock)
{
	mutex_lock(lock);
	return lock;
}

static inline void linedisp_guard_unlock(struct mutex **lock)
{
	mutex_unlock(*lock);
}

#define __linedisp_unlocks	__attribute__((__cleanup__(linedisp_guard_unlock))) __maybe_unused

#define guard(kind)		struct mutex *held __linedisp_unlocks = linedisp_guard_lock

#define scoped_guard(kind, lock)						\
	for (struct mutex *held __linedisp_unlocks = linedisp_guard_lock(lock),	\
	     *once = held; once; once = NULL)

#endif
