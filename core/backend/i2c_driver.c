// SPDX-License-Identifier: GPL-2.0-only
/* Giving a display on I2C its addresses, and making the one that module parameters describe. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../i2c_driver.h"

/* A 70 without its 0x is decimal, and so 0x46. */
static int check_range(const struct linedisp_i2c_driver *driver, const struct linedisp_board *board,
		       u32 address)
{
	u16 own = board->addresses.offset[0];

	if (board->addresses.count > 1 && address != own)
		return linedisp_params_refuse(driver->params, -EINVAL,
					      "this board can't be at 0x%02x (%u): use 0x%02x, or leave addr out\n",
					      address, address, own);
	if (address < driver->lowest || address > driver->highest)
		return linedisp_params_refuse(driver->params, -EINVAL,
					      "no %s has the address 0x%02x (%u): use 0x%02x to 0x%02x, with the 0x\n",
					      driver->chip, address, address, driver->lowest,
					      driver->highest);
	return 0;
}

struct search {
	const struct linedisp_params *params;
	u32 address;
};

static int complain_if_at(struct device *dev, void *data)
{
	struct i2c_client *other = i2c_verify_client(dev);
	const struct search *search = data;

	if (!other || other->addr != search->address)
		return 0;

	return linedisp_params_refuse(search->params, -EBUSY,
				      "address 0x%02x on bus %d is taken by '%s': remove that device, or use another address\n",
				      other->addr, i2c_adapter_id(other->adapter), other->name);
}

/* The I2C core would refuse a taken address too, but not say by what. */
static int check_free(const struct linedisp_i2c_driver *driver, struct i2c_adapter *adapter,
		      u32 address)
{
	struct search search = { driver->params, address };
	int ret = 0;

	/* A multiplexer's channel also hears what is meant for the bus above it. */
	for (; adapter && !ret; adapter = i2c_parent_is_i2c_adapter(adapter))
		ret = device_for_each_child(&adapter->dev, &search, complain_if_at);
	return ret;
}

/* Returns how many @addresses the display has, or an error. "reg" lists a chain from the left. */
static int list_addresses(const struct linedisp_i2c_driver *driver, struct i2c_client *client,
			  const struct linedisp_board *board, u32 *addresses)
{
	int i, ret, count = max(device_property_count_u32(&client->dev, "reg"), 1);
	int most = driver->chains ? LINEDISP_MAX_ADDRESSES : 1;

	if (count > most ||
	    (count > 1 && device_property_read_u32_array(&client->dev, "reg", addresses, count)))
		return dev_err_probe(&client->dev, -EINVAL,
				     "too many chips: give at most %d address%s\n", most,
				     most > 1 ? "es" : "");

	addresses[0] = client->addr;
	for (i = 0; i < count; i++) {
		ret = check_range(driver, board, addresses[i]);
		if (ret)
			return ret;
	}

	for (i = 1; i < board->addresses.count; i++)
		addresses[count++] = board->addresses.offset[i];
	return count;
}

static int claim_chips(const struct linedisp_i2c_driver *driver, struct i2c_client *client,
		       const struct linedisp_board *board, struct linedisp_i2c_chips *chips)
{
	u32 addresses[LINEDISP_MAX_ADDRESSES];
	int i, count = list_addresses(driver, client, board, addresses);

	if (count < 0)
		return count;

	chips->count = count;
	chips->chip[0].client = client;
	for (i = 1; i < count; i++) {
		int ret = check_free(driver, client->adapter, addresses[i]);
		struct i2c_client *next;

		if (ret)
			return ret;

		next = devm_i2c_new_dummy_device(&client->dev, client->adapter, addresses[i]);
		if (IS_ERR(next))
			return dev_err_probe(&client->dev, PTR_ERR(next),
					     "address 0x%02x is taken: each chip needs its own\n",
					     addresses[i]);
		chips->chip[i].client = next;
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

static int add_display(const struct linedisp_i2c_driver *driver, struct i2c_client *client)
{
	const struct linedisp_board *board = i2c_get_match_data(client);
	struct device *dev = &client->dev;
	struct linedisp_i2c_chips *chips;

	if (!board)
		return -ENODEV;
	if (!i2c_check_functionality(client->adapter,
				     I2C_FUNC_SMBUS_WRITE_BYTE_DATA | driver->needs))
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "this bus can't pass single bytes: use another\n");

	chips = devm_kzalloc(dev, sizeof(*chips), GFP_KERNEL);
	if (!chips)
		return -ENOMEM;

	chips->wire = root_adapter(client->adapter);
	return claim_chips(driver, client, board, chips) ?: driver->probe(dev, board, chips);
}

static int probe(struct i2c_client *client)
{
	struct linedisp_i2c_driver *driver = container_of(client->dev.driver,
							  struct linedisp_i2c_driver, i2c.driver);

	return linedisp_params_probed(driver->params, &client->dev, add_display(driver, client));
}

static int check_params(const struct linedisp_i2c_driver *driver)
{
	struct linedisp_params *params = driver->params;
	unsigned int i, j;

	if (params->bus == LINEDISP_UNSET)
		return linedisp_params_refuse(params, -EINVAL,
					      "bus= is missing: on a Raspberry Pi's header it is bus=1\n");

	for (i = 0; i < params->num_addresses; i++) {
		for (j = 0; j < i; j++) {
			if (params->addresses[i] == params->addresses[j])
				return linedisp_params_refuse(params, -EINVAL,
							      "address 0x%02x is given twice: each chip needs its own\n",
							      params->addresses[i]);
		}
	}
	return linedisp_params_choose_board(params, driver->nodes);
}

static int add_client(struct linedisp_i2c_driver *driver, struct i2c_adapter *adapter)
{
	struct linedisp_params *params = driver->params;
	const struct linedisp_board *board = params->board;
	u32 address = params->num_addresses ? params->addresses[0] : board->addresses.offset[0];
	struct i2c_board_info info = { .addr = address, .swnode = &driver->node };
	const struct i2c_device_id *id;
	struct i2c_client *client;
	int ret;

	ret = check_range(driver, board, address) ?: check_free(driver, adapter, address);
	if (ret)
		return ret;

	for (id = driver->ids; id->driver_data; id++) {
		if (id->driver_data == (kernel_ulong_t)board)
			strscpy(info.type, id->name, sizeof(info.type));
	}

	driver->node.properties = params->properties;
	params->creating = true;
	client = i2c_new_client_device(adapter, &info);
	if (IS_ERR(client))
		return PTR_ERR(client);

	ret = linedisp_params_outcome(params, &client->dev);
	if (ret)
		i2c_unregister_device(client);
	else
		driver->client = to_i2c_client(get_device(&client->dev));
	return ret;
}

static int create_from_options(struct linedisp_i2c_driver *driver)
{
	struct linedisp_params *params = driver->params;
	struct i2c_adapter *adapter;
	int ret;

	driver->read_options();
	if (!params->num_properties && params->bus == LINEDISP_UNSET && !params->board_name)
		return 0;

	ret = check_params(driver);
	if (ret)
		return ret;

	adapter = i2c_get_adapter(params->bus);
	if (!adapter)
		return linedisp_params_refuse(params, -ENODEV,
					      "there is no I2C bus %u: for bus 1 of a Raspberry Pi, add dtparam=i2c_arm=on to config.txt and reboot\n",
					      params->bus);

	/* Holding on to the adapter would keep it from being removed. */
	ret = add_client(driver, adapter);
	i2c_put_adapter(adapter);
	return ret;
}

/**
 * linedisp_i2c_add_driver() - a module's init
 * @driver: its description
 * @owner: the module
 *
 * Return: 0, or an error whose cause is in the log.
 */
int linedisp_i2c_add_driver(struct linedisp_i2c_driver *driver, struct module *owner)
{
	int ret;

	driver->i2c = (struct i2c_driver){
		.driver = {
			.name = driver->params->module,
			.of_match_table = driver->nodes,
			.probe_type = PROBE_FORCE_SYNCHRONOUS,
		},
		.LINEDISP_I2C_PROBE = probe,
		.id_table = driver->ids,
	};
	ret = i2c_register_driver(owner, &driver->i2c);
	if (ret)
		return ret;

	ret = create_from_options(driver);
	if (ret)
		i2c_del_driver(&driver->i2c);
	return ret;
}
EXPORT_SYMBOL_NS_GPL(linedisp_i2c_add_driver, LINEDISP_NAMESPACE);

/**
 * linedisp_i2c_del_driver() - a module's exit
 * @driver: its description
 */
void linedisp_i2c_del_driver(struct linedisp_i2c_driver *driver)
{
	if (driver->client) {
		/* An adapter that was removed has taken its clients along. */
		if (device_is_registered(&driver->client->dev))
			i2c_unregister_device(driver->client);
		put_device(&driver->client->dev);
	}
	i2c_del_driver(&driver->i2c);
}
EXPORT_SYMBOL_NS_GPL(linedisp_i2c_del_driver, LINEDISP_NAMESPACE);
