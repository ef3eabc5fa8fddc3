// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that describe a display, and the lists of all its attributes. */
#include <linux/bits.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/sysfs.h>

#include "../display/display.h"
#include "../display/outage.h"
#include "font.h"
#include "leds.h"
#include "sysfs.h"
#include "sysfs_contents.h"
#include "sysfs_scroll.h"
#include "sysfs_settings.h"

static ssize_t board_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_linedisp(dev)->hw->board);
}
static DEVICE_ATTR_RO(board);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_linedisp(dev)->label ?: "");
}
static DEVICE_ATTR_RO(label);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n",
			  linedisp_is_unreachable(to_linedisp(dev)) ? "unreachable" : "ok");
}
static DEVICE_ATTR_RO(status);

static ssize_t max_brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_linedisp(dev)->hw->max_brightness);
}
static DEVICE_ATTR_RO(max_brightness);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *display = to_linedisp(dev);

	guard(mutex)(&display->lock);
	return sysfs_emit(buf, "%u\n", display->layer->face.grid.cells);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t layout_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *display = to_linedisp(dev);
	const struct linedisp_face *face = &display->layer->face;
	unsigned int place;
	int len = 0;

	guard(mutex)(&display->lock);
	for (place = 0; place < face->grid.cells; place++)
		len += sysfs_emit_at(buf, len, "8%s%s",
				     linedisp_mark_fits(face, place, '.') ? "." : "",
				     linedisp_mark_fits(face, place, ':') ? ":" : "");
	return len + sysfs_emit_at(buf, len, "\n");
}
static DEVICE_ATTR_RO(layout);

static ssize_t indicators_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *display = to_linedisp(dev);
	unsigned int i, count = display->shape.boards * display->shape.num_indicators;
	char name[LINEDISP_INDICATOR_NAME_SIZE];
	int len = 0;

	guard(mutex)(&display->lock);
	for (i = 0; i < count; i++)
		len += sysfs_emit_at(buf, len, "%s=%d%c",
				     linedisp_indicator_name(name, &display->shape, i),
				     !!(display->worker.frame.indicators & BIT(i)),
				     i + 1 < count ? ' ' : '\n');
	return len;
}
static DEVICE_ATTR_RO(indicators);

static struct attribute *info_attrs[] = {
	&dev_attr_board.attr,
	&dev_attr_label.attr,
	&dev_attr_status.attr,
	&dev_attr_max_brightness.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_layout.attr,
	&dev_attr_indicators.attr,
	NULL
};

static umode_t info_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct linedisp *display = to_linedisp(kobj_to_dev(kobj));

	return attr == &dev_attr_indicators.attr && !display->shape.num_indicators ? 0 : attr->mode;
}

static const struct attribute_group info_group = {
	.attrs = info_attrs,
	.is_visible = info_visible,
};

const struct attribute_group *linedisp_groups[] = {
	&info_group,
	&linedisp_contents_group,
	&linedisp_settings_group,
	&linedisp_scroll_group,
	NULL
};

const struct attribute_group *linedisp_pixel_groups[] = {
	&linedisp_pixels_group,
	&linedisp_font_group,
	NULL
};
