// SPDX-License-Identifier: GPL-2.0-only
/* Boards with a Holtek HT16K33 on I2C: one chip, or several as one line. */
#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "core/linedisp.h"
#include "core/ram.h"
#include "drivers/ht16k33/boards.h"
#include "drivers/ht16k33/chip.h"

#define OSCILLATOR_START_US	1000

/* In the order of the blink field of the display command, from 1. */
static const unsigned int blink_periods_ms[] = { 500, 1000, 2000, 0 };

/* @duty and @display are what the chip was last sent; a command of 0 is unknown. */
struct ht16k33_chip {
	struct i2c_client *client;
	u8 duty;
	u8 display;
	int error;
};

struct ht16k33 {
	struct linedisp_hw hw;
	struct linedisp_ram ram;
	u8 last_pin;
	char advice[144];
	unsigned int num_chips;
	struct ht16k33_chip chips[HT16K33_MAX_CHIPS];
};

static struct ht16k33 *to_ht16k33(struct linedisp_hw *hw)
{
	return container_of(hw, struct ht16k33, hw);
}

/* After an error a chip is left alone for the rest of the update, and the others go on. */
static void send_command(struct ht16k33_chip *chip, u8 command)
{
	if (!chip->error)
		chip->error = i2c_smbus_write_byte(chip->client, command);
}

static void change_setting(struct ht16k33_chip *chip, u8 *setting, u8 command)
{
	if (*setting != command)
		send_command(chip, command);
	*setting = command;
}

/* The I2C core's emulation of an SMBus block write would allocate a buffer for every frame. */
static int send_block(struct i2c_client *client, u8 start, const u8 *bytes, u8 len)
{
	u8 message[1 + HT16K33_RAM_SIZE] = { start };
	int ret;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return i2c_smbus_write_i2c_block_data(client, start, len, bytes);

	memcpy(message + 1, bytes, len);
	ret = i2c_master_send(client, message, 1 + len);
	if (ret < 0)
		return ret;
	return ret == 1 + len ? 0 : -EIO;
}

/* Sends the span, or what differs in it where the adapter only takes a byte at a time. */
static void send_ram(struct ht16k33 *ht, unsigned int index, struct linedisp_span span, bool full)
{
	const u8 *old = ht->ram.old + index * HT16K33_RAM_SIZE;
	const u8 *ram = ht->ram.new + index * HT16K33_RAM_SIZE;
	struct ht16k33_chip *chip = &ht->chips[index];
	struct i2c_client *client = chip->client;
	unsigned int i;

	if (!chip->error && i2c_check_functionality(client->adapter,
						    I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)) {
		chip->error = send_block(client, span.start, ram + span.start,
					 span.end - span.start);
		return;
	}

	for (i = span.start; i < span.end && !chip->error; i++) {
		if (full || ram[i] != old[i])
			chip->error = i2c_smbus_write_byte_data(client, i, ram[i]);
	}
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
	struct ht16k33_chip *chip;

	for (chip = ht->chips; chip < ht->chips + ht->num_chips; chip++) {
		send_command(chip, HT16K33_OSCILLATOR_ON);
		chip->duty = 0;
		chip->display = 0;
	}
	usleep_range(OSCILLATOR_START_US, 2 * OSCILLATOR_START_US);

	for (chip = ht->chips; chip < ht->chips + ht->num_chips; chip++)
		send_command(chip, chip == ht->chips ? ht->last_pin : HT16K33_LAST_PIN_ROW);
}

static void update_ram(struct ht16k33 *ht, const struct linedisp_frame *frame, bool full)
{
	unsigned int i;

	linedisp_ram_fill(&ht->ram, frame);
	for (i = 0; i < ht->num_chips; i++) {
		struct linedisp_span span = {};

		while (linedisp_ram_next_span(&ht->ram, i, &span, HT16K33_MAX_GAP, full))
			send_ram(ht, i, span, full);
	}
}

static int first_error(struct ht16k33 *ht)
{
	struct ht16k33_chip *chip;

	for (chip = ht->chips; chip < ht->chips + ht->num_chips; chip++) {
		int bus = i2c_adapter_id(chip->client->adapter);

		if (chip->error) {
			snprintf(ht->advice, sizeof(ht->advice),
				 "nothing answers at 0x%02x on bus %d: check power, wires and address ('modprobe i2c-dev; i2cdetect -y %d')",
				 chip->client->addr, bus, bus);
			return chip->error;
		}
	}
	return 0;
}

static int ht16k33_update(struct linedisp_hw *hw, const struct linedisp_frame *frame, bool full)
{
	struct ht16k33 *ht = to_ht16k33(hw);
	struct ht16k33_chip *chip;

	for (chip = ht->chips; chip < ht->chips + ht->num_chips; chip++)
		chip->error = 0;
	if (full)
		start_chips(ht);

	update_ram(ht, frame, full);

	/* Last, so that no noise shows, and back to back, so that the chips keep step. */
	for (chip = ht->chips; chip < ht->chips + ht->num_chips; chip++) {
		if (frame->brightness)
			change_setting(chip, &chip->duty, HT16K33_DUTY | (frame->brightness - 1));
		change_setting(chip, &chip->display, display_command(frame));
	}
	return first_error(ht);
}

/* Either command darkens the chip, so one passing NAK does no harm. */
static void ht16k33_off(struct linedisp_hw *hw)
{
	struct ht16k33 *ht = to_ht16k33(hw);
	struct ht16k33_chip *chip;

	for (chip = ht->chips; chip < ht->chips + ht->num_chips; chip++) {
		i2c_smbus_write_byte(chip->client, HT16K33_DISPLAY_OFF);
		i2c_smbus_write_byte(chip->client, HT16K33_STANDBY);
	}
}

static const struct linedisp_ops ht16k33_ops = {
	.update = ht16k33_update,
	.off = ht16k33_off,
};

/* "reg" lists the chips from left to right; the first is @client itself. */
static int claim_chips(struct ht16k33 *ht, struct i2c_client *client)
{
	int i, count = device_property_count_u32(&client->dev, "reg");
	struct device *dev = &client->dev;
	u32 addresses[HT16K33_MAX_CHIPS];

	ht->chips[ht->num_chips++].client = client;
	if (count <= 1)
		return 0;
	if (count > HT16K33_MAX_CHIPS ||
	    device_property_read_u32_array(dev, "reg", addresses, count))
		return dev_err_probe(dev, -EINVAL, "too many chips: give at most %d addresses\n",
				     HT16K33_MAX_CHIPS);

	for (i = 1; i < count; i++) {
		struct i2c_client *next;
		int ret;

		ret = ht16k33_check_address(client->adapter, addresses[i]);
		if (ret)
			return ret;

		next = devm_i2c_new_dummy_device(dev, client->adapter, addresses[i]);
		if (IS_ERR(next))
			return dev_err_probe(dev, PTR_ERR(next),
					     "address 0x%02x is taken: each chip needs its own\n",
					     addresses[i]);
		ht->chips[ht->num_chips++].client = next;
	}
	return 0;
}

/* The channels of a multiplexer share the bus that it hangs on. */
static struct i2c_adapter *root_adapter(struct i2c_adapter *adapter)
{
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	return adapter;
}

static int add_display(struct i2c_client *client)
{
	const struct linedisp_board *board = i2c_get_match_data(client);
	struct device *dev = &client->dev;
	struct linedisp_keys *keys;
	struct ht16k33 *ht;
	int ret;

	if (!board)
		return -ENODEV;
	if (!i2c_check_functionality(client->adapter,
				     I2C_FUNC_SMBUS_WRITE_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return dev_err_probe(dev, -EOPNOTSUPP, "this bus can't write bytes: use another\n");

	ht = devm_kzalloc(dev, sizeof(*ht), GFP_KERNEL);
	if (!ht)
		return -ENOMEM;

	ret = ht16k33_check_range(client->addr);
	if (ret)
		return ret;

	ret = claim_chips(ht, client);
	if (ret)
		return ret;

	keys = devm_ht16k33_keys_alloc(client);
	if (IS_ERR(keys))
		return PTR_ERR(keys);

	ht->last_pin = ht16k33_keys_last_pin(client);
	ht->hw = (struct linedisp_hw){
		.ops = &ht16k33_ops,
		.max_brightness = HT16K33_MAX_BRIGHTNESS,
		/* Each chip blinks by its own clock, so several would drift apart. */
		.blink_ms = ht->num_chips == 1 ? blink_periods_ms : NULL,
		.font = "5x7",
		.advice = ht->advice,
		.wire = root_adapter(client->adapter),
	};
	ht->ram = (struct linedisp_ram){ board, ht->num_chips, HT16K33_RAM_SIZE, BITS_PER_BYTE };
	ret = devm_linedisp_ram_init(dev, &ht->ram, &ht->hw);
	if (ret)
		return ret;

	ht16k33_kernel_node_prepare(dev, &ht->hw);

	ret = devm_linedisp_register(dev, &ht->hw);
	if (ret)
		return ret;

	ret = devm_ht16k33_kernel_node_add(dev, &ht->hw);
	if (ret)
		return ret;

	return linedisp_keys_register(keys);
}

static int ht16k33_probe(struct i2c_client *client)
{
	return ht16k33_params_probed(&client->dev, add_display(client));
}

static struct i2c_driver ht16k33_driver = {
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = ht16k33_nodes,
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
	},
	.LINEDISP_I2C_PROBE = ht16k33_probe,
	.id_table = ht16k33_ids,
};

static int __init ht16k33_init(void)
{
	int ret;

	ret = i2c_add_driver(&ht16k33_driver);
	if (ret)
		return ret;

	ret = ht16k33_params_create();
	if (ret)
		i2c_del_driver(&ht16k33_driver);
	return ret;
}
module_init(ht16k33_init);

static void __exit ht16k33_exit(void)
{
	ht16k33_params_remove();
	i2c_del_driver(&ht16k33_driver);
}
module_exit(ht16k33_exit);

MODULE_DESCRIPTION("LED displays with Holtek HT16K33 chips");
MODULE_AUTHOR("The linedisp project");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(LINEDISP_NAMESPACE);
