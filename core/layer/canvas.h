/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures of a byte a pixel, row by row from the top left. */
#ifndef LINEDISP_CANVAS_H
#define LINEDISP_CANVAS_H

#include <linux/types.h>

/* @stride is the bytes from one row to the next, since a canvas may be part of another. */
struct linedisp_canvas {
	u8 *pixels;
	int width;
	int height;
	int stride;
};

struct linedisp_box {
	int x;
	int y;
	int width;
	int height;
};

void linedisp_canvas_fill(const struct linedisp_canvas *canvas, struct linedisp_box box, u8 pixel);
void linedisp_canvas_clear(const struct linedisp_canvas *canvas);
void linedisp_canvas_copy(const struct linedisp_canvas *to, const struct linedisp_canvas *from);

/* @box lies within @canvas. */
static inline struct linedisp_canvas linedisp_canvas_part(const struct linedisp_canvas *canvas,
							  struct linedisp_box box)
{
	return (struct linedisp_canvas){
		canvas->pixels + box.y * canvas->stride + box.x, box.width, box.height,
		canvas->stride,
	};
}

#endif
