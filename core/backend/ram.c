// SPDX-License-Identifier: GPL-2.0-only
/* The image of a display's RAM, for its back end. */
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "../ram.h"
#include "custom.h"
#include "image.h"

/* A node's list is of bytes, as an overlay can give it. A module's can be out of that range. */
static int read_list(struct device *dev, const struct linedisp_list_name *name,
		     struct linedisp_list *list)
{
	bool wide = is_software_node(dev_fwnode(dev));
	int i, count = wide ? device_property_count_u16(dev, name->property) :
			      device_property_count_u8(dev, name->property);
	u8 bytes[LINEDISP_MAX_LIST];

	if (count <= 0)
		return 0;
	if (count > LINEDISP_MAX_LIST)
		return dev_err_probe(dev, -EINVAL, "%s has %d entries: give at most %d\n",
				     name->parameter, count, LINEDISP_MAX_LIST);

	list->count = count;
	if (wide)
		return device_property_read_u16_array(dev, name->property, list->item, count);

	if (device_property_read_u8_array(dev, name->property, bytes, count))
		return -EINVAL;
	for (i = 0; i < count; i++)
		list->item[i] = bytes[i];
	return 0;
}

static int read_custom_board(struct device *dev, struct linedisp_ram *ram)
{
	struct linedisp_custom *custom = devm_kzalloc(dev, sizeof(*custom), GFP_KERNEL);
	unsigned int kind;
	int ret;

	if (!custom)
		return -ENOMEM;

	for (kind = 0; kind < LINEDISP_LISTS; kind++) {
		ret = read_list(dev, &linedisp_list_names[kind], &custom->given.lists[kind]);
		if (ret)
			return ret;
	}
	custom->given.colon_after = LINEDISP_UNSET;
	custom->given.colon_bit = LINEDISP_UNSET;
	device_property_read_u32(dev, LINEDISP_COLON_AFTER, &custom->given.colon_after);
	device_property_read_u32(dev, LINEDISP_COLON_BIT, &custom->given.colon_bit);

	if (linedisp_custom_build(custom, ram))
		return dev_err_probe(dev, -EINVAL, "%s\n", custom->refusal.text);

	ram->board = &custom->board;
	return 0;
}

static int refuse_description(struct device *dev)
{
	const char *stray = NULL;
	unsigned int kind;

	if (device_property_present(dev, LINEDISP_COLON_AFTER))
		stray = "colon_after";
	if (device_property_present(dev, LINEDISP_COLON_BIT))
		stray = "colon_bit";
	for (kind = LINEDISP_LISTS; kind--;) {
		if (device_property_present(dev, linedisp_list_names[kind].property))
			stray = linedisp_list_names[kind].parameter;
	}
	if (!stray)
		return 0;

	return dev_err_probe(dev, -EINVAL, "%s is for board=custom: add that, or leave it out\n",
			     stray);
}

/**
 * devm_linedisp_ram_init() - make room for a display's RAM, and describe its LEDs
 * @dev: the device being probed
 * @ram: with its board and sizes set; a custom board is replaced by what @dev describes
 * @hw: gets @ram, its board's name and its shape
 *
 * Return: 0, or an error whose cause is in the log.
 */
int devm_linedisp_ram_init(struct device *dev, struct linedisp_ram *ram, struct linedisp_hw *hw)
{
	int ret = linedisp_board_is_custom(ram->board) ? read_custom_board(dev, ram) :
							 refuse_description(dev);

	if (ret)
		return ret;

	ram->new = devm_kcalloc(dev, ram->boards, ram->size, GFP_KERNEL);
	ram->old = devm_kcalloc(dev, ram->boards, ram->size, GFP_KERNEL);
	if (!ram->new || !ram->old)
		return -ENOMEM;

	hw->ram = ram;
	hw->board = ram->board->name;
	hw->shape = linedisp_board_shape(ram->board, ram->boards);
	return 0;
}
EXPORT_SYMBOL_NS_GPL(devm_linedisp_ram_init, LINEDISP_NAMESPACE);

/**
 * linedisp_ram_fill() - work out the image of a frame
 * @ram: the RAM, whose last image becomes the old one
 * @frame: the frame
 */
void linedisp_ram_fill(struct linedisp_ram *ram, const struct linedisp_frame *frame)
{
	swap(ram->old, ram->new);
	linedisp_fill_image(ram->new, ram->size, ram->board, ram->boards, frame);
}
EXPORT_SYMBOL_NS_GPL(linedisp_ram_fill, LINEDISP_NAMESPACE);
