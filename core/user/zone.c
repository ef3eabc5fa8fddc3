// SPDX-License-Identifier: GPL-2.0-only
/* The life of one named zone: a class device below its display's, with a node of its own. */
#include <linux/pm.h>
#include <linux/slab.h>

#include "user.h"

struct zone_device {
	struct device dev;
	struct linedisp_zone zone;
};

/* Frees what a zone has, named or whole. */
void linedisp_zone_clean_up(struct linedisp_zone *zone)
{
	linedisp_font_file_put(zone->font_file);
	linedisp_layer_free(zone->layer);
	kfree(zone->upload.pixels);
}

static void release(struct device *dev)
{
	struct zone_device *device = container_of(dev, struct zone_device, dev);

	linedisp_zone_clean_up(&device->zone);
	put_device(&device->zone.display->dev);
	kfree(device);
}

static bool has_group(const struct linedisp_zone *zone)
{
	return !gid_eq(zone->group, GLOBAL_ROOT_GID);
}

static char *devnode(LINEDISP_DEVNODE_CONST struct device *dev, umode_t *mode, kuid_t *uid,
		     kgid_t *gid)
{
	const struct linedisp_zone *zone = to_zone(dev);

	if (mode && gid && has_group(zone)) {
		*mode = 0660;
		*gid = zone->group;
	}
	return NULL;
}

static const struct device_type zone_type = {
	.name = "zone",
	.devnode = devnode,
	.release = release,
};

/* Not every attribute applies to every zone. */
static int open_attribute(struct device *dev, const struct attribute *attr)
{
	int ret = attr->mode & 0200 ? sysfs_chmod_file(&dev->kobj, attr, 0660) : 0;

	return ret == -ENOENT ? 0 : ret;
}

/* udev does this too, but later than the next line of a script. */
static int open_to_group(struct device *dev, const struct attribute_group *const *groups)
{
	unsigned int i;
	int ret = 0;

	for (; groups && *groups; groups++) {
		for (i = 0; !ret && (*groups)->attrs[i]; i++)
			ret = open_attribute(dev, (*groups)->attrs[i]);
		for (i = 0; !ret && (*groups)->bin_attrs && (*groups)->bin_attrs[i]; i++)
			ret = open_attribute(dev, &(*groups)->bin_attrs[i]->attr);
	}
	return ret;
}

/* Gives the new @zone the display's settings. */
static int set_up(struct linedisp_zone *zone, struct linedisp_box box)
{
	struct linedisp *display = zone->display;

	zone->layer = linedisp_layer_alloc();
	if (!zone->layer)
		return -ENOMEM;

	guard(mutex)(&display->lock);
	zone->font_file = linedisp_font_file_share(display->whole.font_file);
	linedisp_layer_copy_settings(zone->layer, display->whole.layer);
	linedisp_output_place_zone(&display->output, zone->layer, box);
	return 0;
}

/* The zone can be written to at once, but is shown only when the display has it in its list. */
struct linedisp_zone *linedisp_zone_add(struct linedisp *display,
					const struct linedisp_zone_entry *entry, kgid_t group)
{
	struct zone_device *device = kzalloc(sizeof(*device), GFP_KERNEL);
	struct linedisp_zone *zone;
	struct device *dev;
	int ret;

	if (!device)
		return ERR_PTR(-ENOMEM);

	dev = &device->dev;
	zone = &device->zone;
	zone->dev = dev;
	zone->display = to_linedisp(get_device(&display->dev));
	zone->group = group;
	strscpy(zone->name, entry->name, sizeof(zone->name));

	device_initialize(dev);
	device_set_pm_not_required(dev);
	dev_set_drvdata(dev, zone);
	dev->class = display->dev.class;
	dev->type = &zone_type;
	dev->parent = &display->dev;
	dev->groups = display->dev.groups;

	ret = set_up(zone, entry->box);
	if (!ret)
		ret = linedisp_nodes_add_zone(zone);
	if (ret) {
		put_device(dev);
		return ERR_PTR(ret);
	}

	if (has_group(zone) &&
	    (open_to_group(dev, dev->class->dev_groups) || open_to_group(dev, dev->groups))) {
		linedisp_zone_remove(zone);
		return ERR_PTR(-ENOMEM);
	}
	return zone;
}

/* For a zone that is not in the display's list. */
void linedisp_zone_remove(struct linedisp_zone *zone)
{
	/* This comes first, since sysfs waits for writers that wait for the worker. */
	scoped_guard(mutex, &zone->display->lock)
		WRITE_ONCE(zone->gone, true);
	wake_up_all(&zone->display->worker.wait);

	linedisp_nodes_remove_zone(zone);
	put_device(zone->dev);
}
