/* SPDX-License-Identifier: GPL-2.0-only */
/* The attributes that change how a display shows its contents. */
#ifndef LINEDISP_SYSFS_SETTINGS_H
#define LINEDISP_SYSFS_SETTINGS_H

#include <linux/sysfs.h>

extern const struct attribute_group linedisp_settings_group;

#endif
