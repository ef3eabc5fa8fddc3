// SPDX-License-Identifier: GPL-2.0-only
/* The controllers that Linux sees: a full I2C one, and SMBus ones of falling ability. */
#include <linux/err.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

#define SMBUS_BYTE	(I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA)
#define SMBUS_WORD	(SMBUS_BYTE | I2C_FUNC_SMBUS_WORD_DATA)
#define SMBUS_BLOCK	(SMBUS_WORD | I2C_FUNC_SMBUS_I2C_BLOCK)

struct sim_adapter {
	struct i2c_adapter i2c;
	struct sim_bus *bus;
	struct device_node *node;
	u32 functions;
};

static const struct {
	const char *name;
	u32 functions;
} kinds[] = {
	{ "i2c", I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL },
	{ "smbus-block", SMBUS_BLOCK },
	{ "smbus-word", SMBUS_WORD },
	{ "smbus-byte", SMBUS_BYTE },
};

/* Covers each bus's adapter pointer. Taken before sim_lock, since probes transfer. */
static DEFINE_MUTEX(adapters_lock);

/* Every adapter's parent, so that they sleep after their clients and wake before them. */
static struct platform_device *controller;

static struct sim_adapter *to_sim(struct i2c_adapter *i2c)
{
	return container_of(i2c, struct sim_adapter, i2c);
}

static u32 functionality(struct i2c_adapter *i2c)
{
	return to_sim(i2c)->functions;
}

static int plain_transfer(struct i2c_adapter *i2c, struct i2c_msg *msgs, int num)
{
	return sim_bus_transfer(to_sim(i2c)->bus, msgs, num);
}

/* Finds the bytes that follow the command, and returns how many there are. */
static int smbus_payload(u32 functions, int size, union i2c_smbus_data *data, u8 **payload)
{
	switch (size) {
	case I2C_SMBUS_BYTE_DATA:
		*payload = &data->byte;
		return 1;
	case I2C_SMBUS_WORD_DATA:
		/* SMBus words are little-endian, as is every guest. */
		*payload = (u8 *)&data->word;
		return functions & I2C_FUNC_SMBUS_WORD_DATA ? 2 : -EOPNOTSUPP;
	case I2C_SMBUS_I2C_BLOCK_DATA:
		*payload = data->block + 1;
		return functions & I2C_FUNC_SMBUS_I2C_BLOCK ? data->block[0] : -EOPNOTSUPP;
	default:
		return -EOPNOTSUPP;
	}
}

static int smbus_transfer(struct i2c_adapter *i2c, u16 addr, unsigned short flags, char direction,
			  u8 command, int size, union i2c_smbus_data *data)
{
	u8 out[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msgs[] = {
		{ .addr = addr, .len = 1, .buf = out },
		{ .addr = addr, .flags = I2C_M_RD },
	};
	bool reading = direction == I2C_SMBUS_READ;
	struct i2c_msg *first = &msgs[reading];
	int num = 1, ret;

	if (size == I2C_SMBUS_QUICK) {
		first->len = 0;
	} else if (size == I2C_SMBUS_BYTE) {
		first->len = 1;
		first->buf = reading ? &data->byte : out;
	} else {
		ret = smbus_payload(functionality(i2c), size, data, &msgs[1].buf);
		if (ret < 0)
			return ret;
		first = msgs;
		if (reading) {
			msgs[1].len = ret;
			num = 2;
		} else {
			memcpy(out + 1, msgs[1].buf, ret);
			msgs[0].len += ret;
		}
	}

	ret = plain_transfer(i2c, first, num);
	/* A PC's SMBus controller has another name for a NAK than the Pi's has. */
	return ret == -EREMOTEIO ? -ENXIO : min(ret, 0);
}

static const struct i2c_algorithm plain_algorithm = {
	.master_xfer = plain_transfer,
	.functionality = functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = smbus_transfer,
	.functionality = functionality,
};

static struct sim_irq *swap_irq(struct sim_bus *bus, struct sim_irq *irq)
{
	mutex_lock(&sim_lock);
	swap(bus->irq, irq);
	sim_bus_settle(bus);
	mutex_unlock(&sim_lock);
	return irq;
}

static void release(struct sim_adapter *adapter)
{
	sim_irq_destroy(swap_irq(adapter->bus, NULL));
	of_node_put(adapter->node);
	kfree(adapter);
}

static int attach_node(struct sim_adapter *adapter, const char *path)
{
	struct sim_irq *irq;

	adapter->node = of_find_node_by_path(path);
	if (!adapter->node)
		return -ENOENT;

	irq = sim_irq_create(adapter->node);
	if (IS_ERR(irq))
		return PTR_ERR(irq);
	swap_irq(adapter->bus, irq);
	device_set_node(&adapter->i2c.dev, of_fwnode_handle(adapter->node));
	return 0;
}

static int add(struct sim_bus *bus, u32 functions, const char *node)
{
	struct sim_adapter *adapter;
	int ret;

	if (bus->adapter)
		return -EEXIST;

	adapter = kzalloc(sizeof(*adapter), GFP_KERNEL);
	if (!adapter)
		return -ENOMEM;

	adapter->bus = bus;
	adapter->functions = functions;
	adapter->i2c.owner = THIS_MODULE;
	adapter->i2c.nr = bus->nr;
	adapter->i2c.dev.parent = &controller->dev;
	adapter->i2c.algo = functions & I2C_FUNC_I2C ? &plain_algorithm : &smbus_algorithm;
	strscpy(adapter->i2c.name, "Simulated I2C bus", sizeof(adapter->i2c.name));

	ret = node ? attach_node(adapter, node) : 0;
	if (!ret)
		ret = i2c_add_numbered_adapter(&adapter->i2c);
	if (ret)
		release(adapter);
	else
		bus->adapter = adapter;
	return ret;
}

/* @node is a device-tree path or alias whose children become clients, or NULL. */
int sim_adapter_add(struct sim_bus *bus, const char *kind, const char *node)
{
	unsigned int i;
	int ret = -EINVAL;

	mutex_lock(&adapters_lock);
	for (i = 0; i < ARRAY_SIZE(kinds); i++)
		if (!strcmp(kinds[i].name, kind))
			ret = add(bus, kinds[i].functions, node);
	mutex_unlock(&adapters_lock);
	return ret;
}

int sim_adapter_remove(struct sim_bus *bus)
{
	int ret = -ENODEV;

	mutex_lock(&adapters_lock);
	if (bus->adapter) {
		i2c_del_adapter(&bus->adapter->i2c);
		release(bus->adapter);
		bus->adapter = NULL;
		ret = 0;
	}
	mutex_unlock(&adapters_lock);
	return ret;
}

static void cut_power(struct sim_bus *bus)
{
	unsigned int i;

	mutex_lock(&sim_lock);
	for (i = 0; bus->sleep_cuts_power && i < bus->num_chips; i++)
		bus->chips[i].ops->reset(&bus->chips[i]);
	sim_bus_settle(bus);
	mutex_unlock(&sim_lock);
}

/* From here until resume the I2C core warns of any transfer. */
static int controller_suspend(struct device *dev)
{
	struct sim_bus *bus;

	for (bus = sim_buses; bus < sim_buses + SIM_BUSES; bus++) {
		if (bus->adapter)
			i2c_mark_adapter_suspended(&bus->adapter->i2c);
		cut_power(bus);
	}
	return 0;
}

static int controller_resume(struct device *dev)
{
	struct sim_bus *bus;

	for (bus = sim_buses; bus < sim_buses + SIM_BUSES; bus++)
		if (bus->adapter)
			i2c_mark_adapter_resumed(&bus->adapter->i2c);
	return 0;
}

/* Nothing can read /proc any more, so the console has to tell. */
static void controller_shutdown(struct platform_device *pdev)
{
	struct sim_bus *bus;
	unsigned int i, duty;

	mutex_lock(&sim_lock);
	for (bus = sim_buses; bus < sim_buses + SIM_BUSES; bus++) {
		for (duty = 0, i = 0; i < bus->num_chips; i++) {
			const struct sim_view *view = &bus->chips[i].view;

			duty |= view->duty;
			if (view->duty)
				pr_info("sim_i2c: left with duty %u, blink %u ms, RAM %16phN\n",
					view->duty, view->blink_ms, view->ram);
		}
		if (bus->num_chips)
			pr_info("sim_i2c: bus %u is %s\n", bus->nr, duty ? "lit" : "dark");
	}
	mutex_unlock(&sim_lock);
}

static DEFINE_SIMPLE_DEV_PM_OPS(controller_pm, controller_suspend, controller_resume);

static struct platform_driver controller_driver = {
	.driver = {
		.name = KBUILD_MODNAME,
		.pm = pm_sleep_ptr(&controller_pm),
	},
	.shutdown = controller_shutdown,
};

int sim_adapters_init(void)
{
	int ret = platform_driver_register(&controller_driver);

	if (ret)
		return ret;

	controller = platform_device_register_simple(KBUILD_MODNAME, PLATFORM_DEVID_NONE, NULL, 0);
	if (IS_ERR(controller))
		platform_driver_unregister(&controller_driver);
	return PTR_ERR_OR_ZERO(controller);
}

void sim_adapters_exit(void)
{
	struct sim_bus *bus;

	for (bus = sim_buses; bus < sim_buses + SIM_BUSES; bus++) {
		WRITE_ONCE(bus->stalled, false);
		wake_up_all(&bus->unstalled);
		sim_adapter_remove(bus);
		cancel_delayed_work_sync(&bus->key_scan);
		sim_bus_unplug_all(bus);
	}
	platform_device_unregister(controller);
	platform_driver_unregister(&controller_driver);
}
