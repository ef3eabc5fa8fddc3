/* SPDX-License-Identifier: GPL-2.0-only */
/* All that a module needs around its probe, if its displays hang on I2C. */
#ifndef LINEDISP_I2C_DRIVER_H
#define LINEDISP_I2C_DRIVER_H

#include <linux/i2c.h>
#include <linux/module.h>

#include "board.h"
#include "i2c_chips.h"
#include "params.h"

/**
 * struct linedisp_i2c_driver - such a module
 * @chip: what its chip is called
 * @lowest: the first address that such a chip can have
 * @highest: and the last
 * @chains: several boards can form one display
 * @needs: the I2C_FUNC_ bits that it needs, besides writing a byte to a register
 * @params: its parameters
 * @nodes: its compatibles, whose data are boards; the first is the default
 * @ids: the same for I2C
 * @probe: adds a display, whose @chips have all been claimed
 * @read_options: fills in @params
 * @i2c: private
 * @node: private
 * @client: private
 */
struct linedisp_i2c_driver {
	const char *chip;
	u16 lowest;
	u16 highest;
	bool chains;
	u32 needs;
	struct linedisp_params *params;
	const struct of_device_id *nodes;
	const struct i2c_device_id *ids;
	int (*probe)(struct device *dev, const struct linedisp_board *board,
		     struct linedisp_i2c_chips *chips);
	void (*read_options)(void);

	struct i2c_driver i2c;
	struct software_node node;
	struct i2c_client *client;
};

int linedisp_i2c_add_driver(struct linedisp_i2c_driver *driver, struct module *owner);
void linedisp_i2c_del_driver(struct linedisp_i2c_driver *driver);

static inline int linedisp_i2c_add_own_driver(struct linedisp_i2c_driver *driver)
{
	return linedisp_i2c_add_driver(driver, THIS_MODULE);
}

#define module_linedisp_i2c_driver(driver) \
	module_driver(driver, linedisp_i2c_add_own_driver, linedisp_i2c_del_driver)

#endif
