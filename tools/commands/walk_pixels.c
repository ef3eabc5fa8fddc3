// SPDX-License-Identifier: GPL-2.0-only
/* The steps of linedisp test on a pixel board. */
#include <string.h>

#include "snapshot.h"
#include "walk.h"

/* Most boards are wired in blocks of this size, so one that is misplaced stands out. */
#define BLOCK 8

static void light(struct walk *walk, int left, int top, int width, int height, enum colour colour)
{
	struct picture *frame = &walk->shape;

	if (walk->stopped)
		return;
	memset(frame->pixels, OFF, sizeof(frame->pixels));
	for (int y = top; y < top + height; y++)
		memset(&frame->pixels[y * frame->width + left], colour, width);
	display_set(&walk->display, "pixels", frame->pixels, frame->width * frame->height);
}

static void walk_cells(struct walk *walk)
{
	const struct picture *shape = &walk->shape;

	for (int left = 0, right, cell = 1; left < shape->width; left = right, cell++) {
		for (right = left + 1; right < shape->width && !shape->gaps[right];)
			right++;
		if (right - left == shape->width)
			return;
		light(walk, left, 0, right - left, shape->height, RED);
		walk_name(walk, "cell %d from the left", cell);
	}
}

static void walk_levels(struct walk *walk)
{
	struct picture *frame = &walk->shape;
	int size = frame->width * frame->height;

	if (walk->stopped || !frame->has_levels)
		return;
	for (int i = 0; i < size; i++)
		frame->pixels[i] = FULL_LEVEL * (i % frame->width + 1) / frame->width;
	display_set(&walk->display, "levels", frame->pixels, size);
	walk_name(walk, "every pixel, from dim on the left to bright on the right");
}

void walk_pixels(struct walk *walk)
{
	static const char *const colours[] = { [RED] = "red", "green", "orange" };
	int width = walk->shape.width, height = walk->shape.height;

	/* Only this has the board's cells, and whether it has levels. */
	snapshot_take(&walk->display, &walk->shape);
	light(walk, 0, 0, 0, 0, OFF);
	walk_name(walk, "nothing");
	for (int corner = 0; corner < 4; corner++) {
		bool right = corner & 1, bottom = corner & 2;

		light(walk, right ? width - 1 : 0, bottom ? height - 1 : 0, 1, 1, RED);
		walk_name(walk, "the %s %s corner", bottom ? "bottom" : "top",
			  right ? "right" : "left");
	}
	light(walk, 0, 0, width, 1, RED);
	walk_name(walk, "the top row, %d pixels", width);
	light(walk, 0, 0, 1, height, RED);
	walk_name(walk, "the left column, %d pixels", height);
	for (int y = 0; y + BLOCK <= height; y += BLOCK) {
		for (int x = 0; x + BLOCK <= width; x += BLOCK) {
			light(walk, x, y, BLOCK, BLOCK, RED);
			walk_name(walk, "the 8x8 block %d from the left, %d from the top",
				  x / BLOCK + 1, y / BLOCK + 1);
		}
	}
	walk_cells(walk);
	walk_levels(walk);
	/* One row is enough for a colour. A whole chain in orange could overload its supply. */
	for (enum colour colour = RED; colour <= ORANGE && walk->shape.bicolour; colour++) {
		light(walk, 0, height - 1, width, 1, colour);
		walk_name(walk, "the bottom row in %s", colours[colour]);
	}
	if (file_exists(walk->display.dir, "indicators")) {
		light(walk, 0, 0, 0, 0, OFF);
		walk_indicators(walk);
	}
}
