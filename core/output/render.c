// SPDX-License-Identifier: GPL-2.0-only
/* The frame that an output's layers make at any time. */
#include <linux/minmax.h>
#include <linux/string.h>

#include "render.h"

static struct linedisp_shader shader_of(const struct linedisp_output *output)
{
	return (struct linedisp_shader){
		.waves = output->waves,
		.ms = max(output->moved_at, output->style_epoch) - output->style_epoch,
		.dimmable = output->shape->dimmable,
		.hold = LINEDISP_FOREVER,
	};
}

static inline void light_digits(const struct linedisp_output *output,
				struct linedisp_shader *shader, struct linedisp_lit_cell *lit)
{
	struct linedisp_layer *layer;

	if (!output->shown->fills || output->shape->width)
		memset(lit, 0, output->digit_map.grid.cells * sizeof(*lit));
	for (layer = output->shown; layer; layer = layer->next) {
		if (layer->face.kind == LINEDISP_DIGITS)
			linedisp_light_row(lit + layer->face.first, linedisp_layer_cells(layer),
					   &layer->face.grid, &output->map, shader);
	}
}

/* Where the cells are of pixels, this only lights the marks between them. */
static void compose_digits(struct linedisp_output *output, struct linedisp_shader *shader,
			   struct linedisp_frame *frame)
{
	struct linedisp_lit_cell lit[LINEDISP_MAX_CELLS];

	light_digits(output, shader, lit);
	linedisp_mount_digits(frame, output->shape, &output->digit_map, lit);
}

static void compose_pixels(struct linedisp_output *output, struct linedisp_shader *shader,
			   struct linedisp_frame *frame)
{
	struct linedisp_pen pen = {
		.map = &output->map, .shader = shader, .bicolor = output->shape->bicolor,
	};
	const struct linedisp_canvas *canvas = &output->canvas;
	struct linedisp_layer *layer;

	memset(canvas->pixels, 0, canvas->width * canvas->height);
	for (layer = output->shown; layer; layer = layer->next) {
		pen.canvas = (struct linedisp_canvas){
			canvas->pixels + layer->box.y * canvas->stride + layer->box.x,
			layer->box.width, layer->box.height, canvas->stride,
		};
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
	if (linedisp_has_cells(&output->mounting))
		compose_digits(output, &shader, frame);

	output->styled = shader.hold != LINEDISP_FOREVER;
	if (output->styled)
		next = output->style_epoch + shader.ms + shader.hold;

	for (layer = output->shown; layer; layer = layer->next)
		next = min(next, linedisp_message_due(&layer->message, now));
	if (output->alerts.queue.count)
		next = min(next, linedisp_alerts_due(&output->alerts, now));
	return next;
}

/* Returns the segments that are lit now in each of @layer's cells, which are within @room. */
const struct linedisp_lit_cell *
linedisp_output_segments(const struct linedisp_output *output, struct linedisp_layer *layer,
			 struct linedisp_lit_cell room[LINEDISP_MAX_CELLS])
{
	struct linedisp_shader shader = shader_of(output);

	if (!output->shape->width) {
		light_digits(output, &shader, room);
		return room + layer->box.x;
	}

	/* On pixels, only layers of the same size and font have the same cells. */
	if (layer->fills && output->shown->fills)
		layer = output->shown;
	else if (linedisp_is_covered(output, layer))
		return memset(room, 0, LINEDISP_MAX_CELLS * sizeof(*room));

	linedisp_light_row(room, linedisp_layer_cells(layer), &layer->face.grid, &output->map,
			   &shader);
	return room;
}
