// SPDX-License-Identifier: GPL-2.0-only
/* All the pins that a display's back end has claimed, and keeping hold of them. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/pinctrl/consumer.h>
#include <linux/property.h>

#include "../linedisp.h"
#include "../pin.h"
#include "gpio.h"

/*
 * Not "default", which the driver core selects before the probe. That would drive
 * the pins before they have their levels, and refuse a clash without a cure.
 */
#define PIN_STATE	"gpio"

/* Only tells this resource from the others. */
static void release_pins(struct device *dev, void *pins)
{
}

/* Returns NULL without memory. */
struct linedisp_pins *devm_linedisp_pins_get(struct device *dev)
{
	struct linedisp_pins *pins = devres_alloc(release_pins, sizeof(*pins), GFP_KERNEL);

	if (!pins)
		return NULL;

	pins->dev = dev;
	INIT_LIST_HEAD(&pins->kept);
	return devres_get(dev, pins, NULL, NULL);
}

/*
 * After the last claim: has the pin controller refuse the pins to other devices.
 * Returns them, NULL if there are none, or an error whose cause is in the log.
 */
struct linedisp_pins *devm_linedisp_pins_reserve(struct device *dev)
{
	struct linedisp_pins *pins = devres_find(dev, release_pins, NULL, NULL);
	struct pinctrl *pinctrl;

	if (!pins || pins->preset ||
	    device_property_match_string(dev, "pinctrl-names", PIN_STATE) < 0)
		return pins;

	pinctrl = devm_pinctrl_get_select(dev, PIN_STATE);
	if (!IS_ERR(pinctrl))
		return pins;

	dev_err_probe(dev, PTR_ERR(pinctrl), "cannot reserve its pins (see above): use others\n");
	return ERR_CAST(pinctrl);
}

bool linedisp_pin_is_output(const struct linedisp_pin *pin)
{
	return gpiod_get_direction(pin->desc) == GPIO_LINE_DIRECTION_OUT;
}

static bool is_used_by_another(struct linedisp_pins *pins, const struct linedisp_kept_pin *kept)
{
	struct linedisp_pin_owner owner;

	linedisp_find_pin_owner(&owner, pins->dev, kept->place);
	if (owner.use != LINEDISP_PIN_IN_USE)
		return false;

	snprintf(pins->trouble, sizeof(pins->trouble), "pin %u (%s) was taken by %s: %s",
		 kept->place.number, kept->con_id, owner.name, owner.cure);
	return true;
}

static int win_back(struct linedisp_pins *pins)
{
	struct linedisp_kept_pin *kept;
	int ret = 0;

	list_for_each_entry(kept, &pins->kept, link) {
		if (!ret && !linedisp_pin_is_output(kept->pin)) {
			linedisp_pin_forget(kept->pin);
			ret = gpiod_direction_output(kept->pin->desc, kept->idle);
		}
	}
	return ret;
}

/*
 * Before a full update. Pins that are no longer outputs are made so again, unless
 * a device uses one: that would break its bus, so the display stays dark instead.
 */
int linedisp_pins_keep(struct linedisp_pins *pins, struct linedisp_hw *hw)
{
	bool lost = false, used = false, was_used;
	struct linedisp_kept_pin *kept;
	int ret;

	if (!pins)
		return 0;

	was_used = pins->trouble[0];
	pins->trouble[0] = '\0';
	list_for_each_entry(kept, &pins->kept, link) {
		if (!used && !linedisp_pin_is_output(kept->pin)) {
			lost = true;
			used = is_used_by_another(pins, kept);
		}
	}
	if (!lost)
		return 0;

	/* This also stops a scan, which would go on setting the pins. */
	if (!was_used)
		hw->ops->off(hw);
	if (used)
		return -EBUSY;

	/* The chips may have heard anything, so they are started afresh. */
	ret = win_back(pins);
	if (!ret)
		hw->ops->off(hw);
	return ret;
}
