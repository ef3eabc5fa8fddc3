// SPDX-License-Identifier: GPL-2.0-only
/* The first settings, from the device tree or from module parameters. */
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../display/display.h"
#include "../text/parse.h"
#include "fb.h"
#include "message.h"
#include "properties.h"

static int read_brightness(struct linedisp *display, struct device *dev)
{
	const struct linedisp_hw *hw = display->hw;
	u32 brightness = hw->brightness ?: hw->max_brightness;

	device_property_read_u32(dev, "default-brightness-level", &brightness);
	if (brightness > hw->max_brightness) {
		if (!hw->lenient)
			return dev_err_probe(dev, -EINVAL,
					     "brightness %u is too high: use 0 to %u\n",
					     brightness, hw->max_brightness);
		brightness = hw->max_brightness;
	}

	display->worker.light.brightness = brightness;
	return 0;
}

static int read_digit_order(struct linedisp *display, struct device *dev)
{
	static const char name[] = "linedisp,digit-order";
	unsigned int digits = display->shape.digits;
	u8 *order = display->scene.digit_order;

	if (!device_property_present(dev, name))
		return 0;
	if (!digits)
		return dev_err_probe(dev, -EINVAL,
				     "a pixel board has no digit_order: leave it out\n");

	if (device_property_count_u8(dev, name) != digits ||
	    device_property_read_u8_array(dev, name, order, digits) ||
	    !linedisp_is_permutation(order, digits))
		return dev_err_probe(dev, -EINVAL, "bad digit_order: name each of 0 to %u once\n",
				     digits - 1);
	return 0;
}

static int read_rotation(struct linedisp *display, struct device *dev)
{
	u32 degrees = 0;

	device_property_read_u32(dev, "rotation", &degrees);
	if (linedisp_scene_set_rotate(&display->scene, degrees))
		return dev_err_probe(dev, -EINVAL, "cannot rotate by %u: use %s\n", degrees,
				     display->shape.width ? "0, 90, 180 or 270" : "0 or 180");
	return 0;
}

static int read_font(struct linedisp *display, struct device *dev)
{
	const char *font = display->hw->font;

	device_property_read_string(dev, "linedisp,font", &font);
	if (!font || !linedisp_scene_set_font(&display->scene, font))
		return 0;

	if (!display->shape.width)
		return dev_err_probe(dev, -EINVAL, "only pixel boards have a font: leave it out\n");
	return dev_err_probe(dev, -EINVAL,
			     "no such font for this board: use seg7, 5x7 or, with 16 rows, 6x14\n");
}

static int check_framebuffer(struct linedisp *display, struct device *dev)
{
	if (!linedisp_fb_requested(display))
		return 0;
	if (!display->shape.width)
		return dev_err_probe(dev, -EINVAL,
				     "only pixel boards have a framebuffer: leave it out\n");
	if (!IS_ENABLED(CONFIG_LINEDISP_FB))
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "built without framebuffer support: use the attribute 'pixels'\n");
	return 0;
}

static int read_message(struct linedisp *display, struct device *dev)
{
	const char *message;
	int ret;

	if (device_property_read_string(dev, "linedisp,message", &message))
		return 0;

	ret = linedisp_set_message(display, (struct linedisp_text){},
				   (struct linedisp_text){ message, strlen(message) }, false);
	if (ret && ret != -ENOMEM)
		dev_err_probe(dev, ret, "bad message: use one line of UTF-8 that fits\n");
	return ret;
}

int linedisp_read_properties(struct linedisp *display)
{
	struct device *dev = display->dev.parent;

	return read_brightness(display, dev) ?:
	       read_digit_order(display, dev) ?:
	       read_rotation(display, dev) ?:
	       read_font(display, dev) ?:
	       check_framebuffer(display, dev) ?:
	       read_message(display, dev);
}
