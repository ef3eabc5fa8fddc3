// SPDX-License-Identifier: GPL-2.0-only
/* Digits and matrices with a Titan TM1640 on two GPIOs. It never answers. */
#include <linux/bits.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/sched.h>

#include "../../core/bitbang.h"
#include "../../core/gpio_driver.h"
#include "../../core/linedisp.h"
#include "../tm16xx/frames.h"
#include "boards.h"
#include "options.h"

/* Five times what the chip asks for at 5 V, which leaves room for 3.3 V or a level shifter. */
#define STEP_NS		2000

struct tm1640 {
	struct linedisp_hw hw;
	struct tm16xx_chip chip;
	struct linedisp_bitbang io;
	struct linedisp_pin clk;
	struct linedisp_pin din;
};

/* One line moves at a time: DIN moving under a high CLK starts or ends a frame. */
static void step(struct tm1640 *tm, struct linedisp_pin *pin, bool level)
{
	if (pin->value != level)
		linedisp_bitbang_hold(&tm->io, pin, level);
}

static void send_bit(struct tm1640 *tm, bool bit)
{
	step(tm, &tm->clk, false);
	step(tm, &tm->din, bit);
	step(tm, &tm->clk, true);
}

static void send_frame(struct tm16xx_chip *chip, const u8 *bytes, unsigned int count)
{
	struct tm1640 *tm = container_of(chip, struct tm1640, chip);
	unsigned int i;

	step(tm, &tm->din, false);
	for (i = 0; i < BITS_PER_BYTE * count && !tm->io.error; i++)
		send_bit(tm, bytes[i / 8] & BIT(i % 8));

	/* A stop needs DIN low first. The chip drops the odd bit. */
	send_bit(tm, false);
	step(tm, &tm->din, true);
	cond_resched();
}

/* Ends any frame that a fault or a reboot has cut short. */
static void free_wire(struct tm1640 *tm)
{
	tm->io.error = 0;
	linedisp_pin_forget(&tm->clk);
	linedisp_pin_forget(&tm->din);
	step(tm, &tm->clk, true);
	step(tm, &tm->din, false);
	step(tm, &tm->din, true);
}

static int tm1640_update(struct linedisp_hw *hw, const struct linedisp_frame *frame, bool full)
{
	struct tm1640 *tm = container_of(hw, struct tm1640, hw);

	if (full)
		free_wire(tm);
	linedisp_ram_fill(&tm->chip.ram, frame);
	tm16xx_send_changes(&tm->chip, frame->brightness, full);
	return tm->io.error;
}

static void tm1640_off(struct linedisp_hw *hw)
{
	struct tm1640 *tm = container_of(hw, struct tm1640, hw);

	free_wire(tm);
	tm16xx_command(&tm->chip, TM16XX_OFF);
}

static const struct linedisp_ops tm1640_ops = {
	.update = tm1640_update,
	.off = tm1640_off,
};

static int tm1640_probe(struct device *dev, const struct linedisp_board *board,
			struct spi_device *spi)
{
	struct tm1640 *tm = devm_kzalloc(dev, sizeof(*tm), GFP_KERNEL);

	if (!tm)
		return -ENOMEM;

	tm->hw = (struct linedisp_hw){
		.ops = &tm1640_ops,
		.max_brightness = TM1640_MAX_BRIGHTNESS,
		.font = "5x7",
		.advice = "its lines can't be driven: check the GPIO expander",
		.never_answers = true,
	};
	tm->chip.ram = (struct linedisp_ram){ board, 1, TM1640_RAM_SIZE, BITS_PER_BYTE };
	tm->chip.send = send_frame;
	tm->io.half_period_ns = STEP_NS;

	return devm_linedisp_ram_init(dev, &tm->chip.ram, &tm->hw) ?:
	       devm_linedisp_claim_pin(dev, &tm->clk, "clk", 0, true) ?:
	       devm_linedisp_claim_pin(dev, &tm->din, "din", 0, true) ?:
	       devm_linedisp_register(dev, &tm->hw);
}

static struct linedisp_gpio_driver tm1640_driver = {
	.params = &params,
	.nodes = tm1640_nodes,
	.probe = tm1640_probe,
	.read_options = read_options,
	.create = create_from_options,
};
module_linedisp_gpio_driver(tm1640_driver);

MODULE_DESCRIPTION("LED digits and matrices with a Titan TM1640");
MODULE_AUTHOR("The linedisp project");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(LINEDISP_NAMESPACE);
