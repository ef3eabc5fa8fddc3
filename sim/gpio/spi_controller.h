/* SPDX-License-Identifier: GPL-2.0-only */
/* The SPI controller that drives the wires. */
#ifndef SIM_SPI_CONTROLLER_H
#define SIM_SPI_CONTROLLER_H

#ifdef CONFIG_SPI_MASTER
int spi_controller_register(void);
void spi_controller_unregister(void);
#else
static inline int spi_controller_register(void)
{
	return 0;
}

static inline void spi_controller_unregister(void)
{
}
#endif

#endif
