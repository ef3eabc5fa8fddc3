// SPDX-License-Identifier: GPL-2.0-only
/* Writing a chip's registers in as few bytes as its bus allows. */
#include <linux/bug.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../i2c_chips.h"
#include "../span.h"

/* Returns how many of the @count registers it wrote in one transfer, or an error. */
static int write_some(struct i2c_client *client, u32 functions, u8 reg, const u8 *values,
		      unsigned int count)
{
	u8 message[1 + LINEDISP_MAX_REGISTERS];
	int ret;

	if (!(functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return i2c_smbus_write_byte_data(client, reg, *values) ?: 1;

	if (!(functions & I2C_FUNC_I2C)) {
		count = min_t(unsigned int, count, I2C_SMBUS_BLOCK_MAX);
		return i2c_smbus_write_i2c_block_data(client, reg, count, values) ?: count;
	}

	/* The I2C core's emulation of that block write would allocate a buffer for every frame. */
	count = min_t(unsigned int, count, LINEDISP_MAX_REGISTERS);
	message[0] = reg;
	memcpy(message + 1, values, count);
	ret = i2c_master_send(client, message, 1 + count);
	if (ret < 0)
		return ret;
	return ret == 1 + count ? count : -EIO;
}

/**
 * linedisp_i2c_write_changes() - bring some registers up to date
 * @chip: one whose register advances after each byte
 * @old: what its registers hold, from number 0 on; or NULL if that is unknown
 * @new: what they should hold
 * @first: the first to look at
 * @end: the one after the last
 *
 * Return: whether any differed.
 */
bool linedisp_i2c_write_changes(struct linedisp_i2c_chip *chip, const u8 *old, const u8 *new,
				unsigned int first, unsigned int end)
{
	u32 functions = i2c_get_functionality(chip->client->adapter);
	bool blocks = functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	struct linedisp_span span = { first, first };

	while (linedisp_next_span(&span, old, new, end, blocks ? LINEDISP_I2C_MAX_GAP : 0)) {
		while (span.start < span.end && !chip->error) {
			int ret = write_some(chip->client, functions, span.start, new + span.start,
					     span.end - span.start);

			if (ret < 0)
				chip->error = ret;
			else
				span.start += ret;
		}
	}
	return span.end != first;
}
EXPORT_SYMBOL_NS_GPL(linedisp_i2c_write_changes, LINEDISP_NAMESPACE);

/**
 * linedisp_i2c_finish() - end an update, so that the next tries every chip again
 * @chips: the display's
 *
 * Return: 0, or the error of the first chip that failed, which the advice then names.
 */
int linedisp_i2c_finish(struct linedisp_i2c_chips *chips)
{
	unsigned int i = chips->count;
	int error = 0;

	while (i--) {
		struct linedisp_i2c_chip *chip = &chips->chip[i];
		int bus;

		if (!chip->error)
			continue;

		bus = i2c_adapter_id(chip->client->adapter);
		snprintf(chips->advice, sizeof(chips->advice),
			 "nothing answers at 0x%02x on bus %d: check power, wires and address ('modprobe i2c-dev; i2cdetect -y %d')",
			 chip->client->addr, bus, bus);
		error = chip->error;
		chip->error = 0;
	}
	return error;
}
EXPORT_SYMBOL_NS_GPL(linedisp_i2c_finish, LINEDISP_NAMESPACE);
