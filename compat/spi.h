/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LINEDISP_COMPAT_SPI_H
#define LINEDISP_COMPAT_SPI_H

#ifndef HAVE_SPI_MATCH_DATA
#include <linux/property.h>
#include <linux/spi/spi.h>

static inline const void *spi_get_device_match_data(const struct spi_device *spi)
{
	const struct spi_device_id *id = spi_get_device_id(spi);

	return device_get_match_data(&spi->dev) ?: id ? (const void *)id->driver_data : NULL;
}
#endif

#endif
