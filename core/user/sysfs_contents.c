// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that replace what a display shows. The last write among them wins. */
#include <linux/kstrtox.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../text/parse.h"
#include "user.h"

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return linedisp_get_message(to_linedisp(dev), buf, PAGE_SIZE - 1);
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct linedisp *display = to_linedisp(dev);
	int ret;

	/* Sysfs cuts a write at a page, and stdio at 4 KiB. Nothing tells whether more follows. */
	if (count >= SZ_4K && !linedisp_is_line_end(buf[count - 1])) {
		if (linedisp_may_log(display))
			dev_warn(dev, "refused a write that sysfs may have cut: write to /dev/%s\n",
				 dev_name(dev));
		return -EMSGSIZE;
	}

	ret = linedisp_set_message(display, buf, count);
	linedisp_explain_refusal(display, ret);
	return linedisp_end_write(display, ret, count);
}
static DEVICE_ATTR_RW(message);

static ssize_t segments_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *display = to_linedisp(dev);
	struct linedisp_lit_cell lit[LINEDISP_MAX_CELLS];
	unsigned int i, cells;
	int len = 0;

	guard(mutex)(&display->lock);
	linedisp_output_segments(&display->output, display->layer, lit);
	cells = display->layer->face.grid.cells;
	for (i = 0; i < cells; i++)
		len += sysfs_emit_at(buf, len, "%0*x%c", display->shape.seg14 ? 4 : 2,
				     lit[i].pattern, i + 1 < cells ? ' ' : '\n');
	return len;
}

static unsigned int hex_register(const struct device_attribute *attr)
{
	return attr->attr.name[strlen("hex")] - '0';
}

LINEDISP_SHOW(hex, "0x%04x", display->hex[hex_register(attr)])

static int set_hex(struct linedisp *display, struct linedisp_patch *patch, unsigned int reg,
		   const char *text)
{
	u16 value;
	int ret;

	if (kstrtou16(text, 0, &value))
		return -EINVAL;

	ret = linedisp_hexreg_patch(patch, &display->layer->face.grid, reg, value);
	if (!ret)
		display->hex[reg] = value;
	return ret;
}

/* For `segments` and the registers, which all set cells by their place. */
static ssize_t cells_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct linedisp_patch *patch = kzalloc(sizeof(*patch), GFP_KERNEL);
	struct linedisp *display = to_linedisp(dev);
	int ret;

	if (!patch)
		return -ENOMEM;

	linedisp_fb_flush(display);
	scoped_guard(mutex, &display->lock) {
		if (attr->show == hex_show)
			ret = set_hex(display, patch, hex_register(attr), buf);
		else
			ret = linedisp_parse_segments(patch, &display->layer->face.grid, buf);
		if (!ret)
			linedisp_layer_patch(display->layer, patch);
	}
	kfree(patch);
	return linedisp_end_write(display, ret, count);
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
	struct linedisp *display = to_linedisp(kobj_to_dev(kobj));
	const struct linedisp_grid *grid = &display->layer->face.grid;

	guard(mutex)(&display->lock);
	if ((attr == &dev_attr_hex0.attr && grid->cells < LINEDISP_HEX0_CELLS) ||
	    (attr == &dev_attr_hex1.attr && grid->cells < LINEDISP_HEX1_CELLS))
		return 0;
	return attr->mode;
}

const struct attribute_group linedisp_contents_group = {
	.attrs = contents_attrs,
	.is_visible = contents_visible,
};

LINEDISP_SHOW(width, "%d", display->layer->box.width)
static DEVICE_ATTR_RO(width);

LINEDISP_SHOW(height, "%d", display->layer->box.height)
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
	return memory_read_from_buffer(buf, count, &offset, display->output.canvas.pixels,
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
	const struct linedisp_box *box = &display->layer->box;
	u8 *image;

	linedisp_fb_flush(display);
	guard(mutex)(&display->lock);
	if (offset && (upload->writer != file || offset != upload->len))
		return -EINVAL;
	if (count > picture_size(display) - offset || !are_colors(display, pixels, count))
		return -EINVAL;

	if (!upload->pixels)
		upload->pixels = kmalloc(picture_size(display), GFP_KERNEL);
	if (!upload->pixels)
		return -ENOMEM;

	memcpy(upload->pixels + offset, pixels, count);
	upload->writer = file;
	upload->len = offset + count;
	if (upload->len < picture_size(display))
		return 0;

	image = linedisp_layer_new_image(display->layer, box->width, box->height);
	if (!image) {
		upload->len = offset;
		return -ENOMEM;
	}

	memcpy(image, upload->pixels, upload->len);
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

	if (ret < 0)
		return ret;
	if (!ret)
		return count;

	ret = linedisp_show(display, MAX_SCHEDULE_TIMEOUT);
	if (ret) {
		take_back_piece(display, file, offset);
		return ret;
	}
	return count;
}

/* With a size, sysfs would cut an overlong frame short instead of letting us refuse it. */
static LINEDISP_BIN_CONST BIN_ATTR_RW(pixels, 0);

static struct attribute *size_attrs[] = { &dev_attr_width.attr, &dev_attr_height.attr, NULL };
static LINEDISP_BIN_CONST struct bin_attribute *pixels_attrs[] = { &bin_attr_pixels, NULL };

const struct attribute_group linedisp_pixels_group = {
	.attrs = size_attrs,
	.bin_attrs = pixels_attrs,
};
