/* SPDX-License-Identifier: GPL-2.0-only */
/* From a frame to a RAM image. */
#ifndef LINEDISP_IMAGE_H
#define LINEDISP_IMAGE_H

#include <linux/types.h>

#include "../board.h"

void linedisp_fill_image(u8 *ram, unsigned int size, const struct linedisp_board *board,
			 unsigned int boards, const struct linedisp_frame *frame);

#endif
