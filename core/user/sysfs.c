// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that describe a display or a zone, and the lists of all their attributes. */
#include "user.h"

LINEDISP_SHOW(board, "%s", display->hw->board)
static DEVICE_ATTR_RO(board);

/* A zone's is its display's, a point and its own name. */
static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct linedisp_zone *zone = to_zone(dev);
	const char *label = zone->display->label;

	if (!label)
		return sysfs_emit(buf, "\n");
	return sysfs_emit(buf, "%s%s%s\n", label, *zone->name ? "." : "", zone->name);
}
static DEVICE_ATTR_RO(label);

LINEDISP_SHOW(status, "%s", linedisp_is_unreachable(display) ? "unreachable" : "ok")
static DEVICE_ATTR_RO(status);

LINEDISP_SHOW(max_brightness, "%u", display->hw->max_brightness)
static DEVICE_ATTR_RO(max_brightness);

LINEDISP_SHOW(num_chars, "%u", zone->layer->face.grid.cells)
static DEVICE_ATTR_RO(num_chars);

static ssize_t layout_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp_zone *zone = to_zone(dev);
	const struct linedisp_face *face = &zone->layer->face;
	unsigned int place;
	int len = 0;

	guard(mutex)(&zone->display->lock);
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
	&dev_attr_status.attr,
	&dev_attr_max_brightness.attr,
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

static struct attribute *zone_info_attrs[] = {
	&dev_attr_label.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_layout.attr,
	NULL
};

static const struct attribute_group zone_info_group = { .attrs = zone_info_attrs };

const struct attribute_group *linedisp_zone_groups[] = {
	&zone_info_group,
	&linedisp_contents_group,
	&linedisp_layer_group,
	NULL
};

const struct attribute_group *linedisp_display_groups[] = {
	&info_group,
	&linedisp_settings_group,
	&linedisp_sharing_group,
	NULL
};

const struct attribute_group *linedisp_pixel_groups[] = {
	&linedisp_pixels_group,
	&linedisp_font_group,
	NULL
};

const struct attribute_group *linedisp_grey_groups[] = {
	&linedisp_levels_group,
	&linedisp_font_group,
	NULL
};
