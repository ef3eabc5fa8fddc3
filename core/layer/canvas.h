/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures of a byte a pixel, row by row from the top left. */
#ifndef LINEDISP_CANVAS_H
#define LINEDISP_CANVAS_H

#include <linux/types.h>

struct linedisp_canvas {
	u8 *pixels;
	int width;
	int height;
};

struct linedisp_box {
	int x;
	int y;
	int width;
	int height;
};

void linedisp_canvas_fill(struct linedisp_canvas *canvas, struct linedisp_box box, u8 color);
void linedisp_canvas_copy(struct linedisp_canvas *to, const struct linedisp_canvas *from);

#endif
