// SPDX-License-Identifier: GPL-2.0-only
/* A layer: one message or picture in a rectangle, with its font, alignment and scroll. */
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "layer.h"

struct linedisp_layer *linedisp_layer_alloc(void)
{
	struct linedisp_layer *layer = kzalloc(sizeof(*layer), GFP_KERNEL);

	if (!layer)
		return NULL;
	if (linedisp_text_init(&layer->message.text)) {
		kfree(layer);
		return NULL;
	}

	layer->color = LINEDISP_RED;
	layer->scroll.step_ms = LINEDISP_DEFAULT_STEP_MS;
	return layer;
}

/* @layer may be NULL. */
void linedisp_layer_free(struct linedisp_layer *layer)
{
	if (!layer)
		return;

	linedisp_handover_free(&layer->handover);
	linedisp_text_free(&layer->message.text);
	kfree(layer->image.pixels);
	kfree(layer);
}

/* @to must then be placed. */
void linedisp_layer_copy_settings(struct linedisp_layer *to, const struct linedisp_layer *from)
{
	to->align = from->align;
	to->color = from->color;
	to->scroll = from->scroll;
	to->face.font = from->face.font;
}

/* Comes before a place of another size, where its text may be spelled differently. */
int linedisp_layer_reserve(struct linedisp_layer *layer)
{
	struct linedisp_text *waiting = &layer->handover.waiting;

	return linedisp_text_reserve(waiting->count ? waiting : &layer->message.text);
}

static struct linedisp_format format_of(const struct linedisp_layer *layer)
{
	return (struct linedisp_format){ &layer->face, layer->align, &layer->scroll };
}

void linedisp_layer_lay_out(struct linedisp_layer *layer)
{
	struct linedisp_format format = format_of(layer);

	linedisp_handover_finish(&layer->handover, &layer->message);
	if (layer->source == LINEDISP_SOURCE_TEXT)
		linedisp_message_lay_out(&layer->message, &format);
}

/* @cells are all that the board has, or NULL if its pixels are one surface. They are kept. */
void linedisp_layer_place(struct linedisp_layer *layer, struct linedisp_box box,
			  const struct linedisp_grid *cells, const struct linedisp_map *map)
{
	layer->box = box;
	layer->board_cells = cells;
	linedisp_box_face(&layer->face, layer->face.font, map, box, cells);

	linedisp_handover_finish(&layer->handover, &layer->message);
	linedisp_text_set_alphabet(&layer->message.text, layer->face.grid.alphabet);
	linedisp_layer_lay_out(layer);
}

/* NULL is the strokes. The caller keeps @font alive until the layer has another. */
int linedisp_layer_set_font(struct linedisp_layer *layer, const struct linedisp_font *font,
			    struct linedisp_refusal *refusal)
{
	struct linedisp_face face;
	int ret;

	if (layer->board_cells && !layer->board_cells->cell_width)
		return linedisp_refuse(refusal, "only pixel boards have a font");

	ret = linedisp_check_font(font, layer->box, layer->fills, refusal);
	if (ret)
		return ret;

	linedisp_box_face(&face, font, layer->face.map, layer->box, layer->board_cells);
	linedisp_handover_finish(&layer->handover, &layer->message);
	ret = linedisp_text_set_alphabet(&layer->message.text, face.grid.alphabet);
	if (!ret)
		layer->face = face;
	linedisp_layer_lay_out(layer);
	return ret;
}

const char *linedisp_layer_font_name(const struct linedisp_layer *layer)
{
	return layer->face.font ? layer->face.font->name : LINEDISP_STROKES_NAME;
}

static int set_text(struct linedisp_layer *layer, struct linedisp_draft *draft)
{
	struct linedisp_format format = format_of(layer);
	int ret;

	/* The font may have changed since the write began. */
	ret = linedisp_text_set_alphabet(&draft->text, layer->face.grid.alphabet);
	if (ret)
		return ret;

	linedisp_handover_offer(&layer->handover, &layer->message, &format, draft);
	layer->source = LINEDISP_SOURCE_TEXT;
	layer->lines++;
	return 0;
}

static void leave_text(struct linedisp_layer *layer, enum linedisp_source source)
{
	linedisp_handover_cancel(&layer->handover);
	linedisp_text_clear(&layer->message.text);
	linedisp_message_start_over(&layer->message);
	layer->source = source;
	layer->spelled = 0;
}

/* Swaps @text with the layer's own, which must then be placed. */
void linedisp_layer_take_text(struct linedisp_layer *layer, struct linedisp_text *text)
{
	leave_text(layer, LINEDISP_SOURCE_TEXT);
	swap(layer->message.text, *text);
}

void linedisp_layer_clear(struct linedisp_layer *layer)
{
	leave_text(layer, LINEDISP_SOURCE_TEXT);
	linedisp_layer_lay_out(layer);
	layer->lines++;
}

/* Puts what it shows now in @cells. An image has none that aren't blank. */
static void to_cells(struct linedisp_layer *layer, bool stops)
{
	struct linedisp_format format = format_of(layer);
	struct linedisp_pen pen = { .row = layer->cells };

	memset(layer->cells, 0, layer->face.grid.cells * sizeof(*layer->cells));
	if (layer->source != LINEDISP_SOURCE_TEXT)
		return;

	if (layer->face.kind == LINEDISP_DIGITS && !stops)
		linedisp_message_draw(&layer->message, &format, &pen);
	else
		linedisp_message_to_cells(&layer->message, &format, stops, layer->cells);
}

/* The other cells stay as they are shown now; scrolling text stops where it is. */
void linedisp_layer_patch(struct linedisp_layer *layer, const struct linedisp_patch *patch)
{
	unsigned int cells = layer->face.grid.cells;

	if (layer->source != LINEDISP_SOURCE_CELLS) {
		to_cells(layer, true);
		/* The layer may yet grow. */
		memset(layer->cells + cells, 0,
		       (LINEDISP_MAX_CELLS - cells) * sizeof(*layer->cells));
	}

	leave_text(layer, LINEDISP_SOURCE_CELLS);
	linedisp_patch_apply(patch, layer->cells, cells);
}

/* Returns 0, or -ENOMEM with nothing changed. */
int linedisp_layer_apply(struct linedisp_layer *layer, struct linedisp_draft *draft)
{
	int ret;

	if (draft->has_text) {
		ret = set_text(layer, draft);
		if (ret)
			return ret;
	}

	if (!linedisp_patch_is_empty(&draft->patch)) {
		linedisp_layer_patch(layer, &draft->patch);
		layer->spelled = layer->face.grid.cells;
	}
	return 0;
}

/* Returns the pixels to fill in, row by row; or NULL without memory, with nothing changed. */
u8 *linedisp_layer_new_image(struct linedisp_layer *layer, int width, int height)
{
	u8 *pixels = layer->image.pixels;

	if (width * height != layer->image.width * layer->image.height) {
		pixels = kzalloc(width * height, GFP_KERNEL);
		if (!pixels)
			return NULL;
		kfree(layer->image.pixels);
	}

	layer->image = (struct linedisp_canvas){ pixels, width, height, width };
	leave_text(layer, LINEDISP_SOURCE_IMAGE);
	return pixels;
}

/* Gives as much of the message as fits in @size, which has room for any row of cells. */
size_t linedisp_layer_read(const struct linedisp_layer *layer, char *text, size_t size)
{
	const struct linedisp_text *newest = &layer->handover.waiting;

	if (layer->source == LINEDISP_SOURCE_CELLS)
		return linedisp_spell_cells(layer->cells, layer->spelled, text);

	if (!newest->count)
		newest = &layer->message.text;
	size = min_t(size_t, newest->len, size);
	memcpy(text, newest->bytes, size);
	return size;
}

/* The time until it is next drawn makes no text scroll. */
void linedisp_layer_hold(struct linedisp_layer *layer)
{
	linedisp_scroll_hold(&layer->message.scroll);
	linedisp_scroll_hold(&layer->handover.covered.scroll);
}

/* It goes on from where it stood. Nobody is reading a number, so the newest need not wait. */
void linedisp_layer_uncover(struct linedisp_layer *layer)
{
	linedisp_layer_hold(layer);
	if (layer->handover.waiting.count)
		linedisp_layer_lay_out(layer);
}

void linedisp_layer_advance(struct linedisp_layer *layer, u64 now)
{
	struct linedisp_format format = format_of(layer);

	linedisp_handover_advance(&layer->handover, &layer->message, &format, now);
}

/* What the layer shows now, as cells. */
const struct linedisp_cell *linedisp_layer_cells(struct linedisp_layer *layer)
{
	if (layer->source != LINEDISP_SOURCE_CELLS)
		to_cells(layer, false);
	return layer->cells;
}

/* For a pixel board. The @pen's canvas is the layer's rectangle, and is blank. */
void linedisp_layer_draw(struct linedisp_layer *layer, struct linedisp_pen *pen)
{
	const struct linedisp_canvas *canvas = &pen->canvas, *image = &layer->image;
	struct linedisp_format format = format_of(layer);
	int y;

	pen->color = layer->color;
	if (layer->face.kind == LINEDISP_DIGITS && layer->source != LINEDISP_SOURCE_IMAGE) {
		linedisp_paint_row(pen, &layer->face, linedisp_layer_cells(layer));
		return;
	}

	switch (layer->source) {
	case LINEDISP_SOURCE_TEXT:
		linedisp_message_draw(&layer->message, &format, pen);
		break;
	case LINEDISP_SOURCE_CELLS:
		if (!linedisp_draw_row(pen, &layer->face, layer->cells, layer->spelled))
			linedisp_draw_dashes(pen, &layer->face, layer->cells->glyph.ink,
					     layer->align);
		break;
	case LINEDISP_SOURCE_IMAGE:
		for (y = 0; y < min(canvas->height, image->height); y++)
			memcpy(canvas->pixels + y * canvas->stride,
			       image->pixels + y * image->stride, min(canvas->width, image->width));
		break;
	}
}
