// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lighting bits of RAM whatever the board, to find out how that is wired. A read
 * gives the bits of a chip that can have an LED. A write of as many bytes stands
 * in for the first chip's picture until the file is closed, however that happens.
 */
#include <linux/bits.h>
#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/sched.h>
#include <linux/uaccess.h>

#include "../display/display.h"
#include "../display/request.h"
#include "../ram.h"
#include "raw.h"
#include "store.h"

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
	return linedisp_end_write(display, 0, count);
}

/* The hardware may have gone by now. */
static int raw_release(struct inode *inode, struct file *file)
{
	struct linedisp *display = file->private_data;

	scoped_guard(mutex, &display->lock) {
		display->raw.is_set = false;
		display->raw_is_open = false;
	}
	linedisp_show(display, HZ);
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

void linedisp_raw_add(struct linedisp *display, struct dentry *directory)
{
	const struct linedisp_ram *ram = display->hw->ram;

	if (ram && ram->size <= LINEDISP_MAX_RAW)
		debugfs_create_file("ram", 0600, directory, display, &raw_fops);
}
