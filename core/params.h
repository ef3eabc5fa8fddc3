/* SPDX-License-Identifier: GPL-2.0-only */
/* Module parameters, turned into a device with properties so that there is one probe path. */
#ifndef LINEDISP_PARAMS_H
#define LINEDISP_PARAMS_H

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/moduleparam.h>
#include <linux/printk.h>
#include <linux/property.h>
#include <linux/types.h>

#include "board.h"
#include "description.h"

#define LINEDISP_MAX_PROPERTIES	40

/* The device that is made from a module's parameters. */
struct linedisp_params {
	const char *module;			/* its name, for the log */
	char *board_name;
	const struct linedisp_board *board;	/* the board of that name, or the default */
	char *gpiochip;
	unsigned int bus;			/* on I2C; or LINEDISP_UNSET */
	const u32 *addresses;
	unsigned int num_addresses;

	struct property_entry properties[LINEDISP_MAX_PROPERTIES + 1];
	unsigned int num_properties;
	bool creating;				/* the module is making its device */
	int error;				/* why that device's probe failed */
	struct gpiod_lookup_table *pins;	/* if it is a platform device */
	struct platform_device *platform;
};

/* A parameter that names pins. */
struct linedisp_pin_param {
	const char *name;		/* as users give it */
	const char *con_id;		/* as the probe asks for it */
	const unsigned int *pins;	/* line offsets; a first one of LINEDISP_UNSET means none */
	unsigned int count;		/* how many there are */
	bool active_low;		/* they are */
};

int linedisp_params_choose_board(struct linedisp_params *params, const struct of_device_id *nodes);

/* Each of these adds a property if its parameter was given. */
void linedisp_params_add(struct linedisp_params *params, bool given, struct property_entry entry);
void linedisp_params_add_list(struct linedisp_params *params, const char *name, const void *items,
			      unsigned int count, size_t item_size);
void linedisp_params_add_keymap(struct linedisp_params *params, u32 *entries, const u16 *codes,
				unsigned int count, unsigned int rows);

static inline void linedisp_params_add_number(struct linedisp_params *params, const char *name,
					      unsigned int value)
{
	linedisp_params_add(params, value != LINEDISP_UNSET, PROPERTY_ENTRY_U32(name, value));
}

static inline void linedisp_params_add_string(struct linedisp_params *params, const char *name,
					      const char *value)
{
	linedisp_params_add(params, value, PROPERTY_ENTRY_STRING(name, value));
}

static inline void linedisp_params_add_flag(struct linedisp_params *params, const char *name,
					    bool value)
{
	linedisp_params_add(params, value, PROPERTY_ENTRY_BOOL(name));
}

static inline void linedisp_params_add_addresses(struct linedisp_params *params,
						 const u32 *addresses, unsigned int count)
{
	params->addresses = addresses;
	params->num_addresses = count;
	linedisp_params_add_list(params, "reg", addresses, count, sizeof(*addresses));
}

/* Logs the cause and the cure, and gives @error. */
#define linedisp_params_refuse(params, error, format, ...)			\
	({ pr_err("%s: " format, (params)->module, ##__VA_ARGS__); (error); })

/*
 * Wraps a probe's result. The error of the module's own device is kept for
 * modprobe, and replaced by one about which the driver core logs no second line.
 */
static inline int linedisp_params_probed(struct linedisp_params *params, struct device *dev,
					 int ret)
{
	if (!ret || !params->creating || !is_software_node(dev_fwnode(dev)))
		return ret;

	params->error = ret == -EPROBE_DEFER ? -ENODEV : ret;
	return -ENODEV;
}

/* What the module's init returns, once it has made @dev. */
static inline int linedisp_params_outcome(struct linedisp_params *params, struct device *dev)
{
	params->creating = false;
	return dev->driver ? 0 : params->error ?: -ENODEV;
}

int linedisp_params_create_platform(struct linedisp_params *params,
				    const struct linedisp_pin_param *pins, unsigned int count);
void linedisp_params_remove_platform(struct linedisp_params *params);

#endif
