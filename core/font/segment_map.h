/* SPDX-License-Identifier: GPL-2.0-only */
/* The segments of each character. */
#ifndef LINEDISP_SEGMENT_MAP_H
#define LINEDISP_SEGMENT_MAP_H

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/types.h>

#include "../frame.h"
#include "../text/glyph.h"

/* @size tells which table is in use. */
struct linedisp_map {
	size_t size;
	union {
		struct seg7_conversion_map seg7;
		struct seg14_conversion_map seg14;
	} table;
};

void linedisp_map_init(struct linedisp_map *map, bool seg14);
bool linedisp_map_lacks(const struct linedisp_map *map, u8 code);
u16 linedisp_map_glyph(const struct linedisp_map *map, const struct linedisp_glyph *glyph);

#endif
