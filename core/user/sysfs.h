/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's attributes, in groups that each apply to some boards. */
#ifndef LINEDISP_SYSFS_H
#define LINEDISP_SYSFS_H

#include <linux/sysfs.h>

struct linedisp;

extern const struct attribute_group linedisp_contents_group;
extern const struct attribute_group linedisp_hex0_group;
extern const struct attribute_group linedisp_hex1_group;
extern const struct attribute_group linedisp_pixels_group;

extern const struct attribute_group linedisp_settings_group;
extern const struct attribute_group linedisp_seg7_group;
extern const struct attribute_group linedisp_seg14_group;
extern const struct attribute_group linedisp_font_group;
extern const struct attribute_group linedisp_color_group;

void linedisp_sysfs_choose_groups(struct linedisp *display);

#endif
