// SPDX-License-Identifier: GPL-2.0-only
/* The attributes `pixels` and `levels` of a display or a zone, and their size. */
#include <linux/slab.h>
#include <linux/string.h>

#include "user.h"

LINEDISP_SHOW(width, "%d", zone->layer->box.width)
static DEVICE_ATTR_RO(width);

LINEDISP_SHOW(height, "%d", zone->layer->box.height)
static DEVICE_ATTR_RO(height);

static size_t picture_size(const struct linedisp_zone *zone)
{
	return zone->layer->box.width * zone->layer->box.height;
}

/* What is lit in the zone's part of the last frame, whoever drew it. */
static ssize_t levels_read(struct file *file, struct kobject *kobj,
			   LINEDISP_BIN_CONST struct bin_attribute *attr, char *buf, loff_t offset,
			   size_t count)
{
	struct linedisp_zone *zone = to_zone(kobj_to_dev(kobj));
	const struct linedisp_canvas *canvas = &zone->display->output.canvas;
	const struct linedisp_box *box = &zone->layer->box;
	size_t done = 0;
	int y;

	guard(mutex)(&zone->display->lock);
	for (y = box->y; y < box->y + box->height; y++) {
		loff_t column = max_t(loff_t, offset, 0);

		done += memory_read_from_buffer(buf + done, count - done, &column,
						canvas->pixels + y * canvas->stride + box->x,
						box->width);
		offset -= box->width;
	}
	return done;
}

static ssize_t pixels_read(struct file *file, struct kobject *kobj,
			   LINEDISP_BIN_CONST struct bin_attribute *attr, char *buf, loff_t offset,
			   size_t count)
{
	ssize_t i, done = levels_read(file, kobj, attr, buf, offset, count);

	for (i = 0; i < done && to_zone(kobj_to_dev(kobj))->display->shape.dimmable; i++)
		buf[i] = !!buf[i];
	return done;
}

/* Returns 1 if that completed the frame. Offset 0 starts one; the rest must follow in order. */
static int upload_pixels(struct linedisp_zone *zone, const struct file *file, const u8 *pixels,
			 loff_t offset, size_t count)
{
	const struct linedisp_box *box = &zone->layer->box;
	struct linedisp_upload *upload = &zone->upload;
	struct linedisp *display = zone->display;
	u8 *image;

	linedisp_fb_flush(display);
	guard(mutex)(&display->lock);
	if (offset && (upload->writer != file || offset != upload->len ||
		       upload->size != picture_size(zone)))
		return -EINVAL;
	if (count > picture_size(zone) - offset)
		return -EINVAL;

	if (upload->size != picture_size(zone)) {
		u8 *room = krealloc(upload->pixels, picture_size(zone), GFP_KERNEL);

		if (!room)
			return -ENOMEM;
		upload->pixels = room;
		upload->size = picture_size(zone);
	}

	memcpy(upload->pixels + offset, pixels, count);
	upload->writer = file;
	upload->len = offset + count;
	if (upload->len < upload->size)
		return 0;

	image = linedisp_layer_new_image(zone->layer, box->width, box->height);
	if (!image) {
		upload->len = offset;
		return -ENOMEM;
	}

	memcpy(image, upload->pixels, upload->len);
	linedisp_output_raise(&display->output, zone->layer);
	return 1;
}

/* The last piece of a frame can be tried again, like any write that failed. */
static void take_back_piece(struct linedisp_zone *zone, const struct file *file, loff_t offset)
{
	struct linedisp_upload *upload = &zone->upload;

	guard(mutex)(&zone->display->lock);
	if (upload->writer == file)
		upload->len = offset;
}

static ssize_t levels_write(struct file *file, struct kobject *kobj,
			    LINEDISP_BIN_CONST struct bin_attribute *attr, char *buf, loff_t offset,
			    size_t count)
{
	struct linedisp_zone *zone = to_zone(kobj_to_dev(kobj));
	int ret = upload_pixels(zone, file, buf, offset, count);

	if (ret < 0)
		return ret;
	if (!ret)
		return count;

	ret = linedisp_show(zone, MAX_SCHEDULE_TIMEOUT);
	if (ret) {
		take_back_piece(zone, file, offset);
		return ret;
	}
	return count;
}

static ssize_t pixels_write(struct file *file, struct kobject *kobj,
			    LINEDISP_BIN_CONST struct bin_attribute *attr, char *buf, loff_t offset,
			    size_t count)
{
	const struct linedisp_shape *shape = &to_zone(kobj_to_dev(kobj))->display->shape;
	u8 *pixel, *end = (u8 *)buf + count;

	for (pixel = buf; pixel < end; pixel++) {
		if (*pixel > (shape->bicolor ? LINEDISP_ORANGE : LINEDISP_RED))
			return -EINVAL;
		if (shape->dimmable)
			*pixel *= LINEDISP_FULL_LEVEL;
	}
	return levels_write(file, kobj, attr, buf, offset, count);
}

/* With a size, sysfs would cut an overlong frame short instead of letting us refuse it. */
static LINEDISP_BIN_CONST BIN_ATTR_RW(pixels, 0);
static LINEDISP_BIN_CONST BIN_ATTR_RW(levels, 0);

static struct attribute *size_attrs[] = { &dev_attr_width.attr, &dev_attr_height.attr, NULL };
static LINEDISP_BIN_CONST struct bin_attribute *pixels_attrs[] = { &bin_attr_pixels, NULL };
static LINEDISP_BIN_CONST struct bin_attribute *levels_attrs[] = {
	&bin_attr_pixels, &bin_attr_levels, NULL
};

const struct attribute_group linedisp_pixels_group = {
	.attrs = size_attrs,
	.bin_attrs = pixels_attrs,
};

const struct attribute_group linedisp_levels_group = {
	.attrs = size_attrs,
	.bin_attrs = levels_attrs,
};
