/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's attributes: those of any display, and the further ones of a pixel board. */
#ifndef LINEDISP_SYSFS_H
#define LINEDISP_SYSFS_H

#include <linux/sysfs.h>

extern const struct attribute_group *linedisp_groups[];
extern const struct attribute_group *linedisp_pixel_groups[];

#endif
