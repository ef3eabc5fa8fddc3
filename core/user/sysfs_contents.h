/* SPDX-License-Identifier: GPL-2.0-only */
/* The attributes that replace what a display shows. */
#ifndef LINEDISP_SYSFS_CONTENTS_H
#define LINEDISP_SYSFS_CONTENTS_H

#include <linux/sysfs.h>

extern const struct attribute_group linedisp_contents_group;
extern const struct attribute_group linedisp_pixels_group;

#endif
