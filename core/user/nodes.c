// SPDX-License-Identifier: GPL-2.0-only
/* The device nodes: /dev/linedispN for each display, and /dev/linedisp for the first. */
#include <linux/miscdevice.h>
#include <linux/xarray.h>

#include "user.h"

#define MAX_DISPLAYS	256

static unsigned int major;

/* By minor number. Its own lock covers taking a reference to an entry. */
static DEFINE_XARRAY_ALLOC(displays);

/* Covers the next two. misc_open() calls us under its lock, so open must not take this one. */
static DEFINE_MUTEX(alias_lock);
static unsigned int alias_users;
static struct miscdevice alias = { .name = "linedisp" };

static int get_alias(void)
{
	int ret = 0;

	guard(mutex)(&alias_lock);
	if (!alias_users) {
		alias.minor = MISC_DYNAMIC_MINOR;
		ret = misc_register(&alias);
	}
	if (!ret)
		alias_users++;
	return ret;
}

static void put_alias(void)
{
	guard(mutex)(&alias_lock);
	if (!--alias_users)
		misc_deregister(&alias);
}

int linedisp_nodes_add(struct linedisp *display)
{
	u32 minor;
	int ret;

	ret = xa_alloc(&displays, &minor, display, XA_LIMIT(0, MAX_DISPLAYS - 1), GFP_KERNEL);
	if (ret)
		return ret;

	/* First, so that whoever hears of the new display finds /dev/linedisp too. */
	ret = get_alias();
	if (ret)
		goto erase;

	display->dev.devt = MKDEV(major, minor);
	ret = dev_set_name(&display->dev, "linedisp%u", minor);
	if (!ret)
		ret = device_add(&display->dev);
	if (!ret)
		return 0;

	put_alias();
erase:
	xa_erase(&displays, minor);
	return ret;
}

void linedisp_nodes_remove(struct linedisp *display)
{
	device_del(&display->dev);
	put_alias();
	xa_erase(&displays, MINOR(display->dev.devt));
}

/* Returns the display behind a node, with a reference to its device; or NULL. */
struct linedisp *linedisp_nodes_get(const struct inode *inode)
{
	bool is_alias = imajor(inode) != major;
	struct linedisp *display;
	unsigned long minor;

	xa_lock(&displays);
	xa_for_each(&displays, minor, display) {
		if (!linedisp_is_gone(display) && (is_alias || iminor(inode) == minor)) {
			get_device(&display->dev);
			break;
		}
	}
	xa_unlock(&displays);

	return display;
}

int linedisp_nodes_init(const struct file_operations *fops)
{
	int ret = __register_chrdev(0, 0, MAX_DISPLAYS, "linedisp", fops);

	if (ret < 0)
		return ret;
	major = ret;
	alias.fops = fops;
	return 0;
}

void linedisp_nodes_exit(void)
{
	__unregister_chrdev(major, 0, MAX_DISPLAYS, "linedisp");
	xa_destroy(&displays);
}
