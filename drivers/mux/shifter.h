/* SPDX-License-Identifier: GPL-2.0-only */
/* One or two 74HC595s, on three GPIOs or on SPI. */
#ifndef LINEDISP_MUX_SHIFTER_H
#define LINEDISP_MUX_SHIFTER_H

#include <linux/time64.h>
#include <linux/types.h>

#include "../../core/pin.h"
#include "fields.h"

/*
 * The datasheet has no times for 3.3 V, so these are for 2 V. A pulse is also
 * enough between the last shift and the latch.
 */
#define MUX_595_PULSE_NS	100U
#define MUX_595_SETUP_NS	125U
#define MUX_595_MAX_HZ		(NSEC_PER_SEC / 2 / MUX_595_SETUP_NS)

struct device;
struct spi_device;

/**
 * struct mux_shifter - the 74HC595s
 * @chips: how many there are, 0 to 2
 * @digits_first: the digit byte is sent before the segment byte
 * @sleeps: they can only be set where sleeping is allowed
 * @spi: their bus, if not the three pins
 * @data: SER
 * @clock: SRCLK
 * @latch: RCLK
 * @write_ns: the least time that a write to one of those takes
 * @known: their outputs are as @bytes says
 * @bytes: in the order of sending
 */
struct mux_shifter {
	unsigned int chips;
	bool digits_first;
	bool sleeps;
	struct spi_device *spi;
	struct linedisp_pin data;
	struct linedisp_pin clock;
	struct linedisp_pin latch;
	unsigned int write_ns;
	bool known;
	u8 bytes[2];
};

int mux_shifter_claim(struct mux_shifter *shifter, struct device *dev);
int mux_shifter_set(struct mux_shifter *shifter, struct mux_levels levels);
void mux_shifter_forget(struct mux_shifter *shifter);

#endif
