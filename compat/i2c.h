/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LINEDISP_COMPAT_I2C_H
#define LINEDISP_COMPAT_I2C_H

#ifdef HAVE_I2C_PROBE_NEW
#define LINEDISP_I2C_PROBE	probe_new
#else
#define LINEDISP_I2C_PROBE	probe
#endif

#if !defined(HAVE_I2C_MATCH_DATA) && IS_ENABLED(CONFIG_I2C)
#include <linux/i2c.h>
#include <linux/property.h>

static inline const void *i2c_get_match_data(struct i2c_client *client)
{
	const struct i2c_device_id *id;

	id = i2c_match_id(to_i2c_driver(client->dev.driver)->id_table, client);
	return device_get_match_data(&client->dev) ?: id ? (const void *)id->driver_data : NULL;
}
#endif

#endif
