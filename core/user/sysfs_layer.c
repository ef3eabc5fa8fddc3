// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that say how a layer shows its text, and how often that has been seen. */
#include <linux/kstrtox.h>
#include <linux/string.h>

#include "user.h"

/* The unsigned int at @offset in a layer: a number, or with @names a choice from @first on. */
struct setting {
	struct device_attribute attr;
	size_t offset;
	const char *const *names;
	unsigned int first;
};

static unsigned int *value_of(struct linedisp_zone *zone, const struct setting *setting)
{
	return (void *)zone->layer + setting->offset;
}

static ssize_t setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct setting *setting = container_of(attr, struct setting, attr);
	unsigned int *value = value_of(to_zone(dev), setting);

	guard(mutex)(&to_zone(dev)->display->lock);
	if (setting->names)
		return sysfs_emit(buf, "%s\n", setting->names[*value - setting->first]);
	return sysfs_emit(buf, "%u\n", *value);
}

static ssize_t setting_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	const struct setting *setting = container_of(attr, struct setting, attr);
	struct linedisp_zone *zone = to_zone(dev);
	struct linedisp *display = zone->display;
	unsigned int value = 0;
	int ret;

	ret = setting->names ? __sysfs_match_string(setting->names, -1, buf) :
			       kstrtouint(buf, 10, &value);
	if (ret < 0)
		return -EINVAL;

	scoped_guard(mutex, &display->lock) {
		*value_of(zone, setting) = setting->names ? setting->first + ret : value;
		linedisp_output_lay_out(&display->output, zone->layer);
	}
	/* Whoever waits for a round has to learn if none will come. */
	sysfs_notify(&dev->kobj, NULL, attr->attr.name);
	return linedisp_end_store(zone, 0, count);
}

/* Each in the order of its enum */
static const char *const aligns[] = { "auto", "left", "right", "center", NULL };
static const char *const colors[] = { "red", "green", "orange", NULL };
static const char *const modes[] = { "loop", "once", "bounce", NULL };
static const char *const directions[] = { "left", "right", NULL };

#define SETTING(name, member, ...)					\
	static struct setting setting_##name = {			\
		__ATTR(name, 0644, setting_show, setting_store),	\
		offsetof(struct linedisp_layer, member), __VA_ARGS__	\
	}

SETTING(align, align, aligns);
SETTING(color, color, colors, LINEDISP_RED);
SETTING(scroll_step_ms, scroll.step_ms);
SETTING(scroll_pause_ms, scroll.pause_ms);
SETTING(scroll_mode, scroll.mode, modes);
SETTING(scroll_direction, scroll.direction, directions);

LINEDISP_SHOW(scroll_rounds, "%u", linedisp_layer_rounds(zone->layer))
static DEVICE_ATTR_RO(scroll_rounds);

LINEDISP_SHOW(covered, "%d", linedisp_is_covered(&display->output, zone->layer))
static DEVICE_ATTR_RO(covered);

static struct attribute *layer_attrs[] = {
	&setting_align.attr.attr,
	&setting_color.attr.attr,
	&setting_scroll_step_ms.attr.attr,
	&setting_scroll_pause_ms.attr.attr,
	&setting_scroll_mode.attr.attr,
	&setting_scroll_direction.attr.attr,
	&dev_attr_scroll_rounds.attr,
	&dev_attr_covered.attr,
	NULL
};

static umode_t layer_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	bool bicolor = to_zone(kobj_to_dev(kobj))->display->shape.bicolor;

	return attr == &setting_color.attr.attr && !bicolor ? 0 : attr->mode;
}

const struct attribute_group linedisp_layer_group = {
	.attrs = layer_attrs,
	.is_visible = layer_visible,
};
