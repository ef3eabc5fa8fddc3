// SPDX-License-Identifier: GPL-2.0-only
/* Pictures of a byte a pixel. Whatever falls outside one is cut off. */
#include <linux/minmax.h>
#include <linux/string.h>

#include "canvas.h"

void linedisp_canvas_fill(struct linedisp_canvas *canvas, struct linedisp_box box, u8 color)
{
	int right = min(box.x + box.width, canvas->width);
	int bottom = min(box.y + box.height, canvas->height);
	int x, y;

	for (y = max(box.y, 0); y < bottom; y++) {
		for (x = max(box.x, 0); x < right; x++)
			canvas->pixels[y * canvas->width + x] = color;
	}
}

void linedisp_canvas_copy(struct linedisp_canvas *to, const struct linedisp_canvas *from)
{
	int y;

	for (y = 0; y < min(to->height, from->height); y++)
		memcpy(to->pixels + y * to->width, from->pixels + y * from->width,
		       min(to->width, from->width));
}
