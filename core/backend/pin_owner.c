// SPDX-License-Identifier: GPL-2.0-only
/*
 * Who else has a pin. A Raspberry Pi's pin controller hands out a bus's pin as a
 * GPIO, and pinctrl tells no driver of owners. The pin's direction can't tell
 * either: a bus's pin may read as an input, and a Pi 5's free one as neither.
 * So this reads the device tree.
 */
#include <linux/amba/bus.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "gpio.h"

#define CURE(setting)	"use another pin, or take " setting " out of config.txt"

static const struct {
	const char *node;
	u8 first, last;
	const char *cure;
} header_buses[] = {
	{ "i2c", 2, 3, CURE("dtparam=i2c_arm=on and the overlays for I2C") },
	{ "spi", 7, 11, CURE("dtparam=spi=on and the overlays for SPI") },
	{ "serial", 14, 15, "use another pin, or turn the serial port off" },
};

static const char *cure_for(const struct device_node *user, u32 pin)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(header_buses); i++) {
		if (of_node_name_eq(user, header_buses[i].node) &&
		    pin >= header_buses[i].first && pin <= header_buses[i].last)
			return header_buses[i].cure;
	}
	return CURE("that device's line");
}

/*
 * Pis up to the 4 list numbers, and the Pi 5 names, unless an overlay has added numbers: then its
 * controller reads only those, even if there are none. Setting only a pull takes no pin.
 */
static bool group_takes(const struct device_node *group, u32 pin)
{
	char name[sizeof("gpio4294967295")];
	u32 i, listed;

	if (!of_find_property(group, "brcm,function", NULL) &&
	    !of_find_property(group, "function", NULL))
		return false;

	for (i = 0; !of_property_read_u32_index(group, "brcm,pins", i, &listed); i++) {
		if (listed == pin)
			return true;
	}

	snprintf(name, sizeof(name), "gpio%u", pin);
	return !of_find_property(group, "brcm,pins", NULL) &&
	       of_property_match_string(group, "pins", name) >= 0;
}

static bool state_takes(const struct device_node *state, struct linedisp_pin_place place)
{
	struct device_node *parent = of_get_parent(state), *group;
	bool takes;

	of_node_put(parent);
	if (parent != place.chip)
		return false;

	takes = group_takes(state, place.number);
	for_each_available_child_of_node(state, group)
		takes |= group_takes(group, place.number);
	return takes;
}

static bool node_takes(const struct device_node *node, struct linedisp_pin_place place)
{
	struct device_node *state;
	bool takes = false;
	int i;

	if (!of_device_is_available(node) ||
	    of_property_match_string(node, "pinctrl-names", "default"))
		return false;

	for (i = 0; (state = of_parse_phandle(node, "pinctrl-0", i)); i++) {
		takes |= state_takes(state, place);
		of_node_put(state);
	}
	return takes;
}

static struct device *get_device_of(const struct device_node *node)
{
	struct device *dev = bus_find_device_by_of_node(&platform_bus_type, node);

	if (!dev && IS_ENABLED(CONFIG_ARM_AMBA))
		dev = bus_find_device_by_of_node(&amba_bustype, node);
	if (!dev && IS_BUILTIN(CONFIG_I2C))
		dev = bus_find_device_by_of_node(&i2c_bus_type, node);
	if (!dev && IS_ENABLED(CONFIG_SPI_MASTER))
		dev = bus_find_device_by_of_node(&spi_bus_type, node);
	return dev;
}

static void note_user(struct linedisp_pin_owner *owner, const struct device_node *user, u32 pin)
{
	struct device *dev = get_device_of(user);

	owner->use = dev && READ_ONCE(dev->driver) ? LINEDISP_PIN_IN_USE : LINEDISP_PIN_PROMISED;
	owner->cure = cure_for(user, pin);
	strscpy(owner->name, dev ? dev_name(dev) : of_node_full_name(user), sizeof(owner->name));
	put_device(dev);
}

/* Logs why gpiolib gave that error for a pin. Returns the error for the probe. */
int linedisp_refuse_pin(const struct linedisp_claim *claim, int error)
{
	const char *problem = error == -EBUSY ? "busy" : "unavailable";

	if (error == -ENOENT)
		return dev_err_probe(claim->dev, -EINVAL,
				     "the %s pin is missing: give its number\n", claim->con_id);
	if (!claim->located)
		return dev_err_probe(claim->dev, error,
				     "a pin in %s-gpios is %s: check that list\n", claim->con_id,
				     problem);

	return dev_err_probe(claim->dev, error,
			     "pin %u (%s) is %s: use another, or free it (gpioinfo names its user)\n",
			     claim->place.number, claim->con_id, problem);
}

/* Finds the strongest claim but @asker's own. */
void linedisp_find_pin_owner(struct linedisp_pin_owner *owner, const struct device *asker,
			     struct linedisp_pin_place place)
{
	struct device_node *node;

	owner->use = LINEDISP_PIN_FREE;
	if (!place.chip)
		return;

	for_each_node_with_property(node, "pinctrl-0") {
		if (owner->use == LINEDISP_PIN_IN_USE || node == asker->of_node ||
		    !node_takes(node, place))
			continue;

		if (node != place.chip)
			note_user(owner, node, place.number);
		else if (owner->use == LINEDISP_PIN_FREE)
			owner->use = LINEDISP_PIN_PRESET;
	}
}
