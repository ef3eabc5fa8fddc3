/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files that look after pins share: their chips, their owners, and a display's own. */
#ifndef LINEDISP_GPIO_H
#define LINEDISP_GPIO_H

#include <linux/gpio/consumer.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/types.h>

#include "../pin_sharing.h"

struct device;
struct device_node;
struct linedisp_hw;
struct pinctrl;

/* A copy of some facts about a GPIO chip, which may be removed at any time. */
struct linedisp_gpio_chip {
	struct device *parent;	/* or NULL; drop the reference with put_device() */
	unsigned int lines;	/* 0 if there is no such chip */
	bool sleeps;		/* its lines can only be set where sleeping is allowed */
	bool posted;		/* writes to it may arrive late and bunched */
	bool tells_direction;	/* it can say whether a line is an output */
};

struct linedisp_gpio_chip linedisp_gpio_chip_by_label(const char *label);
struct linedisp_gpio_chip linedisp_gpio_chip_by_node(const struct device_node *node);
struct linedisp_gpio_chip linedisp_gpio_chip_of(const struct gpio_desc *desc);

/* A line of a GPIO chip. @chip is only compared, and is NULL without a device tree. */
struct linedisp_pin_place {
	const struct device_node *chip;
	u32 number;
};

enum linedisp_pin_use {
	LINEDISP_PIN_FREE,
	LINEDISP_PIN_PRESET,	/* by the pin controller itself, and for nobody */
	LINEDISP_PIN_PROMISED,	/* to a device whose driver has not started */
	LINEDISP_PIN_IN_USE,
};

/* The two strings are for the log, and only set for the last two uses. */
struct linedisp_pin_owner {
	enum linedisp_pin_use use;
	char name[40];
	const char *cure;
};

void linedisp_find_pin_owner(struct linedisp_pin_owner *owner, const struct device *asker,
			     struct linedisp_pin_place place);

/* One display's hold on one line. */
struct linedisp_claim {
	struct list_head link;		/* among those of all displays */
	struct list_head kept_link;	/* in struct linedisp_pins */
	struct device *dev;
	const char *con_id;
	struct linedisp_pin_place place;
	bool located;			/* @place has its number */
	struct gpio_desc *desc;
	struct linedisp_pin *pin;	/* NULL for an input */
	struct linedisp_wires *wires;	/* if @pin is one of those; or NULL */
	bool idle;			/* an output's first value */
};

int linedisp_refuse_pin(const struct linedisp_claim *claim, int error);
int devm_linedisp_get_line(struct linedisp_claim *claim, unsigned int index,
			   enum gpiod_flags flags);

/* What the displays on one CLK have in common. */
struct linedisp_bus {
	struct mutex queue_lock;	/* leaves one frame at most ahead of an urgent turn */
	struct mutex lock;		/* covers the wires, and the rest */
	enum linedisp_turn turn;	/* the present one */
	struct linedisp_wires *in_frame; /* whose chip may be listening after a fault; or NULL */
	struct list_head displays;	/* the struct linedisp_pins of each */
	struct pinctrl *reservation;	/* that of @reserver; or NULL */
	struct linedisp_pins *reserver;
};

/* The pins of one device. */
struct linedisp_pins {
	struct device *dev;
	struct list_head kept;	/* its outputs whose chips can tell their direction, in order */
	struct linedisp_wires *wires;	/* or NULL */
	struct list_head bus_link;
	bool preset;		/* the pin controller holds one itself, and so can't reserve it */
	bool warned;		/* the log says that one is promised to another device */
	char trouble[176];	/* what to tell the user while another device uses one */
};

#ifdef CONFIG_GPIOLIB
struct linedisp_pins *devm_linedisp_pins_get(struct device *dev);
struct linedisp_pins *devm_linedisp_pins_reserve(struct device *dev);
int devm_linedisp_pins_join(struct device *dev, struct linedisp_wires *wires);
bool linedisp_pin_is_output(const struct linedisp_pin *pin);
int linedisp_pins_keep(struct linedisp_pins *pins, struct linedisp_hw *hw);
#else
static inline struct linedisp_pins *devm_linedisp_pins_reserve(struct device *dev)
{
	return NULL;
}

static inline int linedisp_pins_keep(struct linedisp_pins *pins, struct linedisp_hw *hw)
{
	return 0;
}
#endif

#endif
