// SPDX-License-Identifier: GPL-2.0-only
/* The output: a display's layers, and which of them are shown. */
#include <linux/errno.h>
#include <linux/string.h>

#include "output.h"
#include "zone_list.h"

static void place(struct linedisp_output *output, struct linedisp_layer *layer)
{
	struct linedisp_box whole = linedisp_mounted_size(&output->mounting);

	linedisp_layer_place(layer, layer->fills ? whole : layer->box,
			     linedisp_has_cells(&output->mounting) ? &output->digit_map.grid : NULL,
			     &output->map);
}

static void place_alert(struct linedisp_output *output)
{
	if (!output->alerts.queue.count)
		return;

	linedisp_alerts_imitate(&output->alerts, output->whole);
	place(output, output->alerts.layer);
}

static void choose_shown(struct linedisp_output *output)
{
	struct linedisp_layer *layer = output->whole;

	if (output->alerts.queue.count)
		layer = output->alerts.layer;
	else if (output->zones_written && output->zones)
		layer = output->zones;
	if (layer == output->shown)
		return;

	for (output->shown = layer; layer; layer = layer->next)
		linedisp_layer_uncover(layer);
}

void linedisp_output_mount(struct linedisp_output *output)
{
	struct linedisp_box size = linedisp_mounted_size(&output->mounting);
	struct linedisp_layer *layer;

	if (output->shape->width)
		output->canvas = (struct linedisp_canvas){
			output->canvas.pixels, size.width, size.height, size.width
		};
	if (linedisp_has_cells(&output->mounting))
		linedisp_map_digits(&output->digit_map, &output->mounting);

	place(output, output->whole);
	for (layer = output->zones; layer; layer = layer->next)
		place(output, layer);
	place_alert(output);
}

void linedisp_output_init(struct linedisp_output *output, const struct linedisp_shape *shape,
			  u8 *pixels, struct linedisp_layer *whole)
{
	memset(output, 0, sizeof(*output));
	output->shape = shape;
	output->canvas.pixels = pixels;
	output->whole = whole;
	output->shown = whole;
	whole->fills = true;
	linedisp_mounting_init(&output->mounting, shape);
	linedisp_map_init(&output->map, shape->seg14);
	linedisp_waves_init(output->waves);
	linedisp_output_mount(output);
}

/* Refuses an angle that the board doesn't have, or that would leave a zone outside. */
int linedisp_output_rotate(struct linedisp_output *output, unsigned int degrees)
{
	struct linedisp_mounting turned = output->mounting;
	const struct linedisp_layer *layer;

	if (!linedisp_can_turn(output->shape, degrees))
		return -EINVAL;

	turned.rotate = degrees;
	for (layer = output->zones; layer; layer = layer->next) {
		if (!linedisp_lies_within(layer->box, linedisp_mounted_size(&turned)))
			return -EINVAL;
	}

	output->mounting.rotate = degrees;
	linedisp_output_mount(output);
	return 0;
}

/* After a change of @layer's settings. */
void linedisp_output_lay_out(struct linedisp_output *output, struct linedisp_layer *layer)
{
	linedisp_layer_lay_out(layer);
	if (layer == output->whole)
		place_alert(output);
}

/* As linedisp_layer_set_font(). Afterwards no alert uses the old font either. */
int linedisp_output_set_font(struct linedisp_output *output, struct linedisp_layer *layer,
			     const struct linedisp_font *font, struct linedisp_refusal *refusal)
{
	int ret = linedisp_layer_set_font(layer, font, refusal);

	if (!ret && layer == output->whole)
		place_alert(output);
	return ret;
}

/* @box must lie within the display. A font that is too tall for it gives way. */
void linedisp_output_place_zone(struct linedisp_output *output, struct linedisp_layer *layer,
				struct linedisp_box box)
{
	if (box.height != layer->box.height && !linedisp_font_fits(layer->face.font, box.height))
		layer->face.font = linedisp_tallest_builtin(box.height);
	layer->box = box;
	place(output, layer);
}

/* @first leads a chain of placed layers that don't overlap, or is NULL. */
void linedisp_output_set_zones(struct linedisp_output *output, struct linedisp_layer *first)
{
	output->zones = first;
	if (!first)
		output->zones_written = false;
	choose_shown(output);
}

/* After a write to @layer. What a zone replaces is dropped, as nothing could bring it back. */
void linedisp_output_raise(struct linedisp_output *output, struct linedisp_layer *layer)
{
	if (output->zones_written == !layer->fills)
		return;

	output->zones_written = !layer->fills;
	if (output->zones_written)
		linedisp_layer_clear(output->whole);
	choose_shown(output);
}

static void queue_alerts(struct linedisp_output *output, struct linedisp_draft *draft)
{
	struct linedisp_alerts *alerts = &output->alerts;

	linedisp_alerts_add(alerts, &draft->alerts);
	draft->queued = true;
	draft->last_alert = alerts->ended + alerts->queue.count;
	if (output->shown != alerts->layer)
		place_alert(output);
	choose_shown(output);
}

/* For a write to @layer. Returns 0; or -ENOBUFS or -ENOMEM, with nothing changed. */
int linedisp_output_apply(struct linedisp_output *output, struct linedisp_layer *layer,
			  struct linedisp_draft *draft)
{
	int ret;

	if (draft->alerts.count) {
		ret = linedisp_alerts_reserve(&output->alerts, draft->alerts.count);
		if (ret)
			return ret;
	}

	if (!linedisp_draft_is_empty(draft)) {
		ret = linedisp_layer_apply(layer, draft);
		if (ret)
			return ret;
		linedisp_output_raise(output, layer);
	}

	if (draft->alerts.count)
		queue_alerts(output, draft);
	return 0;
}

void linedisp_output_end_alerts(struct linedisp_output *output)
{
	linedisp_alerts_end_all(&output->alerts);
	choose_shown(output);
}

/* For a last frame. Stopped as by its setting, a scroll leaves no part of a number. */
void linedisp_output_stop(struct linedisp_output *output)
{
	struct linedisp_layer *layer;

	linedisp_output_end_alerts(output);
	linedisp_waves_hold(output->waves);
	for (layer = output->shown; layer; layer = layer->next) {
		layer->scroll.step_ms = 0;
		linedisp_layer_lay_out(layer);
	}
}

/* The time until the next frame is rendered makes no text scroll, and no alert end. */
void linedisp_output_hold(struct linedisp_output *output)
{
	struct linedisp_layer *layer;

	for (layer = output->shown; layer; layer = layer->next)
		linedisp_layer_hold(layer);
	linedisp_alerts_hold(&output->alerts);
}

/* Lets all that is shown catch up with @now. Until then a render shows it as it was. */
void linedisp_output_advance(struct linedisp_output *output, u64 now)
{
	struct linedisp_layer *layer;

	output->moved_at = now;
	for (layer = output->shown; layer; layer = layer->next)
		linedisp_layer_advance(layer, now);

	if (output->alerts.queue.count && linedisp_alerts_advance(&output->alerts, now)) {
		place_alert(output);
		choose_shown(output);
	}
}
