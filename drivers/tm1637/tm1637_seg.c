// SPDX-License-Identifier: GPL-2.0-only
/*
 * Digits and keys with a Titan TM1637 on two GPIOs. Many boards have 10 nF on both
 * lines, which a pull-up takes 120 us to charge. So both are driven, high too, and
 * DIO is released only where the chip may hold it low.
 *
 * Several can share CLK, since a chip ignores that until its DIO starts a frame.
 */
#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/input.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../../core/bitbang.h"
#include "../../core/gpio_driver.h"
#include "../../core/keys.h"
#include "../../core/linedisp.h"
#include "../../core/pin_sharing.h"
#include "../tm16xx/frames.h"
#include "boards.h"
#include "keys.h"
#include "options.h"

#define DEFAULT_STEP_US		100

/* A Pi Zero's timer can miss anything shorter. */
#define SHORTEST_TIMER_US	20U

/* Ample for those 10 nF, whatever the step. */
#define RISE_US			300U

/* The longest that the chip holds DIO low: a byte of key data, and its ACK. */
#define MOST_CLOCKS_HELD	9

/* Longer than a key bounces, so only one read can fall into that. */
#define KEY_PERIOD_MS		20

struct tm1637 {
	struct linedisp_hw hw;
	struct tm16xx_chip chip;
	struct linedisp_bitbang io;
	struct linedisp_wires wires;
	u32 step_us;
};

static void sleep_step(const struct tm1637 *tm)
{
	linedisp_pin_flush(&tm->wires.clk);
	if (!tm->io.error)
		usleep_range(tm->step_us, max(tm->step_us, SHORTEST_TIMER_US));
}

static void wait_for_pull_up(const struct tm1637 *tm)
{
	if (!tm->io.error)
		fsleep(max(tm->step_us, RISE_US));
}

/* One line moves at a time: DIO moving under a high CLK starts or ends a frame. */
static void step(struct tm1637 *tm, struct linedisp_pin *pin, bool level)
{
	if (pin->value == level)
		return;

	linedisp_bitbang_set(&tm->io, pin, level);
	sleep_step(tm);
}

static void send_byte(struct tm1637 *tm, u8 byte)
{
	unsigned int bit;

	for (bit = 0; bit < BITS_PER_BYTE; bit++) {
		step(tm, &tm->wires.clk, false);
		step(tm, &tm->wires.dio, byte & BIT(bit));
		step(tm, &tm->wires.clk, true);
	}

	/*
	 * The chip pulls DIO low from the next fall on, so a high is released before
	 * that. A low is released after it, as its rise would end the frame.
	 */
	if (byte & BIT(7))
		linedisp_bitbang_release(&tm->io, &tm->wires.dio);
	step(tm, &tm->wires.clk, false);
	if (!tm->wires.dio.released) {
		linedisp_bitbang_release(&tm->io, &tm->wires.dio);
		sleep_step(tm);
	}

	step(tm, &tm->wires.clk, true);
	if (linedisp_bitbang_get(&tm->io, &tm->wires.dio))
		tm->io.error = -EIO;
}

/* DIO must have risen before CLK does, or that would end the frame. */
static bool read_bit(struct tm1637 *tm)
{
	linedisp_bitbang_set(&tm->io, &tm->wires.clk, false);
	linedisp_pin_flush(&tm->wires.clk);
	wait_for_pull_up(tm);
	step(tm, &tm->wires.clk, true);
	return linedisp_bitbang_get(&tm->io, &tm->wires.dio);
}

/*
 * The pull-up makes the stop, which shows that nothing holds DIO low. A board
 * without power does, and so seems to acknowledge every byte.
 */
static bool stop(struct tm1637 *tm)
{
	step(tm, &tm->wires.dio, false);
	step(tm, &tm->wires.clk, true);
	linedisp_bitbang_release(&tm->io, &tm->wires.dio);
	wait_for_pull_up(tm);
	if (!linedisp_bitbang_get(&tm->io, &tm->wires.dio))
		return false;

	linedisp_bitbang_set(&tm->io, &tm->wires.dio, true);
	return true;
}

static void end_frame(struct tm1637 *tm)
{
	step(tm, &tm->wires.clk, false);
	if (!stop(tm) && !tm->io.error)
		tm->io.error = -EIO;
}

static void send_frame(struct tm16xx_chip *chip, const u8 *bytes, unsigned int count)
{
	struct tm1637 *tm = container_of(chip, struct tm1637, chip);

	step(tm, &tm->wires.dio, false);
	while (count--)
		send_byte(tm, *bytes++);
	end_frame(tm);
}

/*
 * Ends any frame that a fault or a reboot has cut short, even one in which the
 * chip is talking. Returns false if DIO stays low, or after an error.
 */
static bool force_stop(struct tm1637 *tm)
{
	unsigned int clocks;

	linedisp_pin_forget(&tm->wires.clk);
	linedisp_pin_forget(&tm->wires.dio);
	step(tm, &tm->wires.clk, true);
	for (clocks = 0; !stop(tm); clocks++) {
		if (tm->io.error || clocks == MOST_CLOCKS_HELD)
			return false;
		step(tm, &tm->wires.clk, false);
	}
	return true;
}

static void free_wire(struct tm1637 *tm)
{
	if (!force_stop(tm) && !tm->io.error)
		tm->io.error = -EIO;
}

/* A board without power can make no stop. Its DIO rests low, which is never against a chip. */
static int end_any_frame(struct linedisp_wires *wires)
{
	struct tm1637 *tm = container_of(wires, struct tm1637, wires);

	tm->io.error = 0;
	if (!force_stop(tm))
		linedisp_pin_set(&tm->wires.dio, false);
	return tm->io.error;
}

static void begin(struct tm1637 *tm, enum linedisp_turn turn)
{
	tm->io.error = linedisp_wires_take(&tm->wires, turn);
}

/* A DIO that was left an input could not be told from one that a bus has taken. */
static int finish(struct tm1637 *tm)
{
	int error = tm->io.error;

	if (tm->wires.dio.released)
		linedisp_pin_set(&tm->wires.dio, false);
	linedisp_wires_give(&tm->wires, error);
	return error;
}

static int tm1637_update(struct linedisp_hw *hw, const struct linedisp_frame *frame, bool full)
{
	struct tm1637 *tm = container_of(hw, struct tm1637, hw);

	linedisp_ram_fill(&tm->chip.ram, frame);
	begin(tm, LINEDISP_IN_ORDER);
	if (full)
		free_wire(tm);
	tm16xx_send_changes(&tm->chip, frame->brightness, full);
	return finish(tm);
}

static int darken(struct tm1637 *tm)
{
	begin(tm, LINEDISP_IN_ORDER);
	free_wire(tm);
	tm16xx_command(&tm->chip, TM16XX_OFF);
	return finish(tm);
}

/* One passing fault must not leave it lit. */
static void tm1637_off(struct linedisp_hw *hw)
{
	struct tm1637 *tm = container_of(hw, struct tm1637, hw);

	if (darken(tm))
		darken(tm);
}

static const struct linedisp_ops tm1637_ops = {
	.update = tm1637_update,
	.off = tm1637_off,
};

static int read_key_byte(struct tm1637 *tm, u8 *byte)
{
	unsigned int bit;

	begin(tm, LINEDISP_URGENT);
	step(tm, &tm->wires.dio, false);
	send_byte(tm, TM16XX_READ_KEYS);

	*byte = 0;
	for (bit = 0; bit < BITS_PER_BYTE; bit++)
		*byte |= read_bit(tm) << bit;

	/* This byte has a ninth clock too. */
	read_bit(tm);
	end_frame(tm);
	return finish(tm);
}

static int read_keys(struct device *dev, u16 *down)
{
	struct tm1637 *tm = dev_get_drvdata(dev);
	u8 byte;
	int ret;

	if (!linedisp_borrow_wire(tm->hw.display))
		return -EIO;

	ret = read_key_byte(tm, &byte);
	if (ret)
		linedisp_fault(tm->hw.display);
	linedisp_return_wire(tm->hw.display);

	if (ret)
		return ret;

	tm1637_keys_by_line(byte, down);
	return 0;
}

static const struct linedisp_keypad tm1637_keypad = {
	.name = "tm1637-keypad",
	.bustype = BUS_HOST,
	.rows = TM1637_KEYS_A_LINE,
	.columns = TM1637_KEY_LINES,
	.shortest_period_ms = KEY_PERIOD_MS,
	.read = read_keys,
};

static int tm1637_probe(struct device *dev, const struct linedisp_board *board,
			struct spi_device *spi)
{
	struct tm1637 *tm = devm_kzalloc(dev, sizeof(*tm), GFP_KERNEL);
	struct linedisp_keys *keys;
	int ret;

	if (!tm)
		return -ENOMEM;

	dev_set_drvdata(dev, tm);
	tm->step_us = DEFAULT_STEP_US;
	device_property_read_u32(dev, "bit-delay-us", &tm->step_us);
	if (tm->step_us < TM1637_MIN_STEP_US || tm->step_us > TM1637_MAX_STEP_US)
		return dev_err_probe(dev, -EINVAL, "step_us is %u: use %u to %u\n", tm->step_us,
				     TM1637_MIN_STEP_US, TM1637_MAX_STEP_US);

	tm->hw = (struct linedisp_hw){
		.ops = &tm1637_ops,
		.max_brightness = TM1637_MAX_BRIGHTNESS,
		.font = "5x7",
		.advice = "no TM1637 answers: check its power and the clk and dio wires",
	};
	tm->chip.ram = (struct linedisp_ram){ board, 1, TM1637_RAM_SIZE, BITS_PER_BYTE };
	tm->chip.send = send_frame;

	keys = devm_linedisp_keys_alloc(dev, &tm1637_keypad, 0);
	if (IS_ERR(keys))
		return PTR_ERR(keys);

	ret = devm_linedisp_ram_init(dev, &tm->chip.ram, &tm->hw);
	if (ret)
		return ret;

	tm->wires.end_frame = end_any_frame;
	ret = devm_linedisp_claim_wires(dev, &tm->wires);
	if (ret)
		return ret;

	tm->hw.wire = tm->wires.bus;
	ret = devm_linedisp_register(dev, &tm->hw);
	if (ret)
		return ret;

	return linedisp_keys_register(keys);
}

static struct linedisp_gpio_driver tm1637_driver = {
	.params = &params,
	.nodes = tm1637_nodes,
	.probe = tm1637_probe,
	.read_options = read_options,
	.create = create_from_options,
};
module_linedisp_gpio_driver(tm1637_driver);

MODULE_DESCRIPTION("LED digits and keys with a Titan TM1637");
MODULE_AUTHOR("The linedisp project");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(LINEDISP_NAMESPACE);
