/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's choice of font: at its start, and through sysfs. */
#ifndef LINEDISP_USER_FONT_H
#define LINEDISP_USER_FONT_H

#include <linux/sysfs.h>

#include "../display/display.h"

extern const struct attribute_group linedisp_font_group;

int linedisp_read_font(struct linedisp *display);

#endif
