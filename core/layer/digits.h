/* SPDX-License-Identifier: GPL-2.0-only */
/* From cells to the segments of a segment board. */
#ifndef LINEDISP_DIGITS_H
#define LINEDISP_DIGITS_H

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/types.h>

#include "../frame.h"
#include "../text/cell.h"
#include "wave.h"

/* @size tells which table is in use. */
struct linedisp_map {
	size_t size;
	union {
		struct seg7_conversion_map seg7;
		struct seg14_conversion_map seg14;
	} table;
};

void linedisp_map_init(struct linedisp_map *map, bool seg14);
u16 linedisp_map_glyph(const struct linedisp_map *map, const struct linedisp_glyph *glyph);
u16 linedisp_seg7_to_seg14(u8 pattern);

/* A cell at one moment: its segments with the point bit, and how bright it is. */
struct linedisp_lit_cell {
	u16 pattern;
	u8 level;
	u8 point_level;
	bool colon;
};

struct linedisp_lit_cell linedisp_light_cell(const struct linedisp_cell *cell,
					     const struct linedisp_grid *grid, unsigned int place,
					     const struct linedisp_map *map,
					     struct linedisp_shader *shader);

#endif
