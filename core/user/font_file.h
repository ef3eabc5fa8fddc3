/* SPDX-License-Identifier: GPL-2.0-only */
/* Fonts from the firmware folder, shared between the displays that use them. */
#ifndef LINEDISP_FONT_FILE_H
#define LINEDISP_FONT_FILE_H

#include <linux/device.h>

#include "../font/bitmap.h"
#include "../refusal.h"

struct linedisp_font_file;

struct linedisp_font_file *linedisp_font_file_get(struct device *dev, const char *name,
						  struct linedisp_refusal *refusal);
void linedisp_font_file_put(struct linedisp_font_file *file);
const struct linedisp_font *linedisp_font_in(const struct linedisp_font_file *file);

#endif
