/* SPDX-License-Identifier: GPL-2.0-only */
/* The fonts that need no file. */
#ifndef LINEDISP_BUILTIN_H
#define LINEDISP_BUILTIN_H

#include <linux/types.h>

#include "bitmap.h"

bool linedisp_builtin_font(const char *name, const struct linedisp_font **font);

#endif
