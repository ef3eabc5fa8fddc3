/* SPDX-License-Identifier: GPL-2.0-only */
/* The chips of a display on I2C, and writing to them. */
#ifndef LINEDISP_I2C_CHIPS_H
#define LINEDISP_I2C_CHIPS_H

#include <linux/i2c.h>
#include <linux/types.h>

#define LINEDISP_MAX_ADDRESSES	8
#define LINEDISP_MAX_REGISTERS	180

/* A new transfer costs an address and a register, so two are worth bridging. */
#define LINEDISP_I2C_MAX_GAP	2

/* After an @error it is left alone for the rest of the update, and the others go on. */
struct linedisp_i2c_chip {
	struct i2c_client *client;
	int error;
};

/**
 * struct linedisp_i2c_chips - all the addresses of one display
 * @count: how many there are
 * @chip: in the order of "reg", or of the board's own addresses
 * @wire: for struct linedisp_hw
 * @advice: likewise
 */
struct linedisp_i2c_chips {
	unsigned int count;
	struct linedisp_i2c_chip chip[LINEDISP_MAX_ADDRESSES];
	const void *wire;
	char advice[144];
};

static inline void linedisp_i2c_send(struct linedisp_i2c_chip *chip, u8 byte)
{
	if (!chip->error)
		chip->error = i2c_smbus_write_byte(chip->client, byte);
}

static inline void linedisp_i2c_write(struct linedisp_i2c_chip *chip, u8 reg, u8 value)
{
	if (!chip->error)
		chip->error = i2c_smbus_write_byte_data(chip->client, reg, value);
}

/* 0 after an error. */
static inline u8 linedisp_i2c_read(struct linedisp_i2c_chip *chip, u8 reg)
{
	int ret = chip->error ?: i2c_smbus_read_byte_data(chip->client, reg);

	if (ret >= 0)
		return ret;

	chip->error = ret;
	return 0;
}

bool linedisp_i2c_write_changes(struct linedisp_i2c_chip *chip, const u8 *old, const u8 *new,
				unsigned int first, unsigned int end);
int linedisp_i2c_finish(struct linedisp_i2c_chips *chips);

#endif
