// SPDX-License-Identifier: GPL-2.0-only
/* Matrices with ISSI IS31FL3730 chips on I2C. They can't be read, and start blank. */
#include <linux/bits.h>
#include <linux/device.h>
#include <linux/module.h>

#include "../../core/i2c_driver.h"
#include "../../core/linedisp.h"
#include "../../core/ram.h"
#include "boards.h"
#include "options.h"

#define DEFAULT_BRIGHTNESS	32

struct is31fl3730 {
	struct linedisp_hw hw;
	struct linedisp_ram ram;
	struct linedisp_i2c_chips *chips;
};

/* Returns whether the chip has anything new to show. */
static bool write_chip(struct is31fl3730 *is, unsigned int index, unsigned int brightness,
		       bool full)
{
	const u8 *old = full ? NULL : is->ram.old + index * IS31FL3730_REGISTERS;
	u8 *new = is->ram.new + index * IS31FL3730_REGISTERS;
	struct linedisp_i2c_chip *chip = &is->chips->chip[index];
	bool changed;

	is31fl3730_add_settings(new, container_of(is->ram.board, struct is31fl3730_board, wiring),
				brightness);

	/* A run through the update register would show half a picture. */
	changed = linedisp_i2c_write_changes(chip, old, new, IS31FL3730_CONFIG, IS31FL3730_UPDATE);
	changed |= linedisp_i2c_write_changes(chip, old, new, IS31FL3730_CURRENT, IS31FL3730_PWM);

	/* With each change, since a loss of power goes unnoticed and leaves it at full light. */
	if (changed || old[IS31FL3730_PWM] != new[IS31FL3730_PWM])
		linedisp_i2c_write(chip, IS31FL3730_PWM, new[IS31FL3730_PWM]);
	return changed;
}

static int write_chips(struct is31fl3730 *is, unsigned int brightness, bool full)
{
	unsigned long changed = 0;
	unsigned int i;

	for (i = 0; i < is->chips->count; i++)
		changed |= write_chip(is, i, brightness, full) << i;

	/* Back to back, so that the chips keep step. */
	for_each_set_bit(i, &changed, is->chips->count)
		linedisp_i2c_write(&is->chips->chip[i], IS31FL3730_UPDATE, 0);
	return linedisp_i2c_finish(is->chips);
}

static int is31fl3730_update(struct linedisp_hw *hw, const struct linedisp_frame *frame, bool full)
{
	struct is31fl3730 *is = container_of(hw, struct is31fl3730, hw);

	linedisp_ram_fill(&is->ram, frame);
	return write_chips(is, frame->brightness, full);
}

/* One passing fault must not leave it lit. */
static void is31fl3730_off(struct linedisp_hw *hw)
{
	struct is31fl3730 *is = container_of(hw, struct is31fl3730, hw);

	if (write_chips(is, 0, true))
		write_chips(is, 0, true);
}

static const struct linedisp_ops is31fl3730_ops = {
	.update = is31fl3730_update,
	.off = is31fl3730_off,
};

static int is31fl3730_probe(struct device *dev, const struct linedisp_board *board,
			    struct linedisp_i2c_chips *chips)
{
	struct is31fl3730 *is = devm_kzalloc(dev, sizeof(*is), GFP_KERNEL);

	if (!is)
		return -ENOMEM;

	is->chips = chips;
	is->hw = (struct linedisp_hw){
		.ops = &is31fl3730_ops,
		.max_brightness = IS31FL3730_MAX_BRIGHTNESS,
		.brightness = DEFAULT_BRIGHTNESS,
		.font = linedisp_board_height(board) < 7 ? "3x5" : "5x7",
		.advice = chips->advice,
		.wire = chips->wire,
	};
	is->ram = (struct linedisp_ram){ board, 1, chips->count * IS31FL3730_REGISTERS,
					 BITS_PER_BYTE };
	return devm_linedisp_ram_init(dev, &is->ram, &is->hw) ?:
	       devm_linedisp_register(dev, &is->hw);
}

static struct linedisp_i2c_driver is31fl3730_driver = {
	.chip = "IS31FL3730",
	.lowest = IS31FL3730_MIN_ADDR,
	.highest = IS31FL3730_MAX_ADDR,
	.params = &params,
	.nodes = is31fl3730_nodes,
	.ids = is31fl3730_ids,
	.probe = is31fl3730_probe,
	.read_options = read_options,
};
module_linedisp_i2c_driver(is31fl3730_driver);

MODULE_DESCRIPTION("LED matrices with ISSI IS31FL3730 chips");
MODULE_AUTHOR("The linedisp project");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(LINEDISP_NAMESPACE);
