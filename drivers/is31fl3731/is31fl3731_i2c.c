// SPDX-License-Identifier: GPL-2.0-only
/*
 * Matrices with an ISSI IS31FL3731 on I2C. The chip latches nothing, so a picture
 * goes to one of its frames while another is shown, and then the two change places.
 */
#include <linux/bits.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/string.h>

#include "../../core/i2c_driver.h"
#include "../../core/linedisp.h"
#include "../../core/ram.h"
#include "boards.h"
#include "frame.h"
#include "options.h"

#define DEFAULT_BRIGHTNESS	128

/* This register selects a frame, or the page of the functions. */
#define PAGE			0xfd
#define FUNCTIONS		0x0b

/* For a still picture, all functions but two are 0. */
#define MODE			0x00
#define SHOWN_FRAME		0x01
#define RUNNING			0x0a
#define NUM_FUNCTIONS		0x0d

/* @frames are what the chip's first two hold, unless it is @shut_down. */
struct is31fl3731 {
	struct linedisp_hw hw;
	struct linedisp_ram ram;
	struct linedisp_i2c_chips *chips;
	u8 frames[2][IS31FL3731_RAM_SIZE];
	u8 shown;
	bool shut_down;
};

static void write_hidden_frame(struct is31fl3731 *is, bool full)
{
	struct linedisp_i2c_chip *chip = is->chips->chip;
	u8 *hidden = is->frames[!is->shown];

	linedisp_i2c_write(chip, PAGE, !is->shown);
	linedisp_i2c_write_changes(chip, full ? NULL : hidden, is->ram.new, 0, is->ram.size);
	memcpy(hidden, is->ram.new, is->ram.size);
}

static void show(struct is31fl3731 *is, bool full)
{
	write_hidden_frame(is, full);
	is->shown = !is->shown;
	linedisp_i2c_write(is->chips->chip, PAGE, FUNCTIONS);
	linedisp_i2c_write(is->chips->chip, SHOWN_FRAME, is->shown);
}

/*
 * The chip is asked what it shows, since a fault or another program may have changed that.
 * A loss of power shuts it down with noise in its frames, so it is started last, and only
 * if it was down before they were written.
 */
static void restore(struct is31fl3731 *is)
{
	static const u8 zeros[NUM_FUNCTIONS];
	struct linedisp_i2c_chip *chip = is->chips->chip;
	bool was_running;

	linedisp_i2c_write(chip, PAGE, FUNCTIONS);
	was_running = linedisp_i2c_read(chip, RUNNING) & BIT(0);
	is->shown = linedisp_i2c_read(chip, SHOWN_FRAME) & BIT(0);

	show(is, true);
	linedisp_i2c_write(chip, MODE, 0);
	linedisp_i2c_write_changes(chip, NULL, zeros, SHOWN_FRAME + 1, RUNNING);
	linedisp_i2c_write_changes(chip, NULL, zeros, RUNNING + 1, NUM_FUNCTIONS);
	if (!was_running)
		linedisp_i2c_write(chip, RUNNING, 1);
	write_hidden_frame(is, true);
}

static int shut_down(struct is31fl3731 *is)
{
	is->shut_down = true;
	linedisp_i2c_write(is->chips->chip, PAGE, FUNCTIONS);
	linedisp_i2c_write(is->chips->chip, RUNNING, 0);
	return linedisp_i2c_finish(is->chips);
}

static int is31fl3731_update(struct linedisp_hw *hw, const struct linedisp_frame *frame, bool full)
{
	struct is31fl3731 *is = container_of(hw, struct is31fl3731, hw);

	if (!frame->steady)
		return full || !is->shut_down ? shut_down(is) : 0;

	linedisp_ram_fill(&is->ram, frame);
	is31fl3731_add_pwm(is->ram.new, is->ram.board, frame);
	if (full || is->shut_down)
		restore(is);
	else if (memcmp(is->ram.new, is->frames[is->shown], is->ram.size))
		show(is, false);

	is->shut_down = false;
	return linedisp_i2c_finish(is->chips);
}

/* One passing fault must not leave it lit. */
static void is31fl3731_off(struct linedisp_hw *hw)
{
	struct is31fl3731 *is = container_of(hw, struct is31fl3731, hw);

	if (shut_down(is))
		shut_down(is);
}

static const struct linedisp_ops is31fl3731_ops = {
	.update = is31fl3731_update,
	.off = is31fl3731_off,
};

static int is31fl3731_probe(struct device *dev, const struct linedisp_board *board,
			    struct linedisp_i2c_chips *chips)
{
	struct is31fl3731 *is = devm_kzalloc(dev, sizeof(*is), GFP_KERNEL);

	if (!is)
		return -ENOMEM;

	is->chips = chips;
	is->hw = (struct linedisp_hw){
		.ops = &is31fl3731_ops,
		.max_brightness = IS31FL3731_MAX_BRIGHTNESS,
		.brightness = DEFAULT_BRIGHTNESS,
		.font = "5x7",
		.advice = chips->advice,
		.wire = chips->wire,
	};
	is->ram = (struct linedisp_ram){ board, 1, IS31FL3731_RAM_SIZE, BITS_PER_BYTE };
	return devm_linedisp_ram_init(dev, &is->ram, &is->hw) ?:
	       devm_linedisp_register(dev, &is->hw);
}

static struct linedisp_i2c_driver is31fl3731_driver = {
	.chip = "IS31FL3731",
	.lowest = IS31FL3731_MIN_ADDR,
	.highest = IS31FL3731_MAX_ADDR,
	.needs = I2C_FUNC_SMBUS_READ_BYTE_DATA,
	.params = &params,
	.nodes = is31fl3731_nodes,
	.ids = is31fl3731_ids,
	.probe = is31fl3731_probe,
	.read_options = read_options,
};
module_linedisp_i2c_driver(is31fl3731_driver);

MODULE_DESCRIPTION("LED matrices with an ISSI IS31FL3731");
MODULE_AUTHOR("The linedisp project");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(LINEDISP_NAMESPACE);
