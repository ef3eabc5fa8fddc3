/* SPDX-License-Identifier: GPL-2.0-only */
/* The start and end of a module whose displays hang on GPIOs, or on SPI where there is that. */
#ifndef LINEDISP_GPIO_DRIVER_H
#define LINEDISP_GPIO_DRIVER_H

#include <linux/kconfig.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

static inline void linedisp_gpio_module_exit(struct platform_driver *gpio, struct spi_driver *spi)
{
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		spi_unregister_driver(spi);
	platform_driver_unregister(gpio);
}

/* @create makes the display that the module's parameters describe, if they describe one. */
static inline int linedisp_gpio_module_init(struct platform_driver *gpio, struct spi_driver *spi,
					    int (*create)(void))
{
	int ret;

	ret = platform_driver_register(gpio);
	if (ret)
		return ret;

	ret = IS_ENABLED(CONFIG_SPI_MASTER) ? spi_register_driver(spi) : 0;
	if (ret) {
		platform_driver_unregister(gpio);
		return ret;
	}

	ret = create();
	if (ret)
		linedisp_gpio_module_exit(gpio, spi);
	return ret;
}

#endif
