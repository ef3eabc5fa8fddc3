/* SPDX-License-Identifier: GPL-2.0-only */
/* A pin of a back end. */
#ifndef LINEDISP_PIN_H
#define LINEDISP_PIN_H

#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/types.h>

struct device;

/**
 * struct linedisp_pin - an output pin
 * @desc: the line
 * @bus: the controller of the bus that its chip is on, or NULL; only ever compared
 * @sleeps: it can only be set where sleeping is allowed
 * @posted: writes to it may arrive late and bunched, as on the Raspberry Pi 5
 * @tells_direction: its chip can tell whether it is still an output
 * @released: it is an input until it is next set
 * @value: what it was last set to, or -1 if that is in doubt
 */
struct linedisp_pin {
	struct gpio_desc *desc;
	const struct device *bus;
	bool sleeps;
	bool posted;
	bool tells_direction;
	bool released;
	s8 value;
};

int devm_linedisp_claim_pin(struct device *dev, struct linedisp_pin *pin, const char *con_id,
			    unsigned int index, bool value);
int devm_linedisp_claim_input(struct device *dev, const char *con_id);
int linedisp_pin_release(struct linedisp_pin *pin);

static inline unsigned int linedisp_count_pins(struct device *dev, const char *con_id)
{
	int count = gpiod_count(dev, con_id);

	return max(count, 0);
}

static inline void linedisp_pin_forget(struct linedisp_pin *pin)
{
	pin->value = -1;
}

/* Costs nothing if the pin has that value already. */
static inline int linedisp_pin_set(struct linedisp_pin *pin, bool value)
{
	int ret;

	if (pin->value == value)
		return 0;

	if (unlikely(pin->released)) {
		ret = gpiod_direction_output(pin->desc, value);
		pin->released = ret;
	} else {
		ret = pin->sleeps ? linedisp_gpiod_set_cansleep(pin->desc, value) :
				    linedisp_gpiod_set(pin->desc, value);
	}
	pin->value = ret ? -1 : value;
	return ret;
}

/* Returns once earlier writes have arrived, so that a delay after it lies between two edges. */
static inline void linedisp_pin_flush(const struct linedisp_pin *pin)
{
	if (pin->posted && pin->sleeps)
		gpiod_get_value_cansleep(pin->desc);
	else if (pin->posted)
		gpiod_get_value(pin->desc);
}

#endif
