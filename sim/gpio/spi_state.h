/* SPDX-License-Identifier: GPL-2.0-only */
/* The SPI controller's faults and counters. They exist without it too. */
#ifndef SIM_SPI_STATE_H
#define SIM_SPI_STATE_H

#include <linux/types.h>

#include "wires.h"

struct spi_behaviour {
	struct fault fault;
	/* How many words of a failing transfer still go out. */
	unsigned int words_before_failure;
	/* Before each message, act as if a mode 0 device had just used the bus. */
	bool shared_bus;
};

struct spi_counters {
	u64 transfers;
	u64 failures;
};

extern struct spi_behaviour spi_behaviour;
extern struct spi_counters spi_counters;

#endif
