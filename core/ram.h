/* SPDX-License-Identifier: GPL-2.0-only */
/* The image of a display's RAM: what its chips were last sent, and what has changed. */
#ifndef LINEDISP_RAM_H
#define LINEDISP_RAM_H

#include <linux/types.h>

#include "board.h"
#include "linedisp.h"
#include "span.h"

/**
 * struct linedisp_ram - the RAM of a row of equal boards. A back end sets the first five.
 * @board: how each is wired
 * @boards: how many there are
 * @size: the bytes that each has
 * @byte_bits: how many bits of a byte, from the lowest, can have an LED
 * @odd_bits: the same for odd bytes, if they have fewer
 * @new: the image of the latest frame, one board after another
 * @old: that of the frame before
 */
struct linedisp_ram {
	const struct linedisp_board *board;
	unsigned int boards;
	unsigned int size;
	unsigned int byte_bits;
	unsigned int odd_bits;
	u8 *new;
	u8 *old;
};

int devm_linedisp_ram_init(struct device *dev, struct linedisp_ram *ram, struct linedisp_hw *hw);
void linedisp_ram_fill(struct linedisp_ram *ram, const struct linedisp_frame *frame);

/* Like linedisp_next_span(), in the RAM of one board. */
static inline bool linedisp_ram_next_span(const struct linedisp_ram *ram, unsigned int board,
					  struct linedisp_span *span, unsigned int max_gap,
					  bool full)
{
	unsigned int start = board * ram->size;

	return linedisp_next_span(span, full ? NULL : ram->old + start, ram->new + start,
				  ram->size, max_gap);
}

#endif
