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
#include "../pin_sharing.h"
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

	/* With more cells the first is a bank, and doesn't tell one line from another. */
	*place = (struct linedisp_pin_place){ pin.args_count > 2 ? NULL : pin.np, pin.args[0] };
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

/*
 * Returns a lasting copy of @wish with its line, or an error. The owner is looked
 * up first, since freeing a bus's pin again would leave it an input.
 */
static struct linedisp_claim *claim_line(struct linedisp_pins *pins,
					 const struct linedisp_claim *wish, unsigned int index,
					 enum gpiod_flags flags)
{
	struct device *dev = pins->dev;
	struct linedisp_claim *claim = devm_kmemdup(dev, wish, sizeof(*wish), GFP_KERNEL);
	int ret;

	if (!claim)
		return ERR_PTR(-ENOMEM);

	claim->dev = dev;
	claim->located = locate_by_node(dev, claim->con_id, index, &claim->place) ||
			 locate_by_params(dev, claim->con_id, index, &claim->place);
	ret = check_owner(pins, claim->con_id, claim->place);
	if (ret)
		return ERR_PTR(ret);

	ret = devm_linedisp_get_line(claim, index, flags);
	return ret ? ERR_PTR(ret) : claim;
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

/* For a line that two nodes name, gpiolib may hand out a proxy, which hides the real chip. */
static bool is_posted(struct linedisp_pin_place place)
{
	struct linedisp_gpio_chip chip = linedisp_gpio_chip_by_node(place.chip);

	put_device(chip.parent);
	return chip.posted;
}

static int claim_output(struct device *dev, const struct linedisp_claim *wish, unsigned int index)
{
	struct linedisp_pins *pins = devm_linedisp_pins_get(dev);
	struct linedisp_pin *pin = wish->pin;
	struct linedisp_gpio_chip chip;
	struct linedisp_claim *claim;
	int ret;

	if (!pins)
		return -ENOMEM;

	claim = claim_line(pins, wish, index, wish->idle ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW);
	if (IS_ERR(claim))
		return PTR_ERR(claim);

	pin->desc = claim->desc;
	chip = linedisp_gpio_chip_of(pin->desc);
	ret = link_to_chip(dev, &chip, pin->desc);
	pin->bus = chip.parent ? chip.parent->parent : NULL;
	put_device(chip.parent);
	if (ret)
		return linedisp_refuse_pin(claim, ret);

	pin->value = claim->idle;
	pin->sleeps = chip.sleeps;
	pin->posted = chip.posted || is_posted(claim->place);
	pin->tells_direction = chip.tells_direction && linedisp_pin_is_output(pin);
	if (pin->tells_direction)
		list_add_tail(&claim->kept_link, &pins->kept);
	return 0;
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
	const struct linedisp_claim wish = { .con_id = con_id, .pin = pin, .idle = value };

	return claim_output(dev, &wish, index);
}
EXPORT_SYMBOL_NS_GPL(devm_linedisp_claim_pin, LINEDISP_NAMESPACE);

/* It starts low, which is never against the chip. */
static int claim_dio(struct device *dev, struct linedisp_wires *wires)
{
	const struct linedisp_claim wish = { .con_id = "dio", .pin = &wires->dio, .wires = wires };
	int ret = claim_output(dev, &wish, 0);

	if (ret)
		return ret;

	/* Boards have a pull-up. Ours, where there is one, makes a missing board read high. */
	gpiod_set_config(wires->dio.desc, pinconf_to_config_packed(PIN_CONFIG_BIAS_PULL_UP, 1));
	return 0;
}

/**
 * devm_linedisp_claim_wires() - claim "clk" and "dio", which other displays may have too
 * @dev: the device being probed; its other pins must have been claimed
 * @wires: filled in; must last as long as the display
 *
 * Return: 0, or an error whose cause is in the log.
 */
int devm_linedisp_claim_wires(struct device *dev, struct linedisp_wires *wires)
{
	const struct linedisp_claim clk = {
		.con_id = "clk", .pin = &wires->clk, .wires = wires, .idle = true,
	};
	int ret = claim_output(dev, &clk, 0);

	if (ret)
		return ret;

	/* A falling DIO may start a frame, which must not go on with another display's clocks. */
	ret = linedisp_wires_take(wires, LINEDISP_IN_ORDER);
	if (ret)
		dev_err_probe(dev, ret, "cannot set the pins of a display on the same clk\n");
	else
		ret = claim_dio(dev, wires);
	linedisp_wires_give(wires, !ret);
	if (ret)
		return ret;

	return devm_linedisp_pins_join(dev, wires);
}
EXPORT_SYMBOL_NS_GPL(devm_linedisp_claim_wires, LINEDISP_NAMESPACE);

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
	const struct linedisp_claim wish = { .con_id = con_id };
	struct linedisp_pins *pins;

	if (!linedisp_count_pins(dev, con_id))
		return 0;

	pins = devm_linedisp_pins_get(dev);
	return pins ? PTR_ERR_OR_ZERO(claim_line(pins, &wish, 0, GPIOD_IN)) : -ENOMEM;
}
EXPORT_SYMBOL_NS_GPL(devm_linedisp_claim_input, LINEDISP_NAMESPACE);
