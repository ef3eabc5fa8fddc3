// SPDX-License-Identifier: GPL-2.0-only
/* Claiming a pin of a back end. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/kernel.h>
#include <linux/of.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/property.h>

#include "../pin.h"
#include "gpio.h"

#define MAX_PINS	32

static bool locate_by_node(struct device *dev, const char *con_id, unsigned int index,
			   struct linedisp_pin_place *place)
{
	struct of_phandle_args pin;
	char list[32];

	snprintf(list, sizeof(list), "%s-gpios", con_id);
	if (of_parse_phandle_with_args(dev_of_node(dev), list, "#gpio-cells", index, &pin))
		return false;

	*place = (struct linedisp_pin_place){ pin.np, pin.args[0] };
	of_node_put(pin.np);
	return true;
}

/* Module parameters leave the chip's label and the pins' numbers in properties. */
static bool locate_by_params(struct device *dev, const char *con_id, unsigned int index,
			     struct linedisp_pin_place *place)
{
	struct linedisp_gpio_chip chip;
	u32 pins[MAX_PINS];
	const char *label;

	if (index >= MAX_PINS || device_property_read_string(dev, "gpiochip", &label) ||
	    device_property_read_u32_array(dev, con_id, pins, index + 1))
		return false;

	chip = linedisp_gpio_chip_by_label(label);
	*place = (struct linedisp_pin_place){ dev_of_node(chip.parent), pins[index] };
	put_device(chip.parent);
	return true;
}

static int check_owner(struct linedisp_pins *pins, const char *con_id,
		       struct linedisp_pin_place place)
{
	struct linedisp_pin_owner owner;

	linedisp_find_pin_owner(&owner, pins->dev, place);
	if (owner.use == LINEDISP_PIN_IN_USE)
		return dev_err_probe(pins->dev, -EBUSY, "pin %u (%s) is in use by %s: %s\n",
				     place.number, con_id, owner.name, owner.cure);

	if (owner.use == LINEDISP_PIN_PROMISED && !pins->warned)
		dev_warn(pins->dev, "pin %u (%s) is also meant for %s, and only one can work: %s\n",
			 place.number, con_id, owner.name, owner.cure);
	pins->warned |= owner.use == LINEDISP_PIN_PROMISED;
	pins->preset |= owner.use == LINEDISP_PIN_PRESET;
	return 0;
}

static int refuse_pin(struct device *dev, int error, const char *con_id,
		      const struct linedisp_pin_place *place)
{
	const char *problem = error == -EBUSY ? "busy" : "unavailable";

	if (error == -ENOENT)
		return dev_err_probe(dev, -EINVAL, "the %s pin is missing: give its number\n",
				     con_id);
	if (!place)
		return dev_err_probe(dev, error, "a pin in %s-gpios is %s: check that list\n",
				     con_id, problem);

	return dev_err_probe(dev, error,
			     "pin %u (%s) is %s: use another, or free it (gpioinfo names its user)\n",
			     place->number, con_id, problem);
}

/* The owner is looked up first, since freeing a bus's pin again would leave it an input. */
static struct gpio_desc *claim(struct linedisp_pins *pins, const char *con_id, unsigned int index,
			       enum gpiod_flags flags, struct linedisp_pin_place *place)
{
	struct device *dev = pins->dev;
	bool located = locate_by_node(dev, con_id, index, place) ||
		       locate_by_params(dev, con_id, index, place);
	struct gpio_desc *desc;
	int ret;

	ret = check_owner(pins, con_id, *place);
	if (ret)
		return ERR_PTR(ret);

	desc = devm_gpiod_get_index(dev, con_id, index, flags);
	if (IS_ERR(desc))
		return ERR_PTR(refuse_pin(dev, PTR_ERR(desc), con_id, located ? place : NULL));
	return desc;
}

/* If the chip is removed, the display goes dark and away first, and returns with it. */
static int link_to_chip(struct device *dev, const struct linedisp_gpio_chip *chip,
			const struct gpio_desc *desc)
{
	enum dl_dev_state state = DL_DEV_NO_DRIVER;

	if (chip->parent)
		state = READ_ONCE(chip->parent->links.status);
	if (state == DL_DEV_DRIVER_BOUND &&
	    !device_link_add(dev, chip->parent, DL_FLAG_AUTOPROBE_CONSUMER))
		return -ENOMEM;

	/* A removal that began before the link does not wait for us. */
	return !chip->lines || state == DL_DEV_UNBINDING || !gpiod_to_chip(desc) ? -ENODEV : 0;
}

/**
 * devm_linedisp_claim_pin() - claim a GPIO as an output
 * @dev: the device being probed
 * @pin: filled in; must last as long as the display
 * @con_id: the name of the GPIOs, without "-gpios"; likewise
 * @index: which of them
 * @value: its first value, to which it also returns if it has to be won back
 *
 * Return: 0, or an error whose cause is in the log.
 */
int devm_linedisp_claim_pin(struct device *dev, struct linedisp_pin *pin, const char *con_id,
			    unsigned int index, bool value)
{
	struct linedisp_kept_pin *kept = devm_kzalloc(dev, sizeof(*kept), GFP_KERNEL);
	struct linedisp_pins *pins = devm_linedisp_pins_get(dev);
	struct linedisp_gpio_chip chip;
	int ret;

	if (!kept || !pins)
		return -ENOMEM;

	pin->desc = claim(pins, con_id, index, value ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW,
			  &kept->place);
	if (IS_ERR(pin->desc))
		return PTR_ERR(pin->desc);

	chip = linedisp_gpio_chip_of(pin->desc);
	ret = link_to_chip(dev, &chip, pin->desc);
	pin->bus = chip.parent ? chip.parent->parent : NULL;
	put_device(chip.parent);
	if (ret)
		return refuse_pin(dev, ret, con_id, NULL);

	pin->value = value;
	pin->sleeps = chip.sleeps;
	pin->posted = chip.posted;
	pin->tells_direction = chip.tells_direction && linedisp_pin_is_output(pin);

	kept->pin = pin;
	kept->con_id = con_id;
	kept->idle = value;
	if (pin->tells_direction)
		list_add_tail(&kept->link, &pins->kept);
	return 0;
}
EXPORT_SYMBOL_NS_GPL(devm_linedisp_claim_pin, LINEDISP_NAMESPACE);

/**
 * devm_linedisp_claim_shared() - claim a GPIO that the display's chip can pull low too
 * @dev: the device being probed
 * @pin: as for devm_linedisp_claim_pin(). It starts low, which is never against the chip.
 * @con_id: likewise
 *
 * Return: 0, or an error whose cause is in the log.
 */
int devm_linedisp_claim_shared(struct device *dev, struct linedisp_pin *pin, const char *con_id)
{
	int ret = devm_linedisp_claim_pin(dev, pin, con_id, 0, false);

	/* Boards have a pull-up. Ours, where there is one, makes a missing board read high. */
	if (!ret)
		gpiod_set_config(pin->desc, pinconf_to_config_packed(PIN_CONFIG_BIAS_PULL_UP, 1));
	return ret;
}
EXPORT_SYMBOL_NS_GPL(devm_linedisp_claim_shared, LINEDISP_NAMESPACE);

/**
 * linedisp_pin_release() - stop driving a pin, so that the display's chip can
 * @pin: the pin. Set it again before the wire is given up, or it will seem lost.
 *
 * Return: 0, or an error. With -EBUSY something else has taken the pin, and keeps it.
 */
int linedisp_pin_release(struct linedisp_pin *pin)
{
	if (!pin->released && pin->tells_direction && !linedisp_pin_is_output(pin))
		return -EBUSY;

	pin->released = true;
	linedisp_pin_forget(pin);
	return gpiod_direction_input(pin->desc);
}
EXPORT_SYMBOL_NS_GPL(linedisp_pin_release, LINEDISP_NAMESPACE);

/**
 * devm_linedisp_claim_input() - claim a GPIO as an input, if the device has it
 * @dev: the device being probed
 * @con_id: the name of the GPIO, without "-gpios"
 *
 * Return: 0, or an error whose cause is in the log.
 */
int devm_linedisp_claim_input(struct device *dev, const char *con_id)
{
	struct linedisp_pin_place place = {};
	struct linedisp_pins *pins;

	if (!linedisp_count_pins(dev, con_id))
		return 0;

	pins = devm_linedisp_pins_get(dev);
	return pins ? PTR_ERR_OR_ZERO(claim(pins, con_id, 0, GPIOD_IN, &place)) : -ENOMEM;
}
EXPORT_SYMBOL_NS_GPL(devm_linedisp_claim_input, LINEDISP_NAMESPACE);
