// SPDX-License-Identifier: GPL-2.0-only
/*
 * No reference keeps a struct gpio_chip alive, but gpiolib does while it calls
 * a match function. So that is the only place in which we read one.
 */
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/string.h>

#include "gpio.h"

/* The Raspberry Pi 5's header, which is behind PCIe. */
#define POSTING_CHIP	"pinctrl-rp1"

/* For the first chip that has one of these three. The pointers are only compared. */
struct search {
	const struct gpio_chip *address;
	const char *label;
	const struct device_node *node;
	struct linedisp_gpio_chip *found;
};

static bool has_label(const struct gpio_chip *chip, const char *label)
{
	return label && chip->label && !strcmp(chip->label, label);
}

static bool matches(const struct gpio_chip *chip, const struct search *search)
{
	return chip == search->address || has_label(chip, search->label) ||
	       (search->node && dev_of_node(chip->parent) == search->node);
}

/* Reports no match, so that there is no reference to the GPIO device to drop. */
static int copy_facts(struct gpio_chip *chip, LINEDISP_GPIO_MATCH_CONST void *data)
{
	const struct search *search = data;

	if (search->found->lines || !matches(chip, search))
		return 0;

	*search->found = (struct linedisp_gpio_chip){
		.parent = get_device(chip->parent),
		.lines = chip->ngpio,
		.sleeps = chip->can_sleep,
		.posted = !chip->can_sleep && has_label(chip, POSTING_CHIP),
		.tells_direction = chip->get_direction,
	};
	return 0;
}

static struct linedisp_gpio_chip find(struct search search)
{
	struct linedisp_gpio_chip found = {};

	search.found = &found;
	gpio_device_find(&search, copy_facts);
	return found;
}

struct linedisp_gpio_chip linedisp_gpio_chip_by_label(const char *label)
{
	return find((struct search){ .label = label });
}

struct linedisp_gpio_chip linedisp_gpio_chip_by_node(const struct device_node *node)
{
	return find((struct search){ .node = node });
}

struct linedisp_gpio_chip linedisp_gpio_chip_of(const struct gpio_desc *desc)
{
	return find((struct search){ .address = gpiod_to_chip(desc) });
}
