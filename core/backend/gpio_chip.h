/* SPDX-License-Identifier: GPL-2.0-only */
/* What there is to know about a GPIO chip, which may be removed at any time. */
#ifndef LINEDISP_GPIO_CHIP_H
#define LINEDISP_GPIO_CHIP_H

#include <linux/types.h>

struct device;
struct gpio_desc;

/**
 * struct linedisp_gpio_chip - a copy of some facts about a chip
 * @parent: the device that provides it, or NULL. Drop the reference with put_device().
 * @lines: how many lines it has; 0 if there is no such chip
 * @sleeps: its lines can only be set where sleeping is allowed
 * @posted: writes to it may arrive late and bunched
 * @tells_direction: it can say whether a line is an output
 */
struct linedisp_gpio_chip {
	struct device *parent;
	unsigned int lines;
	bool sleeps;
	bool posted;
	bool tells_direction;
};

struct linedisp_gpio_chip linedisp_gpio_chip_by_label(const char *label);
struct linedisp_gpio_chip linedisp_gpio_chip_of(const struct gpio_desc *desc);

#endif
