/* SPDX-License-Identifier: GPL-2.0-only */
/* The attributes that say how a message scrolls, and how often it has been seen. */
#ifndef LINEDISP_SYSFS_SCROLL_H
#define LINEDISP_SYSFS_SCROLL_H

#include <linux/sysfs.h>

extern const struct attribute_group linedisp_scroll_group;

#endif
