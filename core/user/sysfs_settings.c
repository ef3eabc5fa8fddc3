// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that change how a display shows its contents. */
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../display/display.h"
#include "../display/light.h"
#include "../text/parse.h"
#include "store.h"
#include "sysfs_settings.h"

static const char *const align_names[] = {
	[LINEDISP_ALIGN_AUTO] = "auto",
	[LINEDISP_ALIGN_LEFT] = "left",
	[LINEDISP_ALIGN_RIGHT] = "right",
	[LINEDISP_ALIGN_CENTER] = "center",
};

/* From LINEDISP_RED on. */
static const char *const color_names[] = { "red", "green", "orange" };

static ssize_t brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", linedisp_get_brightness(to_linedisp(dev)));
}

static ssize_t brightness_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	struct linedisp *display = to_linedisp(dev);
	unsigned int brightness;

	if (kstrtouint(buf, 10, &brightness) || brightness > display->hw->max_brightness)
		return -EINVAL;

	linedisp_set_brightness(display, brightness);
	return linedisp_end_store(display, 0, count);
}
static DEVICE_ATTR_RW(brightness);

static ssize_t blink_rate_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	unsigned int millihertz = linedisp_get_light(to_linedisp(dev)).blink_mhz;
	unsigned int fraction = millihertz % LINEDISP_MHZ_PER_HZ;
	int decimals = 3;

	if (!fraction)
		return sysfs_emit(buf, "%u\n", millihertz / LINEDISP_MHZ_PER_HZ);

	for (; fraction % 10 == 0; fraction /= 10)
		decimals--;
	return sysfs_emit(buf, "%u.%0*u\n", millihertz / LINEDISP_MHZ_PER_HZ, decimals, fraction);
}

static ssize_t blink_rate_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	struct linedisp *display = to_linedisp(dev);
	unsigned int millihertz;

	if (linedisp_parse_blink_rate(buf, &millihertz))
		return -EINVAL;

	linedisp_set_blink(display, millihertz, false);
	return linedisp_end_store(display, 0, count);
}
static DEVICE_ATTR_RW(blink_rate);

static ssize_t resync_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_linedisp(dev)->worker.resync_ms));
}

static ssize_t resync_ms_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	struct linedisp *display = to_linedisp(dev);
	unsigned int ms;

	if (kstrtouint(buf, 10, &ms))
		return -EINVAL;

	WRITE_ONCE(display->worker.resync_ms, ms);
	return linedisp_end_store(display, 0, count);
}
static DEVICE_ATTR_RW(resync_ms);

static ssize_t align_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *display = to_linedisp(dev);

	return linedisp_show_choice(display, &display->layer->align, align_names, buf);
}

static ssize_t align_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct linedisp *display = to_linedisp(dev);

	return linedisp_store_choice(display, &display->layer->align, align_names,
				     ARRAY_SIZE(align_names), buf, count);
}
static DEVICE_ATTR_RW(align);

static ssize_t rotate_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *display = to_linedisp(dev);

	return linedisp_show_number(display, &display->output.mounting.rotate, buf);
}

static ssize_t rotate_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct linedisp *display = to_linedisp(dev);
	unsigned int degrees;
	int ret;

	if (kstrtouint(buf, 10, &degrees))
		return -EINVAL;

	scoped_guard(mutex, &display->lock)
		ret = linedisp_output_rotate(&display->output, degrees);
	return linedisp_end_store(display, ret, count);
}
static DEVICE_ATTR_RW(rotate);

static ssize_t mirror_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *display = to_linedisp(dev);

	return linedisp_show_number(display, &display->output.mounting.mirror, buf);
}

static ssize_t mirror_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct linedisp *display = to_linedisp(dev);
	unsigned int mirror;

	if (kstrtouint(buf, 10, &mirror) || mirror > 1)
		return -EINVAL;
	return linedisp_store_setting(display, &display->output.mounting.mirror, mirror, count);
}
static DEVICE_ATTR_RW(mirror);

static struct linedisp_wave *style_wave(struct device *dev, const struct device_attribute *attr)
{
	return &to_linedisp(dev)->output.waves[attr->attr.name[strlen("style")] - '1'];
}

static ssize_t style_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct linedisp_wave *wave = style_wave(dev, attr);
	unsigned int i;
	int len = 0;

	guard(mutex)(&to_linedisp(dev)->lock);
	for (i = 0; i < wave->count; i++)
		len += sysfs_emit_at(buf, len, "%u %u%c", wave->level[i], wave->ms[i],
				     i + 1 < wave->count ? ' ' : '\n');
	return len;
}

static ssize_t style_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct linedisp *display = to_linedisp(dev);
	int ret;

	scoped_guard(mutex, &display->lock)
		ret = linedisp_wave_parse(style_wave(dev, attr), buf);
	return linedisp_end_store(display, ret, count);
}

static struct device_attribute dev_attr_style1 = __ATTR(style1, 0644, style_show, style_store);
static struct device_attribute dev_attr_style2 = __ATTR(style2, 0644, style_show, style_store);
static struct device_attribute dev_attr_style3 = __ATTR(style3, 0644, style_show, style_store);
static struct device_attribute dev_attr_style4 = __ATTR(style4, 0644, style_show, style_store);
static struct device_attribute dev_attr_style5 = __ATTR(style5, 0644, style_show, style_store);
static struct device_attribute dev_attr_style6 = __ATTR(style6, 0644, style_show, style_store);
static struct device_attribute dev_attr_style7 = __ATTR(style7, 0644, style_show, style_store);
static struct device_attribute dev_attr_style8 = __ATTR(style8, 0644, style_show, style_store);

static ssize_t map_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *display = to_linedisp(dev);
	const struct linedisp_map *map = &display->output.map;

	guard(mutex)(&display->lock);
	memcpy(buf, &map->table, map->size);
	return map->size;
}

static ssize_t map_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	struct linedisp *display = to_linedisp(dev);
	struct linedisp_map *map = &display->output.map;

	if (count != map->size)
		return -EINVAL;

	scoped_guard(mutex, &display->lock)
		memcpy(&map->table, buf, count);
	return linedisp_end_store(display, 0, count);
}

static struct device_attribute dev_attr_map_seg7 = __ATTR(map_seg7, 0644, map_show, map_store);
static struct device_attribute dev_attr_map_seg14 = __ATTR(map_seg14, 0644, map_show, map_store);

static ssize_t color_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *display = to_linedisp(dev);
	unsigned int color = linedisp_get_setting(display, &display->layer->color);

	return sysfs_emit(buf, "%s\n", color_names[color - LINEDISP_RED]);
}

static ssize_t color_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct linedisp *display = to_linedisp(dev);
	int index = sysfs_match_string(color_names, buf);

	if (index < 0)
		return index;
	return linedisp_store_setting(display, &display->layer->color, LINEDISP_RED + index, count);
}
static DEVICE_ATTR_RW(color);

static struct attribute *settings_attrs[] = {
	&dev_attr_brightness.attr,
	&dev_attr_blink_rate.attr,
	&dev_attr_resync_ms.attr,
	&dev_attr_align.attr,
	&dev_attr_rotate.attr,
	&dev_attr_mirror.attr,
	&dev_attr_style1.attr,
	&dev_attr_style2.attr,
	&dev_attr_style3.attr,
	&dev_attr_style4.attr,
	&dev_attr_style5.attr,
	&dev_attr_style6.attr,
	&dev_attr_style7.attr,
	&dev_attr_style8.attr,
	&dev_attr_map_seg7.attr,
	&dev_attr_map_seg14.attr,
	&dev_attr_color.attr,
	NULL
};

static umode_t settings_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct linedisp_shape *shape = &to_linedisp(kobj_to_dev(kobj))->shape;

	if ((attr == &dev_attr_map_seg7.attr && shape->seg14) ||
	    (attr == &dev_attr_map_seg14.attr && !shape->seg14) ||
	    (attr == &dev_attr_color.attr && !shape->bicolor))
		return 0;
	return attr->mode;
}

const struct attribute_group linedisp_settings_group = {
	.attrs = settings_attrs,
	.is_visible = settings_visible,
};
