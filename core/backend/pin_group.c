// SPDX-License-Identifier: GPL-2.0-only
/* All the pins that a display's back end has claimed, and keeping hold of them. */
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/pinctrl/consumer.h>
#include <linux/property.h>

#include "../linedisp.h"
#include "../pin.h"
#include "../pin_sharing.h"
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

static bool can_reserve(const struct linedisp_pins *pins)
{
	return !pins->preset &&
	       device_property_match_string(pins->dev, "pinctrl-names", PIN_STATE) >= 0;
}

/*
 * A pin has one owner, and each display's state names CLK. So only one display on a
 * bus can reserve its pins. The others' own are looked after by linedisp_pins_keep().
 */
static int reserve_for_bus(struct linedisp_pins *pins)
{
	struct linedisp_bus *bus = pins->wires->bus;
	struct pinctrl *pinctrl;

	if (bus->reserver || !can_reserve(pins))
		return 0;

	pinctrl = pinctrl_get_select(pins->dev, PIN_STATE);
	if (IS_ERR(pinctrl))
		return PTR_ERR(pinctrl);

	bus->reservation = pinctrl;
	bus->reserver = pins;
	return 0;
}

/* Ending a reservation makes inputs of its pins, even of those that others go on using. */
static void pass_reservation_on(struct linedisp_wires *wires)
{
	struct linedisp_bus *bus = wires->bus;
	struct linedisp_pins *next;

	pinctrl_put(bus->reservation);
	bus->reserver = NULL;
	if (list_empty(&bus->displays))
		return;

	gpiod_direction_output(wires->clk.desc, true);
	if (wires->shares_dio)
		gpiod_direction_output(wires->dio.desc, true);
	list_for_each_entry(next, &bus->displays, bus_link)
		reserve_for_bus(next);
}

/* For a chip that is out of reach for good, and must not hold up the others. */
static void abandon_frame(struct linedisp_wires *wires)
{
	if (wires->bus->in_frame == wires)
		wires->bus->in_frame = NULL;
}

static void leave_bus(void *data)
{
	struct linedisp_pins *pins = data;
	struct linedisp_wires *wires = pins->wires;
	struct linedisp_bus *bus = wires->bus;

	linedisp_wires_take(wires, LINEDISP_IN_ORDER);
	list_del(&pins->bus_link);
	abandon_frame(wires);
	if (bus->reserver == pins)
		pass_reservation_on(wires);
	linedisp_wires_give(wires, false);
}

/* Once @wires have been claimed, and so @dev has pins. */
int devm_linedisp_pins_join(struct device *dev, struct linedisp_wires *wires)
{
	struct linedisp_pins *pins = devres_find(dev, release_pins, NULL, NULL);

	pins->wires = wires;
	scoped_guard(mutex, &wires->bus->lock)
		list_add_tail(&pins->bus_link, &wires->bus->displays);
	return devm_add_action_or_reset(dev, leave_bus, pins);
}

static int reserve(struct linedisp_pins *pins)
{
	if (!can_reserve(pins))
		return 0;
	if (!pins->wires)
		return PTR_ERR_OR_ZERO(devm_pinctrl_get_select(pins->dev, PIN_STATE));

	guard(mutex)(&pins->wires->bus->lock);
	return reserve_for_bus(pins);
}

/*
 * After the last claim: has the pin controller refuse the pins to other devices.
 * Returns them, NULL if there are none, or an error whose cause is in the log.
 */
struct linedisp_pins *devm_linedisp_pins_reserve(struct device *dev)
{
	struct linedisp_pins *pins = devres_find(dev, release_pins, NULL, NULL);
	int ret = pins ? reserve(pins) : 0;

	if (!ret)
		return pins;

	return ERR_PTR(dev_err_probe(dev, ret,
				     "cannot reserve its pins (see above): use others\n"));
}

bool linedisp_pin_is_output(const struct linedisp_pin *pin)
{
	return gpiod_get_direction(pin->desc) == GPIO_LINE_DIRECTION_OUT;
}

static bool is_used_by_another(struct linedisp_pins *pins, const struct linedisp_claim *kept)
{
	struct linedisp_pin_owner owner;

	linedisp_find_pin_owner(&owner, pins->dev, kept->place);
	if (owner.use != LINEDISP_PIN_IN_USE)
		return false;

	snprintf(pins->trouble, sizeof(pins->trouble), "pin %u (%s) was taken by %s: %s",
		 kept->place.number, kept->con_id, owner.name, owner.cure);
	return true;
}

/*
 * In another display's turn, a shared DIO may be an input without being lost. A frame
 * that can't be ended is no reason to stop here, as a lost pin may be the cause.
 */
static void take_wires(struct linedisp_pins *pins)
{
	if (pins->wires)
		linedisp_wires_take(pins->wires, LINEDISP_IN_ORDER);
}

static void give_wires(struct linedisp_pins *pins, bool disturbed)
{
	if (pins->wires)
		linedisp_wires_give(pins->wires, disturbed);
}

/* Returns 0, 1 if some pins are no longer outputs, or -EBUSY if a device uses one of those. */
static int find_lost(struct linedisp_pins *pins)
{
	struct linedisp_claim *kept;
	int ret = 0;

	take_wires(pins);
	list_for_each_entry(kept, &pins->kept, kept_link) {
		if (ret >= 0 && !linedisp_pin_is_output(kept->pin))
			ret = is_used_by_another(pins, kept) ? -EBUSY : 1;
	}
	give_wires(pins, false);
	return ret;
}

static int win_back(struct linedisp_pins *pins)
{
	struct linedisp_claim *kept;
	int ret = 0;

	take_wires(pins);
	list_for_each_entry(kept, &pins->kept, kept_link) {
		if (!ret && !linedisp_pin_is_output(kept->pin)) {
			linedisp_pin_forget(kept->pin);
			ret = gpiod_direction_output(kept->pin->desc, kept->idle);
		}
	}
	give_wires(pins, true);
	return ret;
}

/*
 * Before a full update. Pins that are no longer outputs are made so again, unless
 * a device uses one: that would break its bus, so the display stays dark instead.
 */
int linedisp_pins_keep(struct linedisp_pins *pins, struct linedisp_hw *hw)
{
	bool was_used;
	int lost, ret;

	if (!pins)
		return 0;

	was_used = pins->trouble[0];
	pins->trouble[0] = '\0';
	lost = find_lost(pins);
	if (!lost)
		return 0;

	/* This also stops a scan, which would go on setting the pins. */
	if (!was_used)
		hw->ops->off(hw);
	if (lost < 0 && pins->wires) {
		guard(mutex)(&pins->wires->bus->lock);
		abandon_frame(pins->wires);
	}
	if (lost < 0)
		return lost;

	/* The chips may have heard anything, so they are started afresh. */
	ret = win_back(pins);
	if (!ret)
		hw->ops->off(hw);
	return ret;
}
