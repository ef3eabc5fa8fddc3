// SPDX-License-Identifier: GPL-2.0-only
/* Digits, LEDs and keys with a Titan TM1638 on three GPIOs. Several can share CLK and DIO. */
#include <linux/bits.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/input.h>
#include <linux/module.h>
#include <linux/sched.h>

#include "../../core/bitbang.h"
#include "../../core/gpio_driver.h"
#include "../../core/keys.h"
#include "../../core/linedisp.h"
#include "../../core/pin_sharing.h"
#include "../tm16xx/frames.h"
#include "boards.h"
#include "keys.h"
#include "options.h"

/* Half the chip's highest rate, so that every wait covers its longest time, 1 us. */
#define TM1638_HZ		500000

/* The chip scans its keys every 4.7 ms. */
#define KEY_PERIOD_MS		10

/* @stb is true while the chip is selected. */
struct tm1638 {
	struct linedisp_hw hw;
	struct tm16xx_chip chip;
	const struct tm1638_board *board;
	struct linedisp_keypad keypad;
	struct linedisp_bitbang io;
	struct linedisp_wires wires;
	struct linedisp_pin stb;
};

static void start_frame(struct tm1638 *tm, const u8 *bytes, unsigned int count)
{
	unsigned int i;

	linedisp_bitbang_hold(&tm->io, &tm->stb, true);
	for (i = 0; i < BITS_PER_BYTE * count && !tm->io.error; i++)
		linedisp_bitbang_bit(&tm->io, &tm->wires.clk, &tm->wires.dio,
				     bytes[i / 8] & BIT(i % 8));
}

/* Only once STB is high has the chip let go of DIO. */
static void end_frame(struct tm1638 *tm)
{
	linedisp_bitbang_hold(&tm->io, &tm->stb, false);
	linedisp_bitbang_set(&tm->io, &tm->wires.dio, true);
}

static void send_frame(struct tm16xx_chip *chip, const u8 *bytes, unsigned int count)
{
	struct tm1638 *tm = container_of(chip, struct tm1638, chip);

	start_frame(tm, bytes, count);
	end_frame(tm);
	cond_resched();
}

/* After a fault any line may be anywhere. */
static void reset_wires(struct tm1638 *tm)
{
	linedisp_pin_forget(&tm->stb);
	linedisp_pin_forget(&tm->wires.dio);
	linedisp_pin_forget(&tm->wires.clk);
	end_frame(tm);
	linedisp_bitbang_hold(&tm->io, &tm->wires.clk, true);
}

static int end_any_frame(struct linedisp_wires *wires)
{
	struct tm1638 *tm = container_of(wires, struct tm1638, wires);

	tm->io.error = 0;
	reset_wires(tm);
	return tm->io.error;
}

static void begin(struct tm1638 *tm, enum linedisp_turn turn)
{
	tm->io.error = linedisp_wires_take(&tm->wires, turn);
}

static int finish(struct tm1638 *tm)
{
	int error = tm->io.error;

	linedisp_wires_give(&tm->wires, error);
	return error;
}

static int tm1638_update(struct linedisp_hw *hw, const struct linedisp_frame *frame, bool full)
{
	struct tm1638 *tm = container_of(hw, struct tm1638, hw);

	linedisp_ram_fill(&tm->chip.ram, frame);
	begin(tm, LINEDISP_IN_ORDER);
	if (full)
		reset_wires(tm);
	tm16xx_send_changes(&tm->chip, frame->brightness, full);
	return finish(tm);
}

static void tm1638_off(struct linedisp_hw *hw)
{
	struct tm1638 *tm = container_of(hw, struct tm1638, hw);

	begin(tm, LINEDISP_IN_ORDER);
	reset_wires(tm);
	tm16xx_command(&tm->chip, TM16XX_OFF);
	finish(tm);
}

static const struct linedisp_ops tm1638_ops = {
	.update = tm1638_update,
	.off = tm1638_off,
};

/* Only a pull-up raises DIO, so this is slower than writing, and samples late. */
static bool read_bit(struct tm1638 *tm)
{
	linedisp_bitbang_hold(&tm->io, &tm->wires.clk, false);
	linedisp_bitbang_wait(&tm->io);
	linedisp_bitbang_hold(&tm->io, &tm->wires.clk, true);
	return linedisp_bitbang_get(&tm->io, &tm->wires.dio);
}

static int read_key_bytes(struct tm1638 *tm, u8 bytes[TM1638_KEY_BYTES])
{
	static const u8 command = TM16XX_READ_KEYS;
	unsigned int i;

	begin(tm, LINEDISP_URGENT);
	start_frame(tm, &command, 1);
	linedisp_bitbang_release(&tm->io, &tm->wires.dio);

	/* The chip wants 2 us before the next fall. */
	linedisp_bitbang_hold(&tm->io, &tm->wires.clk, true);
	linedisp_bitbang_wait(&tm->io);

	for (i = 0; i < BITS_PER_BYTE * TM1638_KEY_BYTES; i++)
		bytes[i / 8] |= read_bit(tm) << i % 8;
	end_frame(tm);
	return finish(tm);
}

static int read_keys(struct device *dev, u16 *down)
{
	struct tm1638 *tm = dev_get_drvdata(dev);
	u8 bytes[TM1638_KEY_BYTES] = {};
	int ret;

	if (!linedisp_borrow_wire(tm->hw.display))
		return -EIO;

	ret = read_key_bytes(tm, bytes);
	if (ret)
		linedisp_fault(tm->hw.display);
	linedisp_return_wire(tm->hw.display);

	if (ret)
		return ret;
	if (!tm1638_answered(bytes))
		return -ENXIO;

	tm->board->number_keys(bytes, down);
	return 0;
}

static int tm1638_probe(struct device *dev, const struct linedisp_board *wiring,
			struct spi_device *spi)
{
	struct tm1638 *tm = devm_kzalloc(dev, sizeof(*tm), GFP_KERNEL);
	struct linedisp_keys *keys;
	int ret;

	if (!tm)
		return -ENOMEM;

	dev_set_drvdata(dev, tm);
	linedisp_bitbang_init(&tm->io, TM1638_HZ);
	tm->board = container_of(wiring, struct tm1638_board, wiring);
	tm->hw = (struct linedisp_hw){
		.ops = &tm1638_ops,
		.max_brightness = TM1638_MAX_BRIGHTNESS,
		.font = "5x7",
		.never_answers = true,
		.advice = "its lines can't be driven: check the GPIO expander",
	};
	tm->chip.ram = (struct linedisp_ram){
		wiring, 1, TM1638_RAM_SIZE, BITS_PER_BYTE, TM1638_RAM_ODD_BITS
	};
	tm->chip.send = send_frame;
	tm->keypad = (struct linedisp_keypad){
		.name = "tm1638-keypad",
		.bustype = BUS_HOST,
		.rows = TM1638_KEYS_A_LINE,
		.columns = tm->board->key_lines,
		.shortest_period_ms = KEY_PERIOD_MS,
		.bounces = true,
		/* The only run of buttons that is long enough, and has no mouse's among them. */
		.first_code = BTN_TRIGGER_HAPPY1,
		.read = read_keys,
	};

	keys = devm_linedisp_keys_alloc(dev, &tm->keypad, 0);
	if (IS_ERR(keys))
		return PTR_ERR(keys);

	ret = devm_linedisp_ram_init(dev, &tm->chip.ram, &tm->hw);
	if (ret)
		return ret;

	ret = devm_linedisp_claim_pin(dev, &tm->stb, "stb", 0, false);
	if (ret)
		return ret;

	tm->wires = (struct linedisp_wires){ .shares_dio = true, .end_frame = end_any_frame };
	ret = devm_linedisp_claim_wires(dev, &tm->wires);
	if (ret)
		return ret;

	tm->hw.wire = tm->wires.bus;
	ret = devm_linedisp_register(dev, &tm->hw);
	if (ret)
		return ret;

	return linedisp_keys_register(keys);
}

static struct linedisp_gpio_driver tm1638_driver = {
	.params = &params,
	.nodes = tm1638_nodes,
	.probe = tm1638_probe,
	.read_options = read_options,
	.create = create_from_options,
};
module_linedisp_gpio_driver(tm1638_driver);

MODULE_DESCRIPTION("LED digits and keys with a Titan TM1638");
MODULE_AUTHOR("The linedisp project");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(LINEDISP_NAMESPACE);
