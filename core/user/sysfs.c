// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that describe a display, and the choice of those that apply to it. */
#include <linux/bits.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../display/display.h"
#include "../display/outage.h"
#include "../layer/hexreg.h"
#include "../layer/typeset.h"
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
	return sysfs_emit(buf, "%u\n", display->scene.grid.cells);
}
static DEVICE_ATTR_RO(num_chars);

/* Whether a display full of digits has room for @mark after the one at @place. */
static bool mark_fits(struct linedisp_scene *scene, unsigned int place, char mark)
{
	struct linedisp_pen pen = { .canvas = &scene->canvas, .face = &scene->face };
	u8 bytes[LINEDISP_MAX_CELLS + 1];
	struct linedisp_text text = { bytes, scene->grid.cells + 1 };
	struct linedisp_outline outline;
	struct linedisp_reader reader;

	if (!scene->shape->width)
		return (mark == '.' ? scene->grid.points : scene->grid.colons) & BIT_ULL(place);

	memset(bytes, '8', text.len);
	bytes[place + 1] = mark;
	linedisp_reader_init(&reader, text, NULL);
	outline = linedisp_outline(reader);
	return linedisp_fit_text(&pen, &reader, &outline) >= 0;
}

static ssize_t layout_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *display = to_linedisp(dev);
	unsigned int place;
	int len = 0;

	guard(mutex)(&display->lock);
	for (place = 0; place < display->scene.grid.cells; place++)
		len += sysfs_emit_at(buf, len, "8%s%s",
				     mark_fits(&display->scene, place, '.') ? "." : "",
				     mark_fits(&display->scene, place, ':') ? ":" : "");
	return len + sysfs_emit_at(buf, len, "\n");
}
static DEVICE_ATTR_RO(layout);

static struct attribute *info_attrs[] = {
	&dev_attr_board.attr,
	&dev_attr_label.attr,
	&dev_attr_status.attr,
	&dev_attr_max_brightness.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_layout.attr,
	NULL
};

static const struct attribute_group info_group = { .attrs = info_attrs };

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

static struct attribute *indicator_attrs[] = { &dev_attr_indicators.attr, NULL };
static const struct attribute_group indicator_group = { .attrs = indicator_attrs };

void linedisp_sysfs_choose_groups(struct linedisp *display)
{
	const struct linedisp_shape *shape = &display->shape;
	unsigned int i, count = 0, cells = display->scene.grid.cells;
	const struct {
		const struct attribute_group *group;
		bool applies;
	} groups[] = {
		{ &info_group, true },
		{ &linedisp_contents_group, true },
		{ &linedisp_settings_group, true },
		{ &linedisp_scroll_group, true },
		{ &linedisp_seg7_group, !shape->seg14 },
		{ &linedisp_seg14_group, shape->seg14 },
		{ &indicator_group, shape->num_indicators },
		{ &linedisp_hex0_group, cells >= LINEDISP_HEX0_CELLS },
		{ &linedisp_hex1_group, cells >= LINEDISP_HEX1_CELLS },
		{ &linedisp_pixels_group, shape->width },
		{ &linedisp_font_group, shape->width },
		{ &linedisp_color_group, shape->bicolor },
	};

	BUILD_BUG_ON(ARRAY_SIZE(groups) > LINEDISP_MAX_GROUPS);
	for (i = 0; i < ARRAY_SIZE(groups); i++) {
		if (groups[i].applies)
			display->groups[count++] = groups[i].group;
	}
}
