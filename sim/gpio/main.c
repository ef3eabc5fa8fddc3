// SPDX-License-Identifier: GPL-2.0-only
/* The module and its files in /proc/sim_gpio. */
#include <linux/err.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/proc_fs.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "board.h"
#include "control.h"
#include "gpio_chip.h"
#include "halt.h"
#include "spi_controller.h"
#include "spi_state.h"
#include "trace.h"
#include "violations.h"
#include "wires.h"

#define MAX_COMMAND 512

/* One file is read or written at a time, so a board outlives whoever shows it. */
static DEFINE_MUTEX(files_lock);
static struct proc_dir_entry *directory;

static int show_picture(struct seq_file *out)
{
	return wires.board->ops->show_picture(out);
}

static int show_state(struct seq_file *out)
{
	gpio_chip_show_state(out);
	halt_show_state(out);
	seq_printf(out, "spi_transfers %llu\n", spi_counters.transfers);
	seq_printf(out, "spi_failures %llu\n", spi_counters.failures);
	seq_printf(out, "edges %llu\n", wires.edges);
	return wires.board->ops->show_state(out);
}

static int show_fields(struct seq_file *out)
{
	return wires.board->ops->show_fields ? wires.board->ops->show_fields(out) : -ENODATA;
}

static struct sim_file {
	const char *name;
	int (*show)(struct seq_file *out);
	int (*store)(char *text);
} files[] = {
	{ "board", .store = control_wire_board },
	{ "control", .store = control_run_command },
	{ "picture", show_picture },
	{ "state", show_state },
	{ "fields", show_fields },
	{ "violations", violations_show },
	{ "trace.vcd", trace_show_vcd },
};

static int file_show(struct seq_file *out, void *unused)
{
	const struct sim_file *sim_file = out->private;
	int error;

	mutex_lock(&files_lock);
	error = wires.board ? sim_file->show(out) : -ENODEV;
	mutex_unlock(&files_lock);
	return error;
}

static ssize_t file_write(struct file *file, const char __user *buffer, size_t size, loff_t *offset)
{
	const struct sim_file *sim_file = pde_data(file_inode(file));
	char *text;
	int error;

	if (size > MAX_COMMAND)
		return -EINVAL;

	text = memdup_user_nul(buffer, size);
	if (IS_ERR(text))
		return PTR_ERR(text);

	mutex_lock(&files_lock);
	error = sim_file->store(text);
	mutex_unlock(&files_lock);
	kfree(text);
	return error ?: (ssize_t)size;
}

static const struct proc_ops store_ops = {
	.proc_write = file_write,
	.proc_lseek = noop_llseek,
};

static struct proc_dir_entry *create_file(struct sim_file *file)
{
	if (file->store)
		return proc_create_data(file->name, 0200, directory, &store_ops, file);
	return proc_create_single_data(file->name, 0444, directory, file_show, file);
}

static int create_files(void)
{
	unsigned int i;

	directory = proc_mkdir(KBUILD_MODNAME, NULL);
	if (!directory)
		return -ENOMEM;

	for (i = 0; i < ARRAY_SIZE(files); i++) {
		if (!create_file(&files[i])) {
			proc_remove(directory);
			return -ENOMEM;
		}
	}
	return 0;
}

static int __init sim_gpio_init(void)
{
	int error;

	error = halt_register();
	if (error)
		return error;

	error = gpio_chip_register();
	if (error)
		goto unregister_halt;

	error = spi_controller_register();
	if (error)
		goto unregister_gpio;

	error = create_files();
	if (!error)
		return 0;

	spi_controller_unregister();
unregister_gpio:
	gpio_chip_unregister();
unregister_halt:
	halt_unregister();
	return error;
}
module_init(sim_gpio_init);

static void __exit sim_gpio_exit(void)
{
	proc_remove(directory);
	spi_controller_unregister();
	gpio_chip_unregister();
	halt_unregister();
	kvfree(wires.board);
}
module_exit(sim_gpio_exit);

MODULE_DESCRIPTION("Simulated GPIO chip and SPI controller with an LED board on their wires");
MODULE_LICENSE("GPL");
