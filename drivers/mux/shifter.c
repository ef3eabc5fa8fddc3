// SPDX-License-Identifier: GPL-2.0-only
/* One or two 74HC595s, on three GPIOs or on SPI. */
#include <linux/irqflags.h>
#include <linux/kconfig.h>
#include <linux/ktime.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/spi/spi.h>

#include "../../core/delay.h"
#include "shifter.h"

#define TRIALS		3
#define TRIAL_WRITES	32

/* Two edges are a write apart anyway, so only the rest is waited for. */
static int set_and_hold(struct mux_shifter *shifter, struct linedisp_pin *pin, bool level,
			unsigned int ns)
{
	int ret = linedisp_pin_set(pin, level);

	if (ns > shifter->write_ns)
		linedisp_delay_ns(ns - shifter->write_ns);
	return ret;
}

static int shift_on_pins(struct mux_shifter *shifter)
{
	unsigned int i;
	int ret;

	/* A Pi 5's writes bunch while its link wakes up. After this, our own keep it awake. */
	linedisp_pin_flush(&shifter->clock);

	ret = linedisp_pin_set(&shifter->latch, false);
	for (i = 0; i < 8 * shifter->chips && !ret; i++) {
		bool bit = shifter->bytes[i / 8] & 0x80 >> i % 8;
		unsigned int ns = shifter->data.value == bit ? MUX_595_PULSE_NS : MUX_595_SETUP_NS;

		ret = linedisp_pin_set(&shifter->clock, false);
		if (!ret)
			ret = set_and_hold(shifter, &shifter->data, bit, ns);
		if (!ret)
			ret = set_and_hold(shifter, &shifter->clock, true, MUX_595_PULSE_NS);
	}
	if (ret)
		return ret;

	return set_and_hold(shifter, &shifter->latch, true, MUX_595_PULSE_NS);
}

/* An interrupt would let a Pi 5's link fall asleep. The scan's timer has them off anyway. */
static int shift_unbroken(struct mux_shifter *shifter)
{
	unsigned long irqs;
	int ret;

	if (!shifter->clock.posted || shifter->sleeps || IS_ENABLED(CONFIG_PREEMPT_RT))
		return shift_on_pins(shifter);

	local_irq_save(irqs);
	ret = shift_on_pins(shifter);
	local_irq_restore(irqs);
	return ret;
}

int mux_shifter_set(struct mux_shifter *shifter, struct mux_levels levels)
{
	u8 first = shifter->digits_first ? levels.digits : levels.segments;
	u8 second = shifter->digits_first ? levels.segments : levels.digits;
	int ret;

	if (!shifter->chips || (shifter->known && shifter->bytes[0] == first &&
				(shifter->chips == 1 || shifter->bytes[1] == second)))
		return 0;

	shifter->bytes[0] = first;
	shifter->bytes[1] = second;
	if (IS_ENABLED(CONFIG_SPI_MASTER) && shifter->spi)
		ret = spi_write(shifter->spi, shifter->bytes, shifter->chips);
	else
		ret = shift_unbroken(shifter);

	shifter->known = !ret;
	return ret;
}

void mux_shifter_forget(struct mux_shifter *shifter)
{
	linedisp_pin_forget(&shifter->data);
	linedisp_pin_forget(&shifter->clock);
	linedisp_pin_forget(&shifter->latch);
	shifter->known = false;
}

/* Times writes that make no edge. An interrupt can only lengthen a trial. */
static unsigned int shortest_write_ns(struct linedisp_pin *pin)
{
	u32 shortest = U32_MAX;
	unsigned int trial, i;

	for (trial = 0; trial < TRIALS; trial++) {
		ktime_t start = ktime_get();

		for (i = 0; i < TRIAL_WRITES; i++) {
			linedisp_pin_forget(pin);
			linedisp_pin_set(pin, false);
		}
		shortest = min_t(u64, shortest, ktime_get() - start);
	}

	/* The CPU may yet speed up: from 1.5 to 2.4 GHz on a Pi 5, and threefold on a Pi 4. */
	shortest /= TRIAL_WRITES;
	return pin->posted ? shortest * 5 / 8 : shortest / 4;
}

int mux_shifter_claim(struct mux_shifter *shifter, struct device *dev)
{
	int ret;

	shifter->sleeps = shifter->spi;
	if (!shifter->chips || shifter->spi)
		return 0;

	ret = devm_linedisp_claim_pin(dev, &shifter->latch, "sr-latch", 0, false);
	if (ret)
		return ret;

	ret = devm_linedisp_claim_pin(dev, &shifter->clock, "sr-clock", 0, false);
	if (ret)
		return ret;

	ret = devm_linedisp_claim_pin(dev, &shifter->data, "sr-data", 0, false);
	if (ret)
		return ret;

	shifter->sleeps = shifter->latch.sleeps || shifter->clock.sleeps || shifter->data.sleeps;
	if (!shifter->sleeps)
		shifter->write_ns = shortest_write_ns(&shifter->clock);
	return 0;
}
