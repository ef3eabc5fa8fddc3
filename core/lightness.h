/* SPDX-License-Identifier: GPL-2.0-only */
/* From levels that look even to the light that an LED must give. */
#ifndef LINEDISP_LIGHTNESS_H
#define LINEDISP_LIGHTNESS_H

#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/types.h>

#include "frame.h"

/* The level of an LED that has @level of @brightness. What is lit stays lit. */
static inline unsigned int linedisp_dim(unsigned int brightness, unsigned int level)
{
	return DIV_ROUND_UP(brightness * level, LINEDISP_FULL_LEVEL);
}

/*
 * How much of @period an LED is lit for. Levels are even steps of CIE lightness L, from 0 to
 * 100. The light for that is L / 903.3 up to 8, and the cube of (L + 16) / 116 from there on.
 */
static inline u32 linedisp_duty(u32 period, unsigned int level)
{
	const u32 whole = 116 * LINEDISP_FULL_LEVEL;
	u32 part = 100 * level + 16 * LINEDISP_FULL_LEVEL;

	if (100 * level <= 8 * LINEDISP_FULL_LEVEL)
		return div_u64((u64)period * 1000 * level, 9033 * LINEDISP_FULL_LEVEL);

	return div_u64(div_u64((u64)period * part * part, whole * whole) * part, whole);
}

#endif
