/* SPDX-License-Identifier: GPL-2.0-only */
/* Who else has a pin, by the device tree. */
#ifndef LINEDISP_PIN_OWNER_H
#define LINEDISP_PIN_OWNER_H

#include <linux/types.h>

struct device;
struct device_node;

/* A line of a GPIO chip. @chip is only compared, and is NULL without a device tree. */
struct linedisp_pin_place {
	const struct device_node *chip;
	u32 number;
};

enum linedisp_pin_use {
	LINEDISP_PIN_FREE,
	LINEDISP_PIN_PRESET,	/* by the pin controller itself, and for nobody */
	LINEDISP_PIN_PROMISED,	/* to a device whose driver has not started */
	LINEDISP_PIN_IN_USE,
};

/* The two strings are for the log, and only set for the last two uses. */
struct linedisp_pin_owner {
	enum linedisp_pin_use use;
	char name[40];
	const char *cure;
};

void linedisp_find_pin_owner(struct linedisp_pin_owner *owner, const struct device *asker,
			     struct linedisp_pin_place place);

#endif
