/* SPDX-License-Identifier: GPL-2.0-only */
/* Clocking bits in and out on GPIOs, where no time has an upper limit. */
#ifndef LINEDISP_BITBANG_H
#define LINEDISP_BITBANG_H

#include <linux/delay.h>
#include <linux/kernel.h>
#include <linux/sched.h>
#include <linux/time64.h>
#include <linux/types.h>

#include "delay.h"
#include "pin.h"

#define LINEDISP_WORTH_SLEEPING_NS	(50 * NSEC_PER_USEC)

/**
 * struct linedisp_bitbang - a transfer on GPIOs
 * @half_period_ns: how long the clock stays high, and low
 * @error: the first since the back end last cleared it; no pin changes after it
 */
struct linedisp_bitbang {
	unsigned int half_period_ns;
	int error;
};

static inline void linedisp_bitbang_init(struct linedisp_bitbang *io, u32 hz)
{
	io->half_period_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, hz);
}

static inline void linedisp_bitbang_set(struct linedisp_bitbang *io, struct linedisp_pin *pin,
					bool value)
{
	if (!io->error)
		io->error = linedisp_pin_set(pin, value);
}

static inline void linedisp_bitbang_release(struct linedisp_bitbang *io, struct linedisp_pin *pin)
{
	if (!io->error)
		io->error = linedisp_pin_release(pin);
}

/* False after an error. */
static inline bool linedisp_bitbang_get(struct linedisp_bitbang *io, const struct linedisp_pin *pin)
{
	int level = io->error ?: gpiod_get_value_cansleep(pin->desc);

	if (level < 0)
		io->error = level;
	return level > 0;
}

static inline void linedisp_bitbang_wait(const struct linedisp_bitbang *io)
{
	if (io->half_period_ns < LINEDISP_WORTH_SLEEPING_NS)
		linedisp_delay_ns(io->half_period_ns);
	else
		fsleep(DIV_ROUND_UP(io->half_period_ns, NSEC_PER_USEC));
}

/* Sets a pin, and waits half a period from when that edge has arrived. */
static inline void linedisp_bitbang_hold(struct linedisp_bitbang *io, struct linedisp_pin *pin,
					 bool value)
{
	linedisp_bitbang_set(io, pin, value);
	linedisp_pin_flush(pin);
	linedisp_bitbang_wait(io);
}

/* For a chip that takes @data when @clock rises. That is left high. */
static inline void linedisp_bitbang_bit(struct linedisp_bitbang *io, struct linedisp_pin *clock,
					struct linedisp_pin *data, bool bit)
{
	linedisp_bitbang_set(io, clock, false);
	linedisp_bitbang_hold(io, data, bit);
	linedisp_bitbang_hold(io, clock, true);
}

/* So many bits, from the top one of @bytes[0] on. */
static inline void linedisp_bitbang_send(struct linedisp_bitbang *io, struct linedisp_pin *clock,
					 struct linedisp_pin *data, const u8 *bytes,
					 unsigned int bits)
{
	unsigned int i;

	for (i = 0; i < bits && !io->error; i++) {
		linedisp_bitbang_bit(io, clock, data, bytes[i / 8] & 0x80 >> i % 8);
		if (i % 32 == 0)
			cond_resched();
	}
}

#endif
