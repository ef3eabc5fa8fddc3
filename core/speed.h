/* SPDX-License-Identifier: GPL-2.0-only */
/* Keeping a clock rate within what a chip and its controller can do. */
#ifndef LINEDISP_SPEED_H
#define LINEDISP_SPEED_H

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kconfig.h>
#include <linux/minmax.h>
#include <linux/spi/spi.h>
#include <linux/types.h>

/* Below 3,052 Hz the Raspberry Pi 5's divider wraps around, and its clock runs fast. */
#define LINEDISP_MIN_SPI_HZ	4000U

static inline int linedisp_check_speed(struct device *dev, u32 hz, u32 least, u32 most)
{
	if (hz >= least && hz <= most)
		return 0;

	return dev_err_probe(dev, -EINVAL, "cannot run at %u Hz: use a speed_hz of %u to %u\n", hz,
			     least, most);
}

/* @limiter completes "too fast for". */
static inline u32 linedisp_limit_speed(struct device *dev, u32 hz, u32 least, u32 most,
				       const char *limiter)
{
	u32 limited = clamp(hz, least, most);

	if (limited != hz)
		dev_warn(dev, "%u Hz is too %s for %s, so using %u; give a speed_hz of %u to %u\n",
			 hz, hz > most ? "fast" : "slow", limiter, limited, least, most);
	return limited;
}

/* For a chip that takes bytes. */
static inline int linedisp_set_up_spi(struct spi_device *spi, u32 hz, u32 most, const char *limiter)
{
	int ret;

	spi->max_speed_hz = linedisp_limit_speed(&spi->dev, hz, LINEDISP_MIN_SPI_HZ, most, limiter);
	spi->bits_per_word = 8;
	ret = IS_ENABLED(CONFIG_SPI_MASTER) ? spi_setup(spi) : -ENODEV;
	if (ret)
		return dev_err_probe(&spi->dev, ret,
				     "this controller can't send bytes: use GPIOs\n");
	return 0;
}

#endif
