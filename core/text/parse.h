/* SPDX-License-Identifier: GPL-2.0-only */
/* The values that users give in sysfs and as parameters. */
#ifndef LINEDISP_PARSE_H
#define LINEDISP_PARSE_H

#include <linux/types.h>

#include "cell.h"

#define LINEDISP_MHZ_PER_HZ	1000

/* Of a label or a zone. Each becomes part of a file's name. */
#define LINEDISP_MAX_NAME	64
#define LINEDISP_NAME_RULE	"use 1 to 64 letters, digits and dashes"

size_t linedisp_name_length(const char *text);
bool linedisp_at_end(const char *text);
int linedisp_parse_word(const char **text, unsigned int base, u32 most, u32 *value);
int linedisp_parse_segments(struct linedisp_patch *patch, const struct linedisp_grid *grid,
			    const char *text);
int linedisp_parse_blink_rate(const char *text, unsigned int *millihertz);
int linedisp_parse_list(const char *text, u32 *values, unsigned int most);
bool linedisp_is_permutation(const u8 *order, unsigned int count);

/* How many cells a display needs to have each register. */
#define LINEDISP_HEX0_CELLS	4U
#define LINEDISP_HEX1_CELLS	6U

int linedisp_hexreg_patch(struct linedisp_patch *patch, const struct linedisp_grid *grid,
			  unsigned int reg, u16 value);

#endif
