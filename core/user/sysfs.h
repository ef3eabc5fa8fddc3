/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's attributes, in groups that each apply to some boards. */
#ifndef LINEDISP_SYSFS_H
#define LINEDISP_SYSFS_H

struct linedisp;

void linedisp_sysfs_choose_groups(struct linedisp *display);

#endif
