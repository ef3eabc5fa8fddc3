// SPDX-License-Identifier: GPL-2.0-only
/*
 * A transmit-only SPI controller on the pins of the Raspberry Pi's SPI0. All
 * chip selects of all such controllers share one line, so that a device tree can
 * list many boards and a test can bind them in turn. Bits get exact times, and
 * the controller waits for the real clock to catch up with them.
 */
#include <linux/delay.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/spi/spi.h>

#include "compat.h"
#include "drive.h"
#include "link.h"
#include "spi_controller.h"
#include "spi_state.h"
#include "wires.h"

#define LINE_SELECT 8
#define LINE_MOSI 10
#define LINE_CLOCK 11

/* The most that every kernel allows. */
#define CHIP_SELECTS 4
#define MAX_SPEED_HZ 100000000
#define BUS_CLOCK_NS 5

/* Pins rest at @idle from boot, so that even the first change is an edge. */
static void drive_from_idle(unsigned int line, bool idle, bool level)
{
	unsigned long flags;

	raw_spin_lock_irqsave(&wires.lock, flags);
	link_deliver_posted();
	if (!wires_is_driven(line))
		wires_drive(line, idle, wires_now());
	wires_drive(line, level, wires_now());
	raw_spin_unlock_irqrestore(&wires.lock, flags);
}

static void controller_set_cs(struct spi_device *spi, bool level)
{
	drive_from_idle(LINE_SELECT, true, level);
}

/* The clock takes its idle level only now, after any select that the driver works itself. */
static int controller_prepare_message(struct spi_controller *host, struct spi_message *message)
{
	if (READ_ONCE(spi_behaviour.shared_bus) && !host->bus_lock_flag)
		drive_from_idle(LINE_CLOCK, false, false);
	drive_from_idle(LINE_CLOCK, false, message->spi->mode & SPI_CPOL);
	return 0;
}

static u32 word_at(const struct spi_transfer *transfer, unsigned int size, unsigned int index)
{
	if (!transfer->tx_buf)
		return 0;
	if (size == sizeof(u8))
		return ((const u8 *)transfer->tx_buf)[index];
	if (size == sizeof(u16))
		return ((const u16 *)transfer->tx_buf)[index];
	return ((const u32 *)transfer->tx_buf)[index];
}

static void send_word(u32 word, unsigned int bits, u32 mode, unsigned int half_period_ns)
{
	bool idle = mode & SPI_CPOL;
	unsigned long flags;
	u64 time;

	raw_spin_lock_irqsave(&wires.lock, flags);
	time = wires_now();
	while (bits--) {
		if (!(mode & SPI_CPHA))
			wires_drive(LINE_MOSI, word & BIT(bits), time);
		time += half_period_ns;
		wires_drive(LINE_CLOCK, !idle, time);
		if (mode & SPI_CPHA)
			wires_drive(LINE_MOSI, word & BIT(bits), time);
		time += half_period_ns;
		wires_drive(LINE_CLOCK, idle, time);
	}
	raw_spin_unlock_irqrestore(&wires.lock, flags);

	while (wires_now() < time)
		ndelay(half_period_ns);
}

static bool transfer_fails(void)
{
	unsigned long flags;
	bool fails;

	raw_spin_lock_irqsave(&wires.lock, flags);
	fails = fault_strikes(&spi_behaviour.fault);
	spi_counters.transfers++;
	spi_counters.failures += fails;
	raw_spin_unlock_irqrestore(&wires.lock, flags);
	return fails;
}

/* As on the Pi 5: an even divider of 200 MHz in 16 bits, which wraps without a word. */
static unsigned int half_period_for(u32 hz)
{
	u16 divider = round_up(DIV_ROUND_UP(NSEC_PER_SEC / BUS_CLOCK_NS, hz), 2);

	return divider / 2 * BUS_CLOCK_NS;
}

static int controller_transfer_one(struct spi_controller *host, struct spi_device *spi,
				   struct spi_transfer *transfer)
{
	unsigned int half_period_ns = half_period_for(transfer->speed_hz);
	unsigned int size = roundup_pow_of_two(DIV_ROUND_UP(transfer->bits_per_word, 8));
	unsigned int words = transfer->len / size;
	bool fails = transfer_fails();
	unsigned int i;

	if (fails)
		words = min(words, spi_behaviour.words_before_failure);

	for (i = 0; i < words; i++) {
		send_word(word_at(transfer, size, i), transfer->bits_per_word, spi->mode,
			  half_period_ns);
		cond_resched();
	}
	/* The last bit's cell ends half a period after its last edge. */
	ndelay(half_period_ns);
	return fails ? -EIO : 0;
}

static int controller_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct spi_controller *host;

	host = compat_devm_spi_alloc_host(dev);
	if (!host)
		return -ENOMEM;

	host->dev.of_node = dev->of_node;
	host->bus_num = -1;
	host->num_chipselect = CHIP_SELECTS;
	host->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH;
	host->flags = SPI_CONTROLLER_NO_RX;
	host->max_speed_hz = MAX_SPEED_HZ;
	host->set_cs = controller_set_cs;
	host->prepare_message = controller_prepare_message;
	host->transfer_one = controller_transfer_one;
	if (device_property_read_bool(dev, "linedisp,any-word-size"))
		host->bits_per_word_mask = SPI_BPW_RANGE_MASK(1, 32);
	else
		host->bits_per_word_mask = SPI_BPW_MASK(8);

	return devm_spi_register_controller(dev, host);
}

static const struct of_device_id controller_of_match[] = {
	{ .compatible = "linedisp,sim-spi" },
	{ }
};

static struct platform_driver controller_driver = {
	.probe = controller_probe,
	.driver = {
		.name = "sim-spi",
		.of_match_table = controller_of_match,
	},
};

int spi_controller_register(void)
{
	return platform_driver_register(&controller_driver);
}

void spi_controller_unregister(void)
{
	platform_driver_unregister(&controller_driver);
}
