// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that say how a message scrolls, and how often it has been seen. */
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "store.h"
#include "sysfs_scroll.h"

static const char *const mode_names[] = {
	[LINEDISP_SCROLL_LOOP] = "loop",
	[LINEDISP_SCROLL_ONCE] = "once",
	[LINEDISP_SCROLL_BOUNCE] = "bounce",
};

static const char *const direction_names[] = {
	[LINEDISP_LEFTWARDS] = "left",
	[LINEDISP_RIGHTWARDS] = "right",
};

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *display = to_linedisp(dev);

	return linedisp_show_number(display, &display->layer->scroll.step_ms, buf);
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct linedisp *display = to_linedisp(dev);
	unsigned int ms;
	ssize_t ret;

	if (kstrtouint(buf, 10, &ms))
		return -EINVAL;

	ret = linedisp_store_setting(display, &display->layer->scroll.step_ms, ms, count);
	/* Whoever waits for a round has to learn that none will come. */
	sysfs_notify(&dev->kobj, NULL, attr->attr.name);
	return ret;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t scroll_pause_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *display = to_linedisp(dev);

	return linedisp_show_number(display, &display->layer->scroll.pause_ms, buf);
}

static ssize_t scroll_pause_ms_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct linedisp *display = to_linedisp(dev);
	unsigned int ms;

	if (kstrtouint(buf, 10, &ms))
		return -EINVAL;
	return linedisp_store_setting(display, &display->layer->scroll.pause_ms, ms, count);
}
static DEVICE_ATTR_RW(scroll_pause_ms);

static ssize_t scroll_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *display = to_linedisp(dev);

	return linedisp_show_choice(display, &display->layer->scroll.mode, mode_names, buf);
}

static ssize_t scroll_mode_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	struct linedisp *display = to_linedisp(dev);

	return linedisp_store_choice(display, &display->layer->scroll.mode, mode_names,
				     ARRAY_SIZE(mode_names), buf, count);
}
static DEVICE_ATTR_RW(scroll_mode);

static ssize_t scroll_direction_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *display = to_linedisp(dev);

	return linedisp_show_choice(display, &display->layer->scroll.direction, direction_names,
				    buf);
}

static ssize_t scroll_direction_store(struct device *dev, struct device_attribute *attr,
				      const char *buf, size_t count)
{
	struct linedisp *display = to_linedisp(dev);

	return linedisp_store_choice(display, &display->layer->scroll.direction, direction_names,
				     ARRAY_SIZE(direction_names), buf, count);
}
static DEVICE_ATTR_RW(scroll_direction);

static ssize_t scroll_rounds_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *display = to_linedisp(dev);

	guard(mutex)(&display->lock);
	return sysfs_emit(buf, "%u\n", linedisp_layer_rounds(display->layer));
}
static DEVICE_ATTR_RO(scroll_rounds);

static struct attribute *scroll_attrs[] = {
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_scroll_pause_ms.attr,
	&dev_attr_scroll_mode.attr,
	&dev_attr_scroll_direction.attr,
	&dev_attr_scroll_rounds.attr,
	NULL
};

const struct attribute_group linedisp_scroll_group = { .attrs = scroll_attrs };
