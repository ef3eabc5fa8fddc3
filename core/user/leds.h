/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's LED class devices. */
#ifndef LINEDISP_LEDS_H
#define LINEDISP_LEDS_H

#include <linux/kernel.h>

#include "../frame.h"

#define LINEDISP_INDICATOR_NAME_SIZE	32

struct linedisp;

/* The lone LEDs of the second board are "colon-2" and so on. */
static inline char *linedisp_indicator_name(char name[LINEDISP_INDICATOR_NAME_SIZE],
					    const struct linedisp_shape *shape, unsigned int index)
{
	const char *base = shape->indicators[index % shape->num_indicators].name;
	unsigned int board = index / shape->num_indicators;

	if (board)
		snprintf(name, LINEDISP_INDICATOR_NAME_SIZE, "%s-%u", base, board + 1);
	else
		snprintf(name, LINEDISP_INDICATOR_NAME_SIZE, "%s", base);
	return name;
}

#ifdef CONFIG_LINEDISP_LEDS
int linedisp_leds_add(struct linedisp *display);
#else
static inline int linedisp_leds_add(struct linedisp *display)
{
	return 0;
}
#endif

#endif
