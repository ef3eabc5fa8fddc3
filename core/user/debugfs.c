// SPDX-License-Identifier: GPL-2.0-only
/*
 * The files in debugfs, at linedisp/linedispN, whose names are not frozen. `stats` has
 * counters. `ram` lights bits of RAM whatever the board, to find out how that is wired:
 * a read gives the bits of a chip that can have an LED, and a write of as many bytes
 * stands in for the first chip's picture until the file is closed, however that happens.
 */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/uaccess.h>

#include "../ram.h"
#include "user.h"

static struct dentry *root;

static int stats_show(struct seq_file *out, void *unused)
{
	struct linedisp *display = out->private;
	const struct linedisp_stats *stats = &display->worker.stats;

	seq_printf(out, "wakeups %lu\n", stats->wakeups);
	seq_printf(out, "frames %lu\n", stats->frames);
	seq_printf(out, "resyncs %lu\n", stats->resyncs);
	seq_printf(out, "retries %lu\n", stats->retries);
	seq_printf(out, "errors %lu\n", stats->errors);
	if (display->hw->ops->show_stats)
		display->hw->ops->show_stats(display->hw, out);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(stats);

static u8 wired_bits(const struct linedisp_ram *ram, unsigned int byte)
{
	return BIT(byte % 2 && ram->odd_bits ? ram->odd_bits : ram->byte_bits) - 1;
}

static int raw_open(struct inode *inode, struct file *file)
{
	struct linedisp *display = inode->i_private;

	guard(mutex)(&display->lock);
	if (display->raw_is_open)
		return -EBUSY;

	display->raw_is_open = true;
	file->private_data = display;
	get_device(&display->dev);
	return nonseekable_open(inode, file);
}

static ssize_t raw_read(struct file *file, char __user *buf, size_t count, loff_t *offset)
{
	struct linedisp *display = file->private_data;
	const struct linedisp_ram *ram = display->hw->ram;
	u8 wired[LINEDISP_MAX_RAW];
	unsigned int i;

	for (i = 0; i < ram->size; i++)
		wired[i] = wired_bits(ram, i);
	return simple_read_from_buffer(buf, count, offset, wired, ram->size);
}

static ssize_t raw_write(struct file *file, const char __user *buf, size_t count, loff_t *offset)
{
	struct linedisp *display = file->private_data;
	const struct linedisp_ram *ram = display->hw->ram;
	struct linedisp_raw raw = { .is_set = true };
	unsigned int i;

	if (count != ram->size)
		return -EINVAL;
	if (copy_from_user(raw.bytes, buf, count))
		return -EFAULT;
	for (i = 0; i < count; i++) {
		if (raw.bytes[i] & ~wired_bits(ram, i))
			return -EINVAL;
	}

	scoped_guard(mutex, &display->lock)
		display->raw = raw;
	return linedisp_end_write(&display->whole, 0, count);
}

/* The hardware may have gone by now. */
static int raw_release(struct inode *inode, struct file *file)
{
	struct linedisp *display = file->private_data;

	scoped_guard(mutex, &display->lock) {
		display->raw.is_set = false;
		display->raw_is_open = false;
	}
	linedisp_show(&display->whole, HZ);
	put_device(&display->dev);
	return 0;
}

static const struct file_operations raw_fops = {
	.owner = THIS_MODULE,
	.open = raw_open,
	.read = raw_read,
	.write = raw_write,
	.release = raw_release,
};

static void remove_directory(void *directory)
{
	debugfs_remove(directory);
}

int linedisp_debugfs_add(struct linedisp *display)
{
	struct dentry *directory = debugfs_create_dir(dev_name(&display->dev), root);

	debugfs_create_file("stats", 0444, directory, display, &stats_fops);
	if (display->hw->ram && display->hw->ram->size <= LINEDISP_MAX_RAW)
		debugfs_create_file("ram", 0600, directory, display, &raw_fops);
	return devm_add_action_or_reset(display->dev.parent, remove_directory, directory);
}

void linedisp_debugfs_init(void)
{
	root = debugfs_create_dir("linedisp", NULL);
}

void linedisp_debugfs_exit(void)
{
	debugfs_remove(root);
}
