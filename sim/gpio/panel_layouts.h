/* SPDX-License-Identifier: GPL-2.0-only */
/* Which LED each bit of an HT1632C's RAM lights, on each board. */
#ifndef SIM_PANEL_LAYOUTS_H
#define SIM_PANEL_LAYOUTS_H

#include <linux/types.h>

enum led_colour { LED_RED = 1, LED_GREEN = 2 };

struct panel_led {
	unsigned int x, y;
	enum led_colour colour;
};

/* All of this is for one panel, and @chip counts within it. */
struct panel_layout {
	const char *name;
	unsigned int width, height, colours, chips, commons;
	struct panel_led (*locate)(unsigned int chip, unsigned int address, unsigned int bit);
};

const struct panel_layout *panel_layout_find(const char *name);

#endif
