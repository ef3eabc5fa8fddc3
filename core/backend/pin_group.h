/* SPDX-License-Identifier: GPL-2.0-only */
/* All the pins that a display's back end has claimed, and keeping hold of them. */
#ifndef LINEDISP_PIN_GROUP_H
#define LINEDISP_PIN_GROUP_H

#include <linux/list.h>
#include <linux/types.h>

#include "pin_owner.h"

struct linedisp_hw;
struct linedisp_pin;

/* An output whose chip can tell its direction. @idle is its first value. */
struct linedisp_kept_pin {
	struct list_head link;
	struct linedisp_pin *pin;
	struct linedisp_pin_place place;
	const char *con_id;
	bool idle;
};

/**
 * struct linedisp_pins - the pins of one device
 * @dev: that device
 * @kept: its struct linedisp_kept_pin, in the order of claiming
 * @preset: the pin controller holds one of them itself, and so can't reserve it
 * @warned: the log says that one is promised to another device
 * @trouble: what to tell the user while another device uses one; else empty
 */
struct linedisp_pins {
	struct device *dev;
	struct list_head kept;
	bool preset;
	bool warned;
	char trouble[176];
};

#ifdef CONFIG_GPIOLIB
struct linedisp_pins *devm_linedisp_pins_get(struct device *dev);
struct linedisp_pins *devm_linedisp_pins_reserve(struct device *dev);
bool linedisp_pin_is_output(const struct linedisp_pin *pin);
int linedisp_pins_keep(struct linedisp_pins *pins, struct linedisp_hw *hw);
#else
static inline struct linedisp_pins *devm_linedisp_pins_reserve(struct device *dev)
{
	return NULL;
}

static inline int linedisp_pins_keep(struct linedisp_pins *pins, struct linedisp_hw *hw)
{
	return 0;
}
#endif

#endif
