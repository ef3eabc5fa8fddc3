/* SPDX-License-Identifier: GPL-2.0-only */
/* What the attributes share: waiting for a change, and showing and storing a setting. */
#ifndef LINEDISP_STORE_H
#define LINEDISP_STORE_H

#include <linux/cleanup.h>
#include <linux/mutex.h>
#include <linux/sched.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/types.h>

#include "../display/display.h"
#include "../display/request.h"

/* What a write of new contents returns. Without an @error, it waits until they are shown. */
static inline ssize_t linedisp_end_write(struct linedisp *display, int error, size_t count)
{
	if (!error)
		error = linedisp_show(display, MAX_SCHEDULE_TIMEOUT);
	return error ? error : (ssize_t)count;
}

/* The same for a setting. */
static inline ssize_t linedisp_end_store(struct linedisp *display, int error, size_t count)
{
	if (!error)
		error = linedisp_show_setting(display);
	return error ? error : (ssize_t)count;
}

static inline unsigned int linedisp_get_setting(struct linedisp *display,
						const unsigned int *setting)
{
	guard(mutex)(&display->lock);
	return *setting;
}

static inline ssize_t linedisp_store_setting(struct linedisp *display, unsigned int *setting,
					     unsigned int value, size_t count)
{
	scoped_guard(mutex, &display->lock) {
		*setting = value;
		linedisp_output_mount(&display->output);
	}
	return linedisp_end_store(display, 0, count);
}

static inline ssize_t linedisp_show_number(struct linedisp *display, const unsigned int *setting,
					   char *buf)
{
	return sysfs_emit(buf, "%u\n", linedisp_get_setting(display, setting));
}

/* These two are for a setting that is an index into @names. */
static inline ssize_t linedisp_show_choice(struct linedisp *display, const unsigned int *setting,
					   const char *const *names, char *buf)
{
	return sysfs_emit(buf, "%s\n", names[linedisp_get_setting(display, setting)]);
}

static inline ssize_t linedisp_store_choice(struct linedisp *display, unsigned int *setting,
					    const char *const *names, size_t num_names,
					    const char *buf, size_t count)
{
	int index = __sysfs_match_string(names, num_names, buf);

	return index < 0 ? index : linedisp_store_setting(display, setting, index, count);
}

#endif
