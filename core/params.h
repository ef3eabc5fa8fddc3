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
#include "frame.h"

#define LINEDISP_MAX_PROPERTIES	40

/* One module's parameters, under their own names, and the device that is made from them. */
struct linedisp_params {
	const char *module;			/* its name, for the log */
	unsigned int brightness;
	unsigned int rotate;
	char *message;
	char *font;
	bool framebuffer;
	u8 digit_order[LINEDISP_MAX_CELLS];
	unsigned int num_digit_order;
	char *label;
	bool mirror;
	bool retain;
	unsigned int rows;
	u8 board_order[LINEDISP_MAX_BOARDS];
	unsigned int num_board_order;
	unsigned int board_rotate[LINEDISP_MAX_BOARDS];
	unsigned int num_board_rotate;
	struct linedisp_description wiring;	/* those of board=custom */
	char *board_name;
	const struct linedisp_board *board;	/* the board of that name, or the default */
	char *gpiochip;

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

/*
 * Defines the variable "params", and the parameters of every display. None
 * shows in sysfs, where the display's own attributes tell the present values.
 */
#define LINEDISP_DEFINE_PARAMS									\
	static struct linedisp_params params = {						\
		.module = KBUILD_MODNAME,							\
		.brightness = LINEDISP_UNSET,							\
		.rotate = LINEDISP_UNSET,							\
		.rows = LINEDISP_UNSET,								\
		.wiring = { .colon_after = LINEDISP_UNSET, .colon_bit = LINEDISP_UNSET },	\
	};											\
	module_param_named(label, params.label, charp, 0);					\
	MODULE_PARM_DESC(label, "A name, which gives /dev/linedisp-NAME");			\
	module_param_named(mirror, params.mirror, bool, 0);					\
	MODULE_PARM_DESC(mirror, "Swap left and right");					\
	module_param_named(retain, params.retain, bool, 0);					\
	MODULE_PARM_DESC(retain, "Stay lit through shutdown");					\
	module_param_named(rows, params.rows, uint, 0);						\
	MODULE_PARM_DESC(rows, "Pixel boards: the rows that they stand in (default 1)");	\
	module_param_array_named(board_order, params.board_order, byte,				\
				 &params.num_board_order, 0);					\
	MODULE_PARM_DESC(board_order, "The board in each place, from the top left");		\
	module_param_array_named(board_rotate, params.board_rotate, uint,			\
				 &params.num_board_rotate, 0);					\
	MODULE_PARM_DESC(board_rotate, "Turns each board alone: one value, or one each");	\
	module_param_named(brightness, params.brightness, uint, 0);				\
	MODULE_PARM_DESC(brightness, "Brightness at start; 0 is dark");				\
	module_param_named(rotate, params.rotate, uint, 0);					\
	MODULE_PARM_DESC(rotate, "0 (default) or 180; on pixel boards also 90 or 270");		\
	module_param_named(message, params.message, charp, 0);					\
	MODULE_PARM_DESC(message, "Text at start");						\
	module_param_array_named(digit_order, params.digit_order, byte,				\
				 &params.num_digit_order, 0);					\
	MODULE_PARM_DESC(digit_order, "For each cell from the left, the digit that shows it")

#define LINEDISP_DEFINE_BOARD_PARAM								\
	module_param_named(board, params.board_name, charp, 0);					\
	MODULE_PARM_DESC(board, "The kind of board; after an unknown one the log lists them")

#define LINEDISP_DEFINE_CUSTOM_PARAMS								\
	module_param_array_named(digit_bits, params.wiring.lists[LINEDISP_DIGIT_BITS].item,	\
				 ushort, &params.wiring.lists[LINEDISP_DIGIT_BITS].count, 0);	\
	MODULE_PARM_DESC(digit_bits, "Custom: an offset for each digit, from the left");	\
	module_param_array_named(segment_bits, params.wiring.lists[LINEDISP_SEGMENT_BITS].item,	\
				 ushort, &params.wiring.lists[LINEDISP_SEGMENT_BITS].count, 0);	\
	MODULE_PARM_DESC(segment_bits, "Custom: one for each segment, then for the point");	\
	module_param_named(colon_after, params.wiring.colon_after, uint, 0);			\
	MODULE_PARM_DESC(colon_after, "Custom: the digit that the colon follows, from 0");	\
	module_param_named(colon_bit, params.wiring.colon_bit, uint, 0);			\
	MODULE_PARM_DESC(colon_bit, "Custom: the colon's RAM bit");				\
	module_param_array_named(led_bits, params.wiring.lists[LINEDISP_LED_BITS].item,		\
				 ushort, &params.wiring.lists[LINEDISP_LED_BITS].count, 0);	\
	MODULE_PARM_DESC(led_bits, "Custom: the RAM bits of lone LEDs");			\
	module_param_array_named(column_bits, params.wiring.lists[LINEDISP_COLUMN_BITS].item,	\
				 ushort, &params.wiring.lists[LINEDISP_COLUMN_BITS].count, 0);	\
	MODULE_PARM_DESC(column_bits, "Custom: an offset for each column, from the left");	\
	module_param_array_named(row_bits, params.wiring.lists[LINEDISP_ROW_BITS].item,		\
				 ushort, &params.wiring.lists[LINEDISP_ROW_BITS].count, 0);	\
	MODULE_PARM_DESC(row_bits, "Custom: one for each row, from the top");			\
	module_param_array_named(color_bits, params.wiring.lists[LINEDISP_COLOR_BITS].item,	\
				 ushort, &params.wiring.lists[LINEDISP_COLOR_BITS].count, 0);	\
	MODULE_PARM_DESC(color_bits, "Custom: one for red and one for green")

#define LINEDISP_DEFINE_PIXEL_PARAMS								\
	module_param_named(font, params.font, charp, 0);					\
	MODULE_PARM_DESC(font, "Pixel boards: seg7, 3x5, 5x7, 6x14 or an installed font");	\
	module_param_named(framebuffer, params.framebuffer, bool, 0);				\
	MODULE_PARM_DESC(framebuffer, "Pixel boards: add a /dev/fbN")

#define LINEDISP_DEFINE_GPIO_PARAMS								\
	module_param_named(gpiochip, params.gpiochip, charp, 0);				\
	MODULE_PARM_DESC(gpiochip, "Label of the pins' chip (default: the Raspberry Pi header's)")

int linedisp_params_choose_board(struct linedisp_params *params, const struct of_device_id *nodes);

/* Each of these adds a property if its parameter was given. */
void linedisp_params_add(struct linedisp_params *params, bool given, struct property_entry entry);
void linedisp_params_add_common(struct linedisp_params *params);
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
