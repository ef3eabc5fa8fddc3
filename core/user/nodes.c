// SPDX-License-Identifier: GPL-2.0-only
/* The device nodes: linedispN for each display, linedispN.NAME for a zone, and linedisp. */
#include <linux/miscdevice.h>
#include <linux/xarray.h>

#include "user.h"

#define MAX_DISPLAYS	256

/* Zones come after the displays. While they change, a display has its old ones and its new. */
#define MINORS		(MAX_DISPLAYS * (1 + 2 * LINEDISP_MAX_ZONES))

static unsigned int major;

/* By minor number. Its own lock covers taking a reference to an entry. */
static DEFINE_XARRAY_ALLOC(zones);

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

	ret = xa_alloc(&zones, &minor, &display->whole, XA_LIMIT(0, MAX_DISPLAYS - 1), GFP_KERNEL);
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
	xa_erase(&zones, minor);
	return ret;
}

void linedisp_nodes_remove(struct linedisp *display)
{
	device_del(&display->dev);
	put_alias();
	xa_erase(&zones, MINOR(display->dev.devt));
}

int linedisp_nodes_add_zone(struct linedisp_zone *zone)
{
	u32 minor;
	int ret;

	ret = dev_set_name(zone->dev, "%s.%s", dev_name(&zone->display->dev), zone->name);
	if (ret)
		return ret;

	ret = xa_alloc(&zones, &minor, zone, XA_LIMIT(MAX_DISPLAYS, MINORS - 1), GFP_KERNEL);
	if (ret)
		return ret;

	zone->dev->devt = MKDEV(major, minor);
	ret = device_add(zone->dev);
	if (ret)
		xa_erase(&zones, minor);
	return ret;
}

void linedisp_nodes_remove_zone(struct linedisp_zone *zone)
{
	device_del(zone->dev);
	xa_erase(&zones, MINOR(zone->dev->devt));
}

/* Returns the zone behind a node, with a reference to its device; or NULL. */
struct linedisp_zone *linedisp_nodes_get(const struct inode *inode)
{
	bool is_alias = imajor(inode) != major;
	unsigned long first = is_alias ? 0 : iminor(inode), minor;
	struct linedisp_zone *zone;

	xa_lock(&zones);
	xa_for_each_range(&zones, minor, zone, first, is_alias ? MAX_DISPLAYS - 1 : first) {
		if (!linedisp_zone_is_gone(zone)) {
			get_device(zone->dev);
			break;
		}
	}
	xa_unlock(&zones);

	return zone;
}

int linedisp_nodes_init(const struct file_operations *fops)
{
	int ret = __register_chrdev(0, 0, MINORS, "linedisp", fops);

	if (ret < 0)
		return ret;
	major = ret;
	alias.fops = fops;
	return 0;
}

void linedisp_nodes_exit(void)
{
	__unregister_chrdev(major, 0, MINORS, "linedisp");
	xa_destroy(&zones);
}
