// SPDX-License-Identifier: GPL-2.0-only
/* The HT1632C's frames on an SPI controller: WR is SCLK in mode 3, and DATA is MOSI. */
#include <linux/bits.h>
#include <linux/device.h>
#include <linux/spi/spi.h>

#include "spi.h"

/* The longest of the datasheet's set-up, hold and high times for CS. */
#define SELECT_NS	250

static bool is_on_our_bus(const struct ht1632c_wire *wire, const struct linedisp_pin *pin)
{
	return pin->bus == &wire->spi->controller->dev;
}

/* The selects are set while we hold the bus, so an expander on it would wait for ever. */
static int check_selects(const struct ht1632c_wire *wire)
{
	bool stuck = is_on_our_bus(wire, &wire->clk);
	unsigned int i;

	for (i = 0; i < wire->num_cs; i++)
		stuck |= is_on_our_bus(wire, &wire->cs[i]);
	if (!stuck)
		return 0;

	return dev_err_probe(&wire->spi->dev, -EINVAL,
			     "cs or clk is on an expander on the same SPI bus: use other pins\n");
}

int ht1632c_spi_init(struct ht1632c_wire *wire, u32 hz)
{
	const struct spi_delay select = { SELECT_NS, SPI_DELAY_UNIT_NSECS };
	struct spi_device *spi = wire->spi;
	unsigned int bits;
	int ret;

	ret = check_selects(wire);
	if (ret)
		return ret;

	for (bits = 9; bits < 16; bits++)
		wire->whole_bytes |= !spi_is_bpw_supported(spi, bits);

	spi->mode |= SPI_MODE_3;
	spi->bits_per_word = 8;
	spi->max_speed_hz = hz;
	spi->cs_setup = select;
	spi->cs_hold = select;
	spi->cs_inactive = select;
	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret,
				     "this controller can't do mode 3: use GPIOs\n");
	return 0;
}

/*
 * While we hold a select, other devices' traffic would reach the chip, and so
 * would the edge with which SCLK goes to rest high. One byte to nobody settles that.
 */
int ht1632c_spi_lock(struct ht1632c_wire *wire)
{
	struct spi_transfer transfer = { .tx_buf = &wire->last_word, .len = 1 };
	struct spi_message message;

	if (wire->spi_locked)
		return 0;

	spi_bus_lock(wire->spi->controller);
	wire->spi_locked = true;
	if (!wire->num_cs)
		return 0;

	spi_message_init_with_transfers(&message, &transfer, 1);
	return spi_sync_locked(wire->spi, &message);
}

void ht1632c_spi_unlock(struct ht1632c_wire *wire)
{
	if (wire->spi_locked)
		spi_bus_unlock(wire->spi->controller);
	wire->spi_locked = false;
}

/* Odd bits go with the last whole byte, since few controllers have words shorter than 4 bits. */
int ht1632c_spi_send(struct ht1632c_wire *wire)
{
	unsigned int whole = wire->bits.count / 8, odd = wire->bits.count % 8;
	const u8 *bytes = wire->bits.bytes;
	struct spi_transfer transfers[] = {
		{ .tx_buf = bytes, .len = odd ? whole - 1 : whole },
		{ .tx_buf = &wire->last_word, .len = sizeof(u16), .bits_per_word = 8 + odd },
	};
	struct spi_message message;

	spi_message_init(&message);
	if (transfers[0].len)
		spi_message_add_tail(&transfers[0], &message);
	if (odd) {
		wire->last_word = bytes[whole - 1] << odd | bytes[whole] >> (8 - odd);
		spi_message_add_tail(&transfers[1], &message);
	}
	return spi_sync_locked(wire->spi, &message);
}
