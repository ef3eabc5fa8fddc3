/* SPDX-License-Identifier: GPL-2.0-only */
/* Keeping a clock rate within what a chip and its controller can do. */
#ifndef LINEDISP_SPEED_H
#define LINEDISP_SPEED_H

#include <linux/dev_printk.h>
#include <linux/minmax.h>
#include <linux/types.h>

/* Below 3,052 Hz the Raspberry Pi 5's divider wraps around, and its clock runs fast. */
#define LINEDISP_MIN_SPI_HZ	4000U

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

#endif
