// SPDX-License-Identifier: GPL-2.0-only
/* Pictures of a byte a pixel. Whatever falls outside one is cut off. */
#include <linux/minmax.h>
#include <linux/string.h>

#include "canvas.h"

void linedisp_canvas_fill(const struct linedisp_canvas *canvas, struct linedisp_box box, u8 pixel)
{
	int right = min(box.x + box.width, canvas->width);
	int bottom = min(box.y + box.height, canvas->height);
	int x, y;

	for (y = max(box.y, 0); y < bottom; y++) {
		u8 *row = canvas->pixels + y * canvas->stride;

		for (x = max(box.x, 0); x < right; x++)
			row[x] = pixel;
	}
}

void linedisp_canvas_clear(const struct linedisp_canvas *canvas)
{
	int y;

	for (y = 0; y < canvas->height; y++)
		memset(canvas->pixels + y * canvas->stride, 0, canvas->width);
}

void linedisp_canvas_copy(const struct linedisp_canvas *to, const struct linedisp_canvas *from)
{
	int y;

	for (y = 0; y < min(to->height, from->height); y++)
		memcpy(to->pixels + y * to->stride, from->pixels + y * from->stride,
		       min(to->width, from->width));
}
