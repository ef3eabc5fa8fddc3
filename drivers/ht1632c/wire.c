// SPDX-License-Identifier: GPL-2.0-only
/*
 * Selecting HT1632C chips, and sending them frames. Every wait is half a period
 * of WR, so 500 ns or more. That is the longest time in the datasheet's table,
 * and so covers all the others.
 */
#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/device.h>

#include "spi.h"
#include "wire.h"

/* Shifts the lowest @count bits of @chips in. Passing a chip is harmless while WR is still. */
static void shift_in(struct ht1632c_wire *wire, u32 chips, unsigned int count)
{
	while (count-- && !wire->io.error)
		linedisp_bitbang_bit(&wire->io, &wire->clk, &wire->cs[0], chips & BIT(count));
	linedisp_bitbang_set(&wire->io, &wire->clk, false);
}

/* The fewest shifts after which the chain selects @chips. */
static unsigned int shifts_needed(const struct ht1632c_wire *wire, u32 chips)
{
	u32 all = ht1632c_all_chips(wire);
	unsigned int count;

	for (count = 0; count < wire->chips; count++) {
		if ((wire->selected << count & all) == (chips >> count) << count)
			break;
	}
	return count;
}

static void set_select_lines(struct ht1632c_wire *wire, u32 chips)
{
	unsigned int i;

	if (!wire->num_cs)
		return;

	linedisp_bitbang_wait(&wire->io);
	for (i = 0; i < wire->num_cs - 1; i++)
		linedisp_bitbang_set(&wire->io, &wire->cs[i], chips & BIT(i));
	linedisp_bitbang_hold(&wire->io, &wire->cs[i], chips & BIT(i));
}

static void select_chips(struct ht1632c_wire *wire, u32 chips)
{
	if (chips == wire->selected)
		return;

	if (wire->chained)
		shift_in(wire, chips, shifts_needed(wire, chips));
	else
		set_select_lines(wire, chips);
	wire->selected = chips;
}

/* After power-on the 74HC164s hold noise, and after a fault any line may be anywhere. */
static void select_none_afresh(struct ht1632c_wire *wire)
{
	unsigned int i;

	for (i = 0; i < wire->num_cs; i++)
		linedisp_pin_forget(&wire->cs[i]);

	if (wire->chained) {
		linedisp_pin_forget(&wire->clk);
		shift_in(wire, 0, wire->chips);
	} else {
		set_select_lines(wire, 0);
	}
	wire->selected = 0;
}

void ht1632c_wire_begin(struct ht1632c_wire *wire, bool from_unknown)
{
	wire->io.error = 0;
	if (!from_unknown)
		return;

	select_none_afresh(wire);
	if (!wire->spi) {
		linedisp_pin_forget(&wire->wr);
		linedisp_pin_forget(&wire->data);
		linedisp_bitbang_hold(&wire->io, &wire->wr, true);
	}
}

/* Sends @wire->bits as one frame to all of @chips. */
void ht1632c_wire_send(struct ht1632c_wire *wire, u32 chips)
{
	if (wire->spi && !wire->io.error)
		wire->io.error = ht1632c_spi_lock(wire);

	/* A chip's frame only ends when its select does. */
	if (wire->selected & chips)
		select_chips(wire, 0);
	select_chips(wire, chips);

	if (!wire->spi)
		linedisp_bitbang_send(&wire->io, &wire->wr, &wire->data, wire->bits.bytes,
				      wire->bits.count);
	else if (!wire->io.error)
		wire->io.error = ht1632c_spi_send(wire);
}

int ht1632c_wire_end(struct ht1632c_wire *wire)
{
	int error;

	select_chips(wire, 0);

	/* Don't leave a chip listening to whoever uses the SPI bus next. */
	error = wire->io.error;
	if (error) {
		wire->io.error = 0;
		select_none_afresh(wire);
	}

	if (wire->spi)
		ht1632c_spi_unlock(wire);
	return error;
}

static int claim_selects(struct ht1632c_wire *wire, struct device *dev)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < wire->num_cs && !ret; i++)
		ret = devm_linedisp_claim_pin(dev, &wire->cs[i], "cs", i, false);
	if (!ret && wire->chained)
		ret = devm_linedisp_claim_pin(dev, &wire->clk, "clk", 0, false);
	return ret;
}

/* The caller fills in @chips, @chained, @num_cs and @spi. */
int ht1632c_wire_init(struct ht1632c_wire *wire, struct device *dev, u32 hz)
{
	int ret;

	linedisp_bitbang_init(&wire->io, hz);
	ret = claim_selects(wire, dev);
	if (ret)
		return ret;

	/* Claiming WR may be an edge already, which no chip must take for a bit. */
	select_none_afresh(wire);
	if (wire->spi)
		return ht1632c_spi_init(wire, hz);

	ret = devm_linedisp_claim_pin(dev, &wire->data, "data", 0, false);
	if (ret)
		return ret;

	return devm_linedisp_claim_pin(dev, &wire->wr, "wr", 0, true);
}
