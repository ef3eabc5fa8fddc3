// SPDX-License-Identifier: GPL-2.0-only
/* The output: a display's layers, and the frame that they make together at any time. */
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "output.h"

static bool lies_within(struct linedisp_box box, struct linedisp_box whole)
{
	return box.x >= 0 && box.width > 0 && box.width <= whole.width - box.x &&
	       box.y >= 0 && box.height > 0 && box.height <= whole.height - box.y;
}

static void place(struct linedisp_output *output, struct linedisp_layer *layer)
{
	struct linedisp_box whole = linedisp_mounted_size(&output->mounting);

	linedisp_layer_place(layer, layer->fills ? whole : layer->box,
			     output->shape->width ? NULL : &output->digit_map.grid, &output->map);
}

void linedisp_output_mount(struct linedisp_output *output)
{
	struct linedisp_box size = linedisp_mounted_size(&output->mounting);
	struct linedisp_layer *layer;

	if (output->shape->width)
		output->canvas = (struct linedisp_canvas){
			output->canvas.pixels, size.width, size.height, size.width
		};
	else
		linedisp_map_digits(&output->digit_map, &output->mounting);

	for (layer = output->bottom; layer; layer = layer->above)
		place(output, layer);
}

void linedisp_output_init(struct linedisp_output *output, const struct linedisp_shape *shape,
			  u8 *pixels)
{
	memset(output, 0, sizeof(*output));
	output->shape = shape;
	output->canvas.pixels = pixels;
	linedisp_mounting_init(&output->mounting, shape);
	linedisp_map_init(&output->map, shape->seg14);
	linedisp_waves_init(output->waves);
	linedisp_output_mount(output);
}

/* Puts a new @layer on top, in @box; or without one over the whole output. */
int linedisp_output_add(struct linedisp_output *output, struct linedisp_layer *layer,
			const struct linedisp_box *box)
{
	struct linedisp_layer **top = &output->bottom;

	if (box && !lies_within(*box, linedisp_mounted_size(&output->mounting)))
		return -EINVAL;

	layer->fills = !box;
	if (box)
		layer->box = *box;
	place(output, layer);

	while (*top)
		top = &(*top)->above;
	*top = layer;
	return 0;
}

/* Refuses an angle that the board doesn't have, or that would leave a layer outside. */
int linedisp_output_rotate(struct linedisp_output *output, unsigned int degrees)
{
	struct linedisp_mounting turned = output->mounting;
	const struct linedisp_layer *layer;

	if (!linedisp_can_turn(output->shape, degrees))
		return -EINVAL;

	turned.rotate = degrees;
	for (layer = output->bottom; layer; layer = layer->above) {
		if (!layer->fills && !lies_within(layer->box, linedisp_mounted_size(&turned)))
			return -EINVAL;
	}

	output->mounting.rotate = degrees;
	linedisp_output_mount(output);
	return 0;
}

/* The time until the next frame is rendered makes no text scroll. */
void linedisp_output_hold(struct linedisp_output *output)
{
	struct linedisp_layer *layer;

	for (layer = output->bottom; layer; layer = layer->above)
		linedisp_layer_hold(layer);
}

/* Lets scrolling and styles catch up with @now. Until then a render shows them as they were. */
void linedisp_output_advance(struct linedisp_output *output, u64 now)
{
	struct linedisp_layer *layer;

	output->moved_at = now;
	for (layer = output->bottom; layer; layer = layer->above)
		linedisp_layer_advance(layer, now);
}

static struct linedisp_shader shader_of(const struct linedisp_output *output)
{
	return (struct linedisp_shader){
		.waves = output->waves,
		.ms = max(output->moved_at, output->style_epoch) - output->style_epoch,
		.dimmable = output->shape->dimmable,
		.hold = LINEDISP_FOREVER,
	};
}

static void compose_digits(struct linedisp_output *output, struct linedisp_shader *shader,
			   struct linedisp_frame *frame)
{
	struct linedisp_lit_cell lit[LINEDISP_MAX_CELLS];
	struct linedisp_layer *layer;

	if (!output->bottom || !output->bottom->fills)
		memset(lit, 0, output->shape->digits * sizeof(*lit));
	for (layer = output->bottom; layer; layer = layer->above)
		linedisp_light_row(lit + layer->box.x, linedisp_layer_cells(layer),
				   &layer->face.grid, &output->map, shader);
	linedisp_mount_digits(frame, output->shape, &output->digit_map, lit);
}

static void compose_pixels(struct linedisp_output *output, struct linedisp_shader *shader,
			   struct linedisp_frame *frame)
{
	struct linedisp_pen pen = {
		.map = &output->map, .shader = shader, .bicolor = output->shape->bicolor,
	};
	const struct linedisp_canvas *canvas = &output->canvas;
	const struct linedisp_layer *layer;
	int y;

	memset(canvas->pixels, 0, canvas->width * canvas->height);
	for (layer = output->bottom; layer; layer = layer->above) {
		pen.canvas = (struct linedisp_canvas){
			canvas->pixels + layer->box.y * canvas->stride + layer->box.x,
			layer->box.width, layer->box.height, canvas->stride,
		};
		for (y = 0; layer != output->bottom && y < layer->box.height; y++)
			memset(pen.canvas.pixels + y * canvas->stride, 0, layer->box.width);
		linedisp_layer_draw(layer, &pen);
	}
	linedisp_mount_pixels(frame->pixels, &output->mounting, &output->canvas);
}

/* Fills in the LEDs of @frame, and returns when they next change. */
u64 linedisp_output_render(struct linedisp_output *output, u64 now, struct linedisp_frame *frame)
{
	struct linedisp_shader shader;
	struct linedisp_layer *layer;
	u64 next = LINEDISP_NEVER;

	/* Waves start with their first use, and keep time from one message to the next. */
	if (!output->styled)
		output->style_epoch = now;
	shader = shader_of(output);

	frame->indicators = 0;
	frame->board_order = output->mounting.board_order;
	if (output->shape->width)
		compose_pixels(output, &shader, frame);
	else
		compose_digits(output, &shader, frame);

	output->styled = shader.hold != LINEDISP_FOREVER;
	if (output->styled)
		next = output->style_epoch + shader.ms + shader.hold;

	for (layer = output->bottom; layer; layer = layer->above)
		next = min(next, linedisp_message_due(&layer->message, now));
	return next;
}

/* The segments of each of @layer's cells as they are now, on any board. */
void linedisp_output_segments(const struct linedisp_output *output, struct linedisp_layer *layer,
			      struct linedisp_lit_cell *lit)
{
	struct linedisp_shader shader = shader_of(output);

	linedisp_light_row(lit, linedisp_layer_cells(layer), &layer->face.grid, &output->map,
			   &shader);
}
