// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that replace what a display shows. The last write among them wins. */
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/fs.h>
#include <linux/kstrtox.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../display/display.h"
#include "../display/request.h"
#include "../layer/hexreg.h"
#include "../text/parse.h"
#include "fb.h"
#include "message.h"
#include "remainder.h"
#include "sysfs_contents.h"

static ssize_t shown(struct linedisp *display, int error, size_t count)
{
	return error ?: linedisp_show(display, MAX_SCHEDULE_TIMEOUT) ?: count;
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return linedisp_get_message(to_linedisp(dev), buf, PAGE_SIZE - 1);
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	return linedisp_store_message(to_linedisp(dev), buf, count);
}
static DEVICE_ATTR_RW(message);

static ssize_t segments_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *display = to_linedisp(dev);
	const struct linedisp_scene *scene = &display->scene;
	unsigned int i;
	int len = 0;

	guard(mutex)(&display->lock);
	for (i = 0; i < scene->grid.cells; i++)
		len += sysfs_emit_at(buf, len, "%0*x%c", display->shape.seg14 ? 4 : 2,
				     scene->lit[i].pattern, i + 1 < scene->grid.cells ? ' ' : '\n');
	return len;
}

static int set_segments(struct linedisp *display, const char *text)
{
	struct linedisp_patch *patch = &display->patch;
	int ret;

	linedisp_fb_flush(display);
	guard(mutex)(&display->lock);
	memset(patch, 0, sizeof(*patch));
	ret = linedisp_parse_segments(patch, &display->scene.grid, text);
	if (!ret)
		linedisp_scene_patch(&display->scene, patch);
	return ret;
}

static ssize_t segments_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	return shown(to_linedisp(dev), set_segments(to_linedisp(dev), buf), count);
}
static DEVICE_ATTR_RW(segments);

static struct attribute *contents_attrs[] = {
	&dev_attr_message.attr,
	&dev_attr_segments.attr,
	NULL
};

const struct attribute_group linedisp_contents_group = { .attrs = contents_attrs };

static unsigned int hex_register(const struct device_attribute *attr)
{
	return attr->attr.name[strlen("hex")] - '0';
}

static ssize_t hex_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *display = to_linedisp(dev);

	guard(mutex)(&display->lock);
	return sysfs_emit(buf, "0x%04x\n", display->hex[hex_register(attr)]);
}

static int set_hex(struct linedisp *display, unsigned int reg, u16 value)
{
	struct linedisp_patch *patch = &display->patch;
	int ret;

	linedisp_fb_flush(display);
	guard(mutex)(&display->lock);
	memset(patch, 0, sizeof(*patch));
	ret = linedisp_hexreg_patch(patch, &display->scene.grid, reg, value);
	if (ret)
		return ret;

	linedisp_scene_patch(&display->scene, patch);
	display->hex[reg] = value;
	return 0;
}

static ssize_t hex_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	struct linedisp *display = to_linedisp(dev);
	u16 value;

	if (kstrtou16(buf, 0, &value))
		return -EINVAL;
	return shown(display, set_hex(display, hex_register(attr), value), count);
}

static struct device_attribute dev_attr_hex0 = __ATTR(hex0, 0644, hex_show, hex_store);
static struct device_attribute dev_attr_hex1 = __ATTR(hex1, 0644, hex_show, hex_store);

static struct attribute *hex0_attrs[] = { &dev_attr_hex0.attr, NULL };
static struct attribute *hex1_attrs[] = { &dev_attr_hex1.attr, NULL };

const struct attribute_group linedisp_hex0_group = { .attrs = hex0_attrs };
const struct attribute_group linedisp_hex1_group = { .attrs = hex1_attrs };

static ssize_t width_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *display = to_linedisp(dev);

	guard(mutex)(&display->lock);
	return sysfs_emit(buf, "%d\n", display->scene.canvas.width);
}
static DEVICE_ATTR_RO(width);

static ssize_t height_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *display = to_linedisp(dev);

	guard(mutex)(&display->lock);
	return sysfs_emit(buf, "%d\n", display->scene.canvas.height);
}
static DEVICE_ATTR_RO(height);

static size_t picture_size(const struct linedisp *display)
{
	return display->shape.width * display->shape.height;
}

static ssize_t pixels_read(struct file *file, struct kobject *kobj,
			   LINEDISP_BIN_CONST struct bin_attribute *attr, char *buf, loff_t offset,
			   size_t count)
{
	struct linedisp *display = to_linedisp(kobj_to_dev(kobj));

	guard(mutex)(&display->lock);
	return memory_read_from_buffer(buf, count, &offset, display->scene.canvas.pixels,
				       picture_size(display));
}

static bool are_colors(const struct linedisp *display, const u8 *pixels, size_t count)
{
	u8 most = display->shape.bicolor ? LINEDISP_ORANGE : LINEDISP_RED;

	while (count--) {
		if (*pixels++ > most)
			return false;
	}
	return true;
}

/* Returns 1 if that completed the frame. Offset 0 starts one; the rest must follow in order. */
static int upload_pixels(struct linedisp *display, const struct file *file, const u8 *pixels,
			 loff_t offset, size_t count)
{
	struct linedisp_upload *upload = &display->upload;
	struct linedisp_scene *scene = &display->scene;

	linedisp_fb_flush(display);
	guard(mutex)(&display->lock);
	if (offset && (upload->writer != file || offset != upload->len))
		return -EINVAL;
	if (count > picture_size(display) - offset || !are_colors(display, pixels, count))
		return -EINVAL;

	memcpy(upload->pixels + offset, pixels, count);
	upload->writer = file;
	upload->len = offset + count;
	if (upload->len < picture_size(display))
		return 0;

	memcpy(linedisp_scene_new_image(scene, scene->canvas.width, scene->canvas.height),
	       upload->pixels, upload->len);
	return 1;
}

/* The last piece of a frame can be tried again, like any write that failed. */
static void take_back_piece(struct linedisp *display, const struct file *file, loff_t offset)
{
	struct linedisp_upload *upload = &display->upload;

	guard(mutex)(&display->lock);
	if (upload->writer == file)
		upload->len = offset;
}

static ssize_t pixels_write(struct file *file, struct kobject *kobj,
			    LINEDISP_BIN_CONST struct bin_attribute *attr, char *buf, loff_t offset,
			    size_t count)
{
	struct linedisp *display = to_linedisp(kobj_to_dev(kobj));
	int ret = upload_pixels(display, file, buf, offset, count);

	if (ret <= 0)
		return ret ?: count;

	ret = linedisp_show(display, MAX_SCHEDULE_TIMEOUT);
	if (ret)
		take_back_piece(display, file, offset);
	return ret ?: count;
}

/* With a size, sysfs would cut an overlong frame short instead of letting us refuse it. */
static LINEDISP_BIN_CONST BIN_ATTR_RW(pixels, 0);

static struct attribute *size_attrs[] = { &dev_attr_width.attr, &dev_attr_height.attr, NULL };
static LINEDISP_BIN_CONST struct bin_attribute *pixels_attrs[] = { &bin_attr_pixels, NULL };

const struct attribute_group linedisp_pixels_group = {
	.attrs = size_attrs,
	.bin_attrs = pixels_attrs,
};
