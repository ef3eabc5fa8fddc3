// SPDX-License-Identifier: GPL-2.0-only
/* Reading the HT16K33's keys. A row is a K line, and a column a scan line. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/input.h>

#include "chip.h"

/* Only a read of all six bytes clears the key RAM and INT. */
static int read_keys(struct device *dev, u16 *down)
{
	__le16 words[HT16K33_KEY_COLUMNS];
	unsigned int i;

	if (i2c_smbus_read_i2c_block_data(to_i2c_client(dev), HT16K33_KEY_RAM, sizeof(words),
					  (u8 *)words) != sizeof(words))
		return -EIO;

	for (i = 0; i < HT16K33_KEY_COLUMNS; i++)
		down[i] = le16_to_cpu(words[i]);
	return 0;
}

/* A dark chip may be in standby, where it scans no keys. */
static void set_in_use(struct device *dev, bool in_use)
{
	struct ht16k33 *ht = dev_get_drvdata(dev);

	WRITE_ONCE(ht->keys_in_use, in_use);
	if (!linedisp_get_brightness(ht->hw.display))
		linedisp_fault(ht->hw.display);
}

static const struct linedisp_keypad keypad = {
	.name = "ht16k33-keypad",
	.bustype = BUS_I2C,
	.rows = HT16K33_KEY_ROWS,
	.columns = HT16K33_KEY_COLUMNS,
	/* It takes two scans of 9.5 ms to see a key; read sooner, and a held one seems released. */
	.shortest_period_ms = 20,
	.int_is_last_row = true,
	.read = read_keys,
	.set_in_use = set_in_use,
};

struct linedisp_keys *devm_ht16k33_keys_alloc(struct i2c_client *client)
{
	struct device *dev = &client->dev;

	if (linedisp_has_keys(dev) &&
	    !i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_I2C_BLOCK))
		return ERR_PTR(dev_err_probe(dev, -EOPNOTSUPP,
					     "this bus can't read keys: give no keymap\n"));

	return devm_linedisp_keys_alloc(dev, &keypad, client->irq);
}

/* The command that makes the chip's last pin a row, or INT of the right polarity. */
u8 ht16k33_keys_last_pin(struct i2c_client *client)
{
	if (!linedisp_has_keys(&client->dev) || client->irq <= 0)
		return HT16K33_LAST_PIN_ROW;
	return linedisp_irq_is_active_low(client->irq) ? HT16K33_LAST_PIN_INT_LOW :
							 HT16K33_LAST_PIN_INT_HIGH;
}
