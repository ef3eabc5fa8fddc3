/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading and changing one of a scene's settings, for the attributes. */
#ifndef LINEDISP_SETTING_H
#define LINEDISP_SETTING_H

#include <linux/cleanup.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/types.h>

#include "../display/display.h"
#include "../display/request.h"

/* What a store returns. Unless there was an @error, it waits until the change is shown. */
static inline ssize_t linedisp_settled(struct linedisp *display, int error, size_t count)
{
	return error ?: linedisp_settle(display) ?: count;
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
		linedisp_scene_arrange(&display->scene);
	}
	return linedisp_settled(display, 0, count);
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
