/* SPDX-License-Identifier: GPL-2.0-only */
/* A chip's key matrix as an input device. */
#ifndef LINEDISP_KEYS_H
#define LINEDISP_KEYS_H

#include <linux/device.h>
#include <linux/err.h>
#include <linux/irq.h>
#include <linux/property.h>
#include <linux/types.h>

#define LINEDISP_KEYMAP			"linux,keymap"
#define LINEDISP_MAX_KEY_ROWS		16
#define LINEDISP_MAX_KEY_COLUMNS	4

struct linedisp_keys;

/**
 * struct linedisp_keypad - the keys that a kind of chip can scan
 * @name: that of the input device
 * @bustype: likewise
 * @rows: how many rows there are
 * @columns: and columns
 * @shortest_period_ms: the least time between two reads
 * @int_is_last_row: with an interrupt, that row has no keys
 * @bounces: the chip does not debounce, so a change counts once two reads agree
 * @first_code: without a keymap the keys have the codes from this on; or 0 for no keys then
 * @read: gives a word for each column, with a bit for each row that is down; may sleep
 * @set_in_use: tells whether the input device is open; optional
 */
struct linedisp_keypad {
	const char *name;
	u16 bustype;
	unsigned int rows;
	unsigned int columns;
	unsigned int shortest_period_ms;
	bool int_is_last_row;
	bool bounces;
	u16 first_code;
	int (*read)(struct device *dev, u16 *down);
	void (*set_in_use)(struct device *dev, bool in_use);
};

static inline bool linedisp_has_keys(struct device *dev)
{
	return device_property_present(dev, LINEDISP_KEYMAP);
}

static inline bool linedisp_irq_is_active_low(int irq)
{
	return irq_get_trigger_type(irq) & (IRQ_TYPE_LEVEL_LOW | IRQ_TYPE_EDGE_FALLING);
}

#ifdef CONFIG_LINEDISP_KEYS
struct linedisp_keys *devm_linedisp_keys_alloc(struct device *dev,
					       const struct linedisp_keypad *keypad, int irq);
int linedisp_keys_register(struct linedisp_keys *keys);
#else
static inline struct linedisp_keys *devm_linedisp_keys_alloc(struct device *dev,
							     const struct linedisp_keypad *keypad,
							     int irq)
{
	if (!linedisp_has_keys(dev))
		return NULL;
	return ERR_PTR(dev_err_probe(dev, -EOPNOTSUPP,
				     "built without input support: leave the keymap out\n"));
}

static inline int linedisp_keys_register(struct linedisp_keys *keys)
{
	return 0;
}
#endif

#endif
