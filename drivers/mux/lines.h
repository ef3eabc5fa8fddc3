/* SPDX-License-Identifier: GPL-2.0-only */
/* The segment and digit lines of bare digits: GPIOs, or 74HC595s on GPIOs or SPI. */
#ifndef LINEDISP_MUX_LINES_H
#define LINEDISP_MUX_LINES_H

#include <linux/types.h>

#include "../../core/pin.h"
#include "fields.h"
#include "shifter.h"

struct device;
struct spi_device;

/* The GPIOs of the segments or of the digits; none if a 74HC595 has those lines. */
struct mux_group {
	unsigned int count;
	bool sleeps;
	struct linedisp_pin pins[MUX_MAX_LINES];
};

struct mux_lines {
	struct mux_wiring wiring;
	struct mux_group segments;
	struct mux_group digits;
	struct mux_shifter shifter;
};

static inline bool mux_lines_sleep(const struct mux_lines *lines)
{
	return lines->segments.sleeps || lines->digits.sleeps || lines->shifter.sleeps;
}

/* wiring.c */
int mux_lines_read(struct mux_lines *lines, struct device *dev, struct spi_device *spi,
		   bool custom);
int mux_lines_claim(struct mux_lines *lines, struct device *dev);

/* lines.c */
int mux_lines_light(struct mux_lines *lines, const struct mux_field *field);
int mux_lines_end_field(struct mux_lines *lines, const struct mux_field *field);
int mux_lines_darken(struct mux_lines *lines);
void mux_lines_darken_atomic(struct mux_lines *lines);
void mux_lines_forget(struct mux_lines *lines);

#endif
