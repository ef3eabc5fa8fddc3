/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LINEDISP_COMPAT_GPIO_H
#define LINEDISP_COMPAT_GPIO_H

#ifdef HAVE_GPIO_SET_ERRORS
#define linedisp_gpiod_set		gpiod_set_value
#define linedisp_gpiod_set_cansleep	gpiod_set_value_cansleep
#else
/* A chip's set() can't fail here, so an expander's errors only show when setting the direction. */
#define linedisp_gpiod_set(desc, value)	({ gpiod_set_value(desc, value); 0; })
#define linedisp_gpiod_set_cansleep	gpiod_direction_output
#endif

#if !defined(HAVE_GPIO_DEVICE_FIND) && defined(CONFIG_GPIOLIB)
#include <linux/gpio/driver.h>
#include <linux/string.h>

/* These kernels count no references, so the chip itself stands in for its device. */
static inline int linedisp_chip_has_label(struct gpio_chip *chip, void *label)
{
	return chip->label && !strcmp(chip->label, label);
}

static inline struct gpio_device *gpio_device_find_by_label(const char *label)
{
	return (struct gpio_device *)gpiochip_find((void *)label, linedisp_chip_has_label);
}

#define gpio_device_get_chip(gdev)	((struct gpio_chip *)(gdev))
#define gpio_device_put(gdev)		((void)(gdev))
#endif

#endif
