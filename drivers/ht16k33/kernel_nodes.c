// SPDX-License-Identifier: GPL-2.0-only
/* What users of the kernel's own ht16k33 driver expect of its device-tree nodes. */
#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/kdev_t.h>
#include <linux/property.h>
#include <linux/sysfs.h>

#include "../../compat/backlight.h"
#include "chip.h"

struct links {
	struct kobject *directory;
	const char *map;
	char display[sizeof("linedisp.4294967295")];
};

static bool is_kernel_node(struct device *dev)
{
	static const char *const names[] = { "adafruit,3108", "adafruit,3130", "holtek,ht16k33" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		if (device_property_match_string(dev, "compatible", names[i]) >= 0)
			return true;
	}
	return false;
}

void ht16k33_kernel_node_prepare(struct device *dev, struct linedisp_hw *hw)
{
	hw->lenient = is_kernel_node(dev);
	if (!device_property_match_string(dev, "compatible", "holtek,ht16k33"))
		hw->bitmap_fb = "ht16k33";
}

static int backlight_update(struct backlight_device *backlight)
{
	linedisp_set_brightness(bl_get_data(backlight), backlight_get_brightness(backlight));
	return 0;
}

static int backlight_read(struct backlight_device *backlight)
{
	return linedisp_get_brightness(bl_get_data(backlight));
}

static const struct backlight_ops backlight_ops = {
	.update_status = backlight_update,
	.get_brightness = backlight_read,
	LINEDISP_OWN_SCREEN_ONLY,
};

/* A framebuffer has a backlight unless its node describes an LED. */
static int add_backlight(struct device *dev, struct linedisp_hw *hw)
{
	struct fwnode_handle *led = device_get_named_child_node(dev, "led");
	const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.max_brightness = hw->max_brightness,
		.brightness = linedisp_get_brightness(hw->display),
	};
	struct backlight_device *backlight;
	const char *name = "ht16k33-bl";

	fwnode_handle_put(led);
	if (!IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE) || led)
		return 0;

	/* The kernel's driver can only have one; further ones tell their address. */
	backlight = backlight_device_get_by_name(name);
	if (backlight) {
		put_device(&backlight->dev);
		name = devm_kasprintf(dev, GFP_KERNEL, "%s-%s", name, dev_name(dev));
		if (!name)
			return -ENOMEM;
	}

	return PTR_ERR_OR_ZERO(devm_backlight_device_register(dev, name, dev, hw->display,
							      &backlight_ops, &properties));
}

static void remove_links(void *data)
{
	struct links *links = data;

	sysfs_remove_link(links->directory, links->map);
	sysfs_remove_link(links->directory, links->display);
}

/* Scripts look for linedisp.N below the I2C device, and before Linux 6.9 for the map beside it. */
static int add_links(struct device *dev, struct linedisp_hw *hw)
{
	struct device *display = linedisp_device(hw->display);
	struct links *links;
	int ret;

	links = devm_kzalloc(dev, sizeof(*links), GFP_KERNEL);
	if (!links)
		return -ENOMEM;

	links->directory = &dev->kobj;
	links->map = hw->shape.seg14 ? "map_seg14" : "map_seg7";
	snprintf(links->display, sizeof(links->display), "linedisp.%u", MINOR(display->devt));
	ret = devm_add_action(dev, remove_links, links);
	if (ret)
		return ret;

	ret = sysfs_create_link(&dev->kobj, &display->kobj, links->display);
	if (ret)
		return ret;

	return compat_only_sysfs_link_entry_to_kobj(&dev->kobj, &display->kobj, links->map, NULL);
}

int devm_ht16k33_kernel_node_add(struct device *dev, struct linedisp_hw *hw)
{
	if (hw->bitmap_fb)
		return add_backlight(dev, hw);
	return is_kernel_node(dev) ? add_links(dev, hw) : 0;
}
