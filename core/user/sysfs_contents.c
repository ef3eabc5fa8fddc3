// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that give a display or a zone its text or cells. The last write wins. */
#include <linux/kstrtox.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../text/parse.h"
#include "user.h"

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return linedisp_get_message(to_zone(dev), buf, PAGE_SIZE - 1);
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct linedisp_zone *zone = to_zone(dev);
	struct linedisp *display = zone->display;
	int ret;

	/* Sysfs cuts a write at a page, and stdio at 4 KiB. Nothing tells whether more follows. */
	if (count >= SZ_4K && !linedisp_is_line_end(buf[count - 1])) {
		if (linedisp_may_log(display))
			dev_warn(dev, "refused a write that sysfs may have cut: write to /dev/%s\n",
				 dev_name(dev));
		return -EMSGSIZE;
	}

	ret = linedisp_set_message(zone, buf, count);
	if (ret > 0) {
		linedisp_request(display, LINEDISP_REQ_NOW);
		return count;
	}

	linedisp_explain_refusal(zone, ret);
	return linedisp_end_write(zone, ret, count);
}
static DEVICE_ATTR_RW(message);

static ssize_t segments_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp_zone *zone = to_zone(dev);
	struct linedisp *display = zone->display;
	struct linedisp_lit_cell room[LINEDISP_MAX_CELLS];
	const struct linedisp_lit_cell *lit;
	unsigned int i, cells;
	int len = 0;

	guard(mutex)(&display->lock);
	lit = linedisp_output_segments(&display->output, zone->layer, room);
	cells = zone->layer->face.grid.cells;
	for (i = 0; i < cells; i++)
		len += sysfs_emit_at(buf, len, "%0*x%c", display->shape.seg14 ? 4 : 2,
				     lit[i].pattern, i + 1 < cells ? ' ' : '\n');
	return len;
}

static unsigned int hex_register(const struct device_attribute *attr)
{
	return attr->attr.name[strlen("hex")] - '0';
}

LINEDISP_SHOW(hex, "0x%04x", zone->hex[hex_register(attr)])

static int set_hex(struct linedisp_zone *zone, struct linedisp_patch *patch, unsigned int reg,
		   const char *text)
{
	u16 value;
	int ret;

	if (kstrtou16(text, 0, &value))
		return -EINVAL;

	ret = linedisp_hexreg_patch(patch, &zone->layer->face.grid, reg, value);
	if (!ret)
		zone->hex[reg] = value;
	return ret;
}

/* For `segments` and the registers, which all set cells by their place. */
static ssize_t cells_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct linedisp_patch *patch = kzalloc(sizeof(*patch), GFP_KERNEL);
	struct linedisp_zone *zone = to_zone(dev);
	struct linedisp *display = zone->display;
	int ret;

	if (!patch)
		return -ENOMEM;

	linedisp_fb_flush(display);
	scoped_guard(mutex, &display->lock) {
		if (attr->show == hex_show)
			ret = set_hex(zone, patch, hex_register(attr), buf);
		else
			ret = linedisp_parse_segments(patch, &zone->layer->face.grid, buf);
		if (!ret) {
			linedisp_layer_patch(zone->layer, patch);
			linedisp_output_raise(&display->output, zone->layer);
		}
	}
	kfree(patch);
	return linedisp_end_write(zone, ret, count);
}

static struct device_attribute dev_attr_segments =
	__ATTR(segments, 0644, segments_show, cells_store);
static struct device_attribute dev_attr_hex0 = __ATTR(hex0, 0644, hex_show, cells_store);
static struct device_attribute dev_attr_hex1 = __ATTR(hex1, 0644, hex_show, cells_store);

static struct attribute *contents_attrs[] = {
	&dev_attr_message.attr,
	&dev_attr_segments.attr,
	&dev_attr_hex0.attr,
	&dev_attr_hex1.attr,
	NULL
};

static umode_t contents_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct linedisp_zone *zone = to_zone(kobj_to_dev(kobj));
	const struct linedisp_grid *grid = &zone->layer->face.grid;

	guard(mutex)(&zone->display->lock);
	if ((attr == &dev_attr_hex0.attr && grid->cells < LINEDISP_HEX0_CELLS) ||
	    (attr == &dev_attr_hex1.attr && grid->cells < LINEDISP_HEX1_CELLS))
		return 0;
	return attr->mode;
}

const struct attribute_group linedisp_contents_group = {
	.attrs = contents_attrs,
	.is_visible = contents_visible,
};
