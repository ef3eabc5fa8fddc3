// SPDX-License-Identifier: GPL-2.0-only
/* Simulated I2C buses with LED boards on them, for tests and the demo. */
#include <linux/module.h>
#include <linux/proc_fs.h>

#include "sim.h"

static struct proc_dir_entry *proc_dir;

static char *board;
module_param(board, charp, 0444);
MODULE_PARM_DESC(board, "board to plug in; without it there is no bus until one is added");

static unsigned int addr[SIM_CHIPS];
static unsigned int num_addrs = 1;
module_param_array(addr, uint, &num_addrs, 0444);
MODULE_PARM_DESC(addr, "an address for each board, left to right (the board's own)");

static unsigned int bus_nr = 1;
module_param_named(bus, bus_nr, uint, 0444);
MODULE_PARM_DESC(bus, "bus number (1)");

static char *adapter = "i2c";
module_param(adapter, charp, 0444);
MODULE_PARM_DESC(adapter, "i2c (default), smbus-block, smbus-word or smbus-byte");

static char *node;
module_param(node, charp, 0444);
MODULE_PARM_DESC(node, "path or alias of the adapter's device-tree node");

static unsigned int khz;
module_param(khz, uint, 0444);
MODULE_PARM_DESC(khz, "bus clock; with 0 (default) transfers take no time");

static int create_first_bus(void)
{
	struct sim_bus *bus;
	unsigned int i;
	int ret;

	if (bus_nr >= SIM_BUSES)
		return -EINVAL;

	bus = &sim_buses[bus_nr];
	bus->khz = khz;
	for (i = 0; i < num_addrs; i++) {
		ret = sim_bus_plug(bus, addr[i], board);
		if (ret)
			return ret;
	}
	return sim_adapter_add(bus, adapter, node);
}

static int create_proc_files(void)
{
	proc_dir = proc_mkdir(KBUILD_MODNAME, NULL);
	if (proc_dir &&
	    proc_create("control", 0200, proc_dir, &sim_control_ops) &&
	    proc_create_single("picture", 0444, proc_dir, sim_show_picture) &&
	    proc_create_single("buses", 0444, proc_dir, sim_show_buses) &&
	    proc_create_single("chips", 0444, proc_dir, sim_show_chips) &&
	    proc_create_single("history", 0444, proc_dir, sim_show_history) &&
	    proc_create_single("wire", 0444, proc_dir, sim_show_wire))
		return 0;
	return -ENOMEM;
}

static void sim_i2c_exit(void)
{
	proc_remove(proc_dir);
	sim_adapters_exit();
}
module_exit(sim_i2c_exit);

static int __init sim_i2c_init(void)
{
	unsigned int i;
	int ret;

	for (i = 0; i < SIM_BUSES; i++)
		sim_bus_init(&sim_buses[i], i);

	ret = sim_adapters_init();
	if (ret)
		return ret;

	ret = board ? create_first_bus() : 0;
	if (ret)
		pr_err("sim_i2c: no such board, address, bus, adapter or node: see modinfo\n");
	else
		ret = create_proc_files();
	if (ret)
		sim_i2c_exit();
	return ret;
}
module_init(sim_i2c_init);

MODULE_DESCRIPTION("Simulated I2C buses with LED boards");
MODULE_AUTHOR("The linedisp project");
MODULE_LICENSE("GPL");
