// SPDX-License-Identifier: GPL-2.0-only
/* Digits and keys with a Titan TM1650. Its frames are I2C's, with a command for the address. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/input.h>
#include <linux/module.h>
#include <linux/string.h>

#include "../../core/i2c_driver.h"
#include "../../core/keys.h"
#include "../../core/linedisp.h"
#include "../../core/ram.h"
#include "boards.h"
#include "bytes.h"
#include "options.h"

/* Among its addresses, these are 0x24, 0x27, and 0x34 to 0x37. */
enum { CONTROL = 0, KEYS = 3, FIRST_DIGIT = 4 };

struct tm1650 {
	struct linedisp_hw hw;
	struct linedisp_ram ram;
	struct linedisp_i2c_chips *chips;
	bool has_keys;
	u8 control;
};

/* All addresses are one chip, so the first error ends the update. */
static int send(struct tm1650 *tm, unsigned int address, u8 byte)
{
	linedisp_i2c_send(&tm->chips->chip[address], byte);
	return linedisp_i2c_finish(tm->chips);
}

static int tm1650_update(struct linedisp_hw *hw, const struct linedisp_frame *frame, bool full)
{
	struct tm1650 *tm = container_of(hw, struct tm1650, hw);
	/* It only scans its keys while it is on. */
	u8 control = tm1650_control(frame->brightness ?: tm->has_keys);
	unsigned int i;
	int ret = 0;

	linedisp_ram_fill(&tm->ram, frame);
	if (!frame->brightness)
		memset(tm->ram.new, 0, TM1650_RAM_SIZE);

	/* It wants its digits before it is turned on, and they are noise if it has lost power. */
	full |= control != tm->control;
	for (i = 0; i < TM1650_RAM_SIZE && control != TM1650_OFF && !ret; i++) {
		if (full || tm->ram.new[i] != tm->ram.old[i])
			ret = send(tm, FIRST_DIGIT + i, tm->ram.new[i]);
	}

	tm->control = control;
	return full && !ret ? send(tm, CONTROL, control) : ret;
}

/* One passing fault must not leave it lit. */
static void tm1650_off(struct linedisp_hw *hw)
{
	struct tm1650 *tm = container_of(hw, struct tm1650, hw);

	if (send(tm, CONTROL, TM1650_OFF))
		send(tm, CONTROL, TM1650_OFF);
}

static const struct linedisp_ops tm1650_ops = {
	.update = tm1650_update,
	.off = tm1650_off,
};

static int read_keys(struct device *dev, u16 *down)
{
	struct tm1650 *tm = dev_get_drvdata(dev);
	int code = i2c_smbus_read_byte(tm->chips->chip[KEYS].client);

	if (code < 0)
		return code;

	tm1650_decode_keys(code, down);
	return 0;
}

static const struct linedisp_keypad keypad = {
	.name = "tm1650-keypad",
	.bustype = BUS_I2C,
	.rows = TM1650_KEY_ROWS,
	.columns = TM1650_KEY_COLUMNS,
	.shortest_period_ms = 20,
	.read = read_keys,
};

static int tm1650_probe(struct device *dev, const struct linedisp_board *board,
			struct linedisp_i2c_chips *chips)
{
	struct tm1650 *tm = devm_kzalloc(dev, sizeof(*tm), GFP_KERNEL);
	struct linedisp_keys *keys;

	if (!tm)
		return -ENOMEM;

	keys = devm_linedisp_keys_alloc(dev, &keypad, 0);
	if (IS_ERR(keys))
		return PTR_ERR(keys);

	dev_set_drvdata(dev, tm);
	tm->chips = chips;
	tm->has_keys = keys;
	tm->hw = (struct linedisp_hw){
		.ops = &tm1650_ops,
		.max_brightness = TM1650_MAX_BRIGHTNESS,
		.font = "5x7",
		.advice = chips->advice,
		.wire = chips->wire,
	};
	tm->ram = (struct linedisp_ram){ board, 1, TM1650_RAM_SIZE, BITS_PER_BYTE };
	return devm_linedisp_ram_init(dev, &tm->ram, &tm->hw) ?:
	       devm_linedisp_register(dev, &tm->hw) ?: linedisp_keys_register(keys);
}

static struct linedisp_i2c_driver tm1650_driver = {
	.chip = "TM1650",
	.lowest = TM1650_MIN_ADDR,
	.highest = TM1650_MAX_ADDR,
	.needs = I2C_FUNC_SMBUS_BYTE,
	.params = &params,
	.nodes = tm1650_nodes,
	.ids = tm1650_ids,
	.probe = tm1650_probe,
	.read_options = read_options,
};
module_linedisp_i2c_driver(tm1650_driver);

MODULE_DESCRIPTION("LED digits and keys with a Titan TM1650");
MODULE_AUTHOR("The linedisp project");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(LINEDISP_NAMESPACE);
