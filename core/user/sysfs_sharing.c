// SPDX-License-Identifier: GPL-2.0-only
/* The attributes by which programs share a display: `zones` and `alerts`. */
#include <linux/kstrtox.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "user.h"

#define ENTRY_SIZE	(LINEDISP_MAX_NAME + sizeof("=65535x65535+65535+65535 "))

static size_t print_zones(struct linedisp *display, char *text)
{
	unsigned int i;
	size_t len = 0;

	guard(mutex)(&display->lock);
	for (i = 0; i < display->num_zones; i++) {
		const struct linedisp_zone *zone = display->zones[i];
		const struct linedisp_box *box = &zone->layer->box;

		len += sprintf(text + len, "%s%s=%d", i ? " " : "", zone->name, box->width);
		if (display->shape.width)
			len += sprintf(text + len, "x%d+%d+%d", box->height, box->x, box->y);
		else
			len += sprintf(text + len, "+%d", box->x);
	}
	text[len] = '\n';
	return len + 1;
}

static ssize_t zones_read(struct file *file, struct kobject *kobj,
			  LINEDISP_BIN_CONST struct bin_attribute *attr, char *buf, loff_t offset,
			  size_t count)
{
	char text[LINEDISP_MAX_ZONES * ENTRY_SIZE];

	return memory_read_from_buffer(buf, count, &offset, text,
				       print_zones(to_linedisp(kobj_to_dev(kobj)), text));
}

static struct linedisp_zone *find(struct linedisp_zone *const *zones, unsigned int count,
				  const char *name)
{
	while (count--) {
		if (!strcmp(zones[count]->name, name))
			return zones[count];
	}
	return NULL;
}

static void remove_others(struct linedisp_zone *const *zones, unsigned int count,
			  struct linedisp_zone *const *kept, unsigned int num_kept)
{
	while (count--) {
		if (!find(kept, num_kept, zones[count]->name))
			linedisp_zone_remove(zones[count]);
	}
}

/* Makes @zones the display's, in the places that @list gives. Returns 0 or -ENOMEM. */
static int commit(struct linedisp *display, struct linedisp_zone *const *zones,
		  const struct linedisp_zone_list *list)
{
	struct linedisp_layer *first = NULL;
	unsigned int i;

	guard(mutex)(&display->lock);
	for (i = 0; i < list->count; i++) {
		if (linedisp_layer_reserve(zones[i]->layer))
			return -ENOMEM;
	}

	while (i--) {
		linedisp_output_place_zone(&display->output, zones[i]->layer, list->entries[i].box);
		zones[i]->layer->next = first;
		first = zones[i]->layer;
		display->zones[i] = zones[i];
	}
	display->num_zones = list->count;
	linedisp_output_set_zones(&display->output, first);
	return 0;
}

/* All or nothing: the new zones are made before any old one goes. */
static int replace_zones(struct linedisp *display, const struct linedisp_zone_list *list,
			 kgid_t group)
{
	struct linedisp_zone *old[LINEDISP_MAX_ZONES], *new[LINEDISP_MAX_ZONES];
	unsigned int num_old = display->num_zones, count;
	int ret = 0;

	memcpy(old, display->zones, sizeof(old));
	for (count = 0; count < list->count; count++) {
		new[count] = find(old, num_old, list->entries[count].name);
		if (!new[count])
			new[count] = linedisp_zone_add(display, &list->entries[count], group);
		ret = PTR_ERR_OR_ZERO(new[count]);
		if (ret)
			break;
	}

	if (!ret)
		ret = commit(display, new, list);
	if (ret)
		remove_others(new, count, old, num_old);
	else
		remove_others(old, num_old, new, count);
	return ret;
}

static int set_zones(struct linedisp *display, struct linedisp_zone_list *list, const char *text,
		     kgid_t group)
{
	struct linedisp_refusal refusal;

	guard(mutex)(&display->zones_lock);
	if (linedisp_is_gone(display))
		return -ENODEV;

	if (!linedisp_parse_zones(list, text, linedisp_mounted_size(&display->output.mounting),
				  display->shape.width, &refusal))
		return replace_zones(display, list, group);

	if (linedisp_may_log(display))
		dev_warn(&display->dev, "zones refused: %s\n", refusal.text);
	return -EINVAL;
}

/* Only a binary attribute is told its file, whose group udev has made the display's. */
static ssize_t zones_write(struct file *file, struct kobject *kobj,
			   LINEDISP_BIN_CONST struct bin_attribute *attr, char *buf, loff_t offset,
			   size_t count)
{
	struct linedisp *display = to_linedisp(kobj_to_dev(kobj));
	const struct inode *inode = file_inode(file);
	struct linedisp_zone_list *list;
	int ret;

	/* Sysfs may have cut it. */
	if (count >= SZ_4K)
		return -EINVAL;

	list = kmalloc(sizeof(*list), GFP_KERNEL);
	if (!list)
		return -ENOMEM;

	ret = set_zones(display, list, buf, inode->i_mode & 0020 ? inode->i_gid : GLOBAL_ROOT_GID);
	kfree(list);
	return linedisp_end_store(&display->whole, ret, count);
}

static LINEDISP_BIN_CONST BIN_ATTR_RW(zones, 0);

/* Once the display is gone. */
void linedisp_zones_remove(struct linedisp *display)
{
	static const struct linedisp_zone_list none;

	guard(mutex)(&display->zones_lock);
	replace_zones(display, &none, GLOBAL_ROOT_GID);
}

LINEDISP_SHOW(alerts, "%u", display->output.alerts.queue.count)

static ssize_t alerts_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct linedisp *display = to_linedisp(dev);
	unsigned int value;

	if (kstrtouint(buf, 10, &value) || value)
		return -EINVAL;

	scoped_guard(mutex, &display->lock)
		linedisp_output_end_alerts(&display->output);
	return linedisp_end_store(&display->whole, 0, count);
}
static DEVICE_ATTR_RW(alerts);

static struct attribute *sharing_attrs[] = { &dev_attr_alerts.attr, NULL };
static LINEDISP_BIN_CONST struct bin_attribute *sharing_bin_attrs[] = { &bin_attr_zones, NULL };

const struct attribute_group linedisp_sharing_group = {
	.attrs = sharing_attrs,
	.bin_attrs = sharing_bin_attrs,
};
