// SPDX-License-Identifier: GPL-2.0-only
/* Claiming an output pin of a back end. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>

#include "pin.h"

/* The Raspberry Pi 5's header, which is behind PCIe. */
#define POSTING_CHIP	"pinctrl-rp1"

#define MAX_PINS	32

static int refuse_pin(struct device *dev, int error, const char *con_id, unsigned int index)
{
	const char *problem = error == -EBUSY ? "busy" : "unavailable";
	u32 pins[MAX_PINS];

	if (error == -ENOENT)
		return dev_err_probe(dev, -EINVAL, "the %s pin is missing: give its number\n",
				     con_id);

	/* Only module parameters leave the pins' numbers in a property. */
	if (index < MAX_PINS && !device_property_read_u32_array(dev, con_id, pins, index + 1))
		return dev_err_probe(dev, error,
				     "pin %u (%s) is %s: use another, or free it (gpioinfo names its user)\n",
				     pins[index], con_id, problem);

	return dev_err_probe(dev, error,
			     "pin %u of %s-gpios is %s: use another, or free it (gpioinfo names its user)\n",
			     index + 1, con_id, problem);
}

/**
 * devm_linedisp_claim_pin() - claim a GPIO as an output
 * @dev: the device being probed
 * @pin: filled in
 * @con_id: the name of the GPIOs, without "-gpios"
 * @index: which of them
 * @value: its first value
 *
 * Return: 0, or an error whose cause is in the log.
 */
int devm_linedisp_claim_pin(struct device *dev, struct linedisp_pin *pin, const char *con_id,
			    unsigned int index, bool value)
{
	enum gpiod_flags flags = value ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW;
	struct gpio_chip *chip;

	pin->desc = devm_gpiod_get_index(dev, con_id, index, flags);
	if (IS_ERR(pin->desc))
		return refuse_pin(dev, PTR_ERR(pin->desc), con_id, index);

	chip = gpiod_to_chip(pin->desc);
	if (!chip)
		return refuse_pin(dev, -ENODEV, con_id, index);

	pin->value = value;
	pin->sleeps = chip->can_sleep;
	pin->posted = !pin->sleeps && chip->label && !strcmp(chip->label, POSTING_CHIP);

	/* If the chip is removed, the display goes dark and away first, and returns with it. */
	if (chip->parent && chip->parent->links.status == DL_DEV_DRIVER_BOUND &&
	    !device_link_add(dev, chip->parent, DL_FLAG_AUTOPROBE_CONSUMER))
		return -ENOMEM;
	return 0;
}
EXPORT_SYMBOL_NS_GPL(devm_linedisp_claim_pin, LINEDISP_NAMESPACE);
