// SPDX-License-Identifier: GPL-2.0-only
/* Boards with a Holtek HT16K33 on I2C: one chip, or several as one line. */
#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/module.h>

#include "core/i2c_driver.h"
#include "drivers/ht16k33/boards.h"
#include "drivers/ht16k33/chip.h"
#include "drivers/ht16k33/options.h"

#define OSCILLATOR_START_US	1000

/* In the order of the blink field of the display command, from 1. */
static const unsigned int blink_periods_ms[] = { 500, 1000, 2000, 0 };

static void send_to_all(struct ht16k33 *ht, u8 command)
{
	unsigned int i;

	for (i = 0; i < ht->chips->count; i++)
		linedisp_i2c_send(&ht->chips->chip[i], command);
}

static void change_setting(struct ht16k33 *ht, u8 *setting, u8 command)
{
	if (*setting != command)
		send_to_all(ht, command);
	*setting = command;
}

static u8 display_command(const struct linedisp_frame *frame)
{
	unsigned int i;

	if (!frame->brightness)
		return HT16K33_DISPLAY_OFF;

	for (i = 0; blink_periods_ms[i]; i++) {
		if (blink_periods_ms[i] == frame->blink_ms)
			return HT16K33_DISPLAY_ON | (i + 1) << 1;
	}
	return HT16K33_DISPLAY_ON;
}

/* In standby, which is where a loss of power leaves it, a chip ignores all else. */
static void start_chips(struct ht16k33 *ht)
{
	unsigned int i;

	send_to_all(ht, HT16K33_OSCILLATOR_ON);
	usleep_range(OSCILLATOR_START_US, 2 * OSCILLATOR_START_US);
	for (i = 0; i < ht->chips->count; i++)
		linedisp_i2c_send(&ht->chips->chip[i], i ? HT16K33_LAST_PIN_ROW : ht->last_pin);

	ht->duty = 0;
	ht->display = 0;
	ht->in_standby = false;
}

/* The display goes off first, or it would light again as soon as the oscillator starts. */
static int stand_by(struct ht16k33 *ht)
{
	int ret = 0;

	if (!ht->in_standby) {
		send_to_all(ht, HT16K33_DISPLAY_OFF);
		ret = linedisp_i2c_finish(ht->chips);
		ht->in_standby = !ret;
	}

	/* Either command darkens a chip, so this one is sent whatever became of that. */
	send_to_all(ht, HT16K33_STANDBY);
	return linedisp_i2c_finish(ht->chips) ?: ret;
}

static int ht16k33_update(struct linedisp_hw *hw, const struct linedisp_frame *frame, bool full)
{
	struct ht16k33 *ht = container_of(hw, struct ht16k33, hw);
	bool idle = !frame->steady && !READ_ONCE(ht->keys_in_use);
	unsigned int i;

	linedisp_ram_fill(&ht->ram, frame);
	if (idle && ht->in_standby)
		return full ? stand_by(ht) : 0;

	/* In standby a loss of power goes unnoticed, so the RAM may be noise. */
	full |= ht->in_standby;
	if (full)
		start_chips(ht);
	if (idle)
		return stand_by(ht);

	for (i = 0; i < ht->chips->count; i++)
		linedisp_i2c_write_changes(&ht->chips->chip[i],
					   full ? NULL : ht->ram.old + i * HT16K33_RAM_SIZE,
					   ht->ram.new + i * HT16K33_RAM_SIZE, 0, HT16K33_RAM_SIZE);

	/* Last, so that no noise shows, and back to back, so that the chips keep step. */
	if (frame->brightness)
		change_setting(ht, &ht->duty, HT16K33_DUTY | (frame->brightness - 1));
	change_setting(ht, &ht->display, display_command(frame));
	return linedisp_i2c_finish(ht->chips);
}

static void ht16k33_off(struct linedisp_hw *hw)
{
	stand_by(container_of(hw, struct ht16k33, hw));
}

static const struct linedisp_ops ht16k33_ops = {
	.update = ht16k33_update,
	.off = ht16k33_off,
};

static int ht16k33_probe(struct device *dev, const struct linedisp_board *board,
			 struct linedisp_i2c_chips *chips)
{
	struct ht16k33 *ht = devm_kzalloc(dev, sizeof(*ht), GFP_KERNEL);
	struct linedisp_keys *keys;
	int ret;

	if (!ht)
		return -ENOMEM;

	keys = devm_ht16k33_keys_alloc(chips->chip->client);
	if (IS_ERR(keys))
		return PTR_ERR(keys);

	dev_set_drvdata(dev, ht);
	ht->chips = chips;
	ht->last_pin = ht16k33_keys_last_pin(chips->chip->client);
	ht->hw = (struct linedisp_hw){
		.ops = &ht16k33_ops,
		.max_brightness = HT16K33_MAX_BRIGHTNESS,
		/* Each chip blinks by its own clock, so several would drift apart. */
		.blink_ms = chips->count == 1 ? blink_periods_ms : NULL,
		.font = "5x7",
		.advice = chips->advice,
		.wire = chips->wire,
	};
	ht->ram = (struct linedisp_ram){ board, chips->count, HT16K33_RAM_SIZE, BITS_PER_BYTE };
	ret = devm_linedisp_ram_init(dev, &ht->ram, &ht->hw);
	if (ret)
		return ret;

	ht16k33_kernel_node_prepare(dev, &ht->hw);
	return devm_linedisp_register(dev, &ht->hw) ?: devm_ht16k33_kernel_node_add(dev, &ht->hw) ?:
	       linedisp_keys_register(keys);
}

static struct linedisp_i2c_driver ht16k33_driver = {
	.chip = "HT16K33",
	.lowest = HT16K33_MIN_ADDR,
	.highest = HT16K33_MAX_ADDR,
	.chains = true,
	.needs = I2C_FUNC_SMBUS_WRITE_BYTE,
	.params = &params,
	.nodes = ht16k33_nodes,
	.ids = ht16k33_ids,
	.probe = ht16k33_probe,
	.read_options = read_options,
};
module_linedisp_i2c_driver(ht16k33_driver);

MODULE_DESCRIPTION("LED displays with Holtek HT16K33 chips");
MODULE_AUTHOR("The linedisp project");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(LINEDISP_NAMESPACE);
