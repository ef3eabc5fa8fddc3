/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading and changing one of a scene's settings, for the attributes. */
#ifndef LINEDISP_SETTING_H
#define LINEDISP_SETTING_H

#include <linux/cleanup.h>
#include <linux/mutex.h>
#include <linux/types.h>

#include "../display/display.h"
#include "../display/ticket.h"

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

#endif
