// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that hold for a whole display, whatever its layers show. */
#include <linux/kstrtox.h>
#include <linux/string.h>

#include "../text/parse.h"
#include "user.h"

LINEDISP_SHOW(brightness, "%u", linedisp_get_brightness(display))

static ssize_t brightness_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	struct linedisp *display = to_linedisp(dev);
	unsigned int brightness;

	if (kstrtouint(buf, 10, &brightness) || brightness > display->hw->max_brightness)
		return -EINVAL;

	linedisp_set_brightness(display, brightness);
	return linedisp_end_store(&display->whole, 0, count);
}
static DEVICE_ATTR_RW(brightness);

LINEDISP_SHOW(resync_ms, "%u", READ_ONCE(display->worker.resync_ms))

static ssize_t resync_ms_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	unsigned int ms;

	if (kstrtouint(buf, 10, &ms))
		return -EINVAL;

	WRITE_ONCE(to_linedisp(dev)->worker.resync_ms, ms);
	return linedisp_end_store(to_zone(dev), 0, count);
}
static DEVICE_ATTR_RW(resync_ms);

LINEDISP_SHOW(rotate, "%u", display->output.mounting.rotate)

static int rotate(struct linedisp *display, unsigned int degrees)
{
	guard(mutex)(&display->zones_lock);
	guard(mutex)(&display->lock);
	return linedisp_output_rotate(&display->output, degrees);
}

static ssize_t rotate_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct linedisp *display = to_linedisp(dev);
	unsigned int degrees;
	int ret;

	if (kstrtouint(buf, 10, &degrees) || !linedisp_can_turn(&display->shape, degrees))
		return -EINVAL;

	ret = rotate(display, degrees);
	if (ret && linedisp_may_log(display))
		dev_warn(dev, "rotate refused: a zone would stick out; change the zones first\n");
	return linedisp_end_store(&display->whole, ret, count);
}
static DEVICE_ATTR_RW(rotate);

LINEDISP_SHOW(mirror, "%u", display->output.mounting.mirror)

static ssize_t mirror_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct linedisp *display = to_linedisp(dev);
	unsigned int mirror;

	if (kstrtouint(buf, 10, &mirror) || mirror > 1)
		return -EINVAL;

	scoped_guard(mutex, &display->lock) {
		display->output.mounting.mirror = mirror;
		linedisp_output_mount(&display->output);
	}
	return linedisp_end_store(&display->whole, 0, count);
}
static DEVICE_ATTR_RW(mirror);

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
	return linedisp_end_store(&display->whole, 0, count);
}
static DEVICE_ATTR_RW(blink_rate);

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
	return linedisp_end_store(&display->whole, ret, count);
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

	scoped_guard(mutex, &display->lock) {
		memcpy(&map->table, buf, count);
		/* A redrawn letter is no longer a bitmap, and so has another width. */
		linedisp_output_mount(&display->output);
	}
	return linedisp_end_store(&display->whole, 0, count);
}

static struct device_attribute dev_attr_map_seg7 = __ATTR(map_seg7, 0644, map_show, map_store);
static struct device_attribute dev_attr_map_seg14 = __ATTR(map_seg14, 0644, map_show, map_store);

static struct attribute *settings_attrs[] = {
	&dev_attr_brightness.attr,
	&dev_attr_blink_rate.attr,
	&dev_attr_resync_ms.attr,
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
	NULL
};

static umode_t settings_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct linedisp_shape *shape = &to_linedisp(kobj_to_dev(kobj))->shape;

	if ((attr == &dev_attr_map_seg7.attr && shape->seg14) ||
	    (attr == &dev_attr_map_seg14.attr && !shape->seg14))
		return 0;
	return attr->mode;
}

const struct attribute_group linedisp_settings_group = {
	.attrs = settings_attrs,
	.is_visible = settings_visible,
};
