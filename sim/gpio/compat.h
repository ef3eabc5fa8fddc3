/* SPDX-License-Identifier: GPL-2.0-only */
/* Kernel differences. */
#ifndef SIM_COMPAT_H
#define SIM_COMPAT_H

#include <linux/gpio/driver.h>
#include <linux/spi/spi.h>

/* Older kernels give gpio_chip.set() no way to report an error. */
#define GPIO_SET_REPORTS_ERRORS \
	__same_type(((struct gpio_chip *)NULL)->set(NULL, 0, 0), 0)

#define compat_gpio_set(returning_int, returning_void) \
	__builtin_choose_expr(GPIO_SET_REPORTS_ERRORS, returning_int, returning_void)

/* The wrapper around this was renamed. */
#define compat_devm_spi_alloc_host(dev) __devm_spi_alloc_controller(dev, 0, false)

#endif
