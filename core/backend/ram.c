// SPDX-License-Identifier: GPL-2.0-only
/* The image of a display's RAM, for its back end. */
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/minmax.h>

#include "../ram.h"
#include "image.h"

/**
 * devm_linedisp_ram_init() - make room for a display's RAM, and describe its LEDs
 * @dev: the device being probed
 * @ram: with its board and sizes set
 * @hw: gets its board's name and its shape
 *
 * Return: 0, or an error whose cause is in the log.
 */
int devm_linedisp_ram_init(struct device *dev, struct linedisp_ram *ram, struct linedisp_hw *hw)
{
	ram->new = devm_kcalloc(dev, ram->boards, ram->size, GFP_KERNEL);
	ram->old = devm_kcalloc(dev, ram->boards, ram->size, GFP_KERNEL);
	if (!ram->new || !ram->old)
		return -ENOMEM;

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
