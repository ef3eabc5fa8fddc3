/* SPDX-License-Identifier: GPL-2.0-only */
/* The number registers hex0 and hex1. */
#ifndef LINEDISP_HEXREG_H
#define LINEDISP_HEXREG_H

#include <linux/types.h>

#include "../text/cell.h"

/* How many cells a display needs to have each register. */
#define LINEDISP_HEX0_CELLS	4U
#define LINEDISP_HEX1_CELLS	6U

int linedisp_hexreg_patch(struct linedisp_patch *patch, const struct linedisp_grid *grid,
			  unsigned int reg, u16 value);

#endif
