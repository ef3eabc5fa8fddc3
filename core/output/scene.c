// SPDX-License-Identifier: GPL-2.0-only
/* What a display was told to show, and the frame that this makes at any time. */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../layer/typeset.h"
#include "flow.h"
#include "scene.h"

#define DEFAULT_SCROLL_STEP_MS	500

void linedisp_scene_arrange(struct linedisp_scene *scene)
{
	if (scene->shape->width) {
		struct linedisp_box size = linedisp_mounted_size(&scene->mounting);

		scene->canvas.width = size.width;
		scene->canvas.height = size.height;
		scene->face = linedisp_face_for(scene->font, size.width, size.height);
		scene->grid = linedisp_pixel_grid(&scene->face, size.width);
	} else {
		scene->grid = linedisp_seat_digits(&scene->seating, &scene->mounting);
	}

	if (scene->source == LINEDISP_SOURCE_TEXT)
		linedisp_flow_text(scene, scene->ruler.at.index);
}

void linedisp_scene_init(struct linedisp_scene *scene, const struct linedisp_shape *shape,
			 u8 *pixels)
{
	memset(scene, 0, sizeof(*scene));
	scene->shape = shape;
	scene->color = LINEDISP_RED;
	scene->scroll_step_ms = DEFAULT_SCROLL_STEP_MS;
	linedisp_mounting_init(&scene->mounting, shape);
	linedisp_map_init(&scene->map, shape->seg14);
	linedisp_waves_init(scene->waves);

	if (pixels) {
		scene->canvas.pixels = pixels;
		scene->image.pixels = pixels + shape->width * shape->height;
	}
	linedisp_scene_arrange(scene);
}

/* A font has to fit the picture's shorter side, so that no rotation cuts it off. */
unsigned int linedisp_scene_tallest_font(const struct linedisp_scene *scene)
{
	return min(scene->canvas.width, scene->canvas.height);
}

/* NULL is the strokes. The caller keeps @font alive until the scene has another. */
int linedisp_scene_set_font(struct linedisp_scene *scene, const struct linedisp_font *font)
{
	if (!scene->shape->width || (font && font->height > linedisp_scene_tallest_font(scene)))
		return -EINVAL;

	scene->font = font;
	linedisp_scene_arrange(scene);
	return 0;
}

const char *linedisp_scene_font_name(const struct linedisp_scene *scene)
{
	return scene->font ? scene->font->name : LINEDISP_STROKES_NAME;
}

int linedisp_scene_set_rotate(struct linedisp_scene *scene, unsigned int degrees)
{
	if (!linedisp_can_turn(scene->shape, degrees))
		return -EINVAL;

	scene->mounting.rotate = degrees;
	linedisp_scene_arrange(scene);
	return 0;
}

static void switch_source(struct linedisp_scene *scene, enum linedisp_source source)
{
	scene->source = source;
	scene->text_len = 0;
	scene->scrolls = false;
	scene->scroll.rounds = source != LINEDISP_SOURCE_TEXT;
	linedisp_scroll_restart(&scene->scroll);
}

/* Returns whether @text can take the place of the scrolling message, and if so where. */
static bool carries_on(const struct linedisp_scene *scene, struct linedisp_text text,
		       unsigned int *index)
{
	struct linedisp_reader reader;

	if (!scene->scrolls || !scene->scroll_step_ms)
		return false;

	linedisp_reader_init(&reader, text, &scene->grid.alphabet);
	*index = scene->ruler.at.index;
	return linedisp_only_numbers_differ(scene->shown, reader, index,
					    scene->scroll.heading == LINEDISP_RIGHTWARDS);
}

static void set_text(struct linedisp_scene *scene, const u8 *text, size_t len)
{
	bool has_left = linedisp_scroll_has_ended(&scene->scroll);
	unsigned int index;

	if (!has_left && scene->source == LINEDISP_SOURCE_TEXT && len == scene->text_len &&
	    !memcmp(text, scene->text, len))
		return;

	if (has_left || !carries_on(scene, (struct linedisp_text){ text, len }, &index)) {
		switch_source(scene, LINEDISP_SOURCE_TEXT);
		index = 0;
	}
	memcpy(scene->text, text, len);
	scene->text_len = len;
	linedisp_flow_text(scene, index);
}

/* The other cells stay as they are shown now; scrolling text stops where it is. */
void linedisp_scene_patch(struct linedisp_scene *scene, const struct linedisp_patch *patch)
{
	unsigned int cells = scene->grid.cells;

	/* Text clears only the cells that there are, and the display may yet grow. */
	if (scene->source == LINEDISP_SOURCE_TEXT)
		linedisp_row_clear(scene->row + cells, LINEDISP_MAX_CELLS - cells);

	switch_source(scene, LINEDISP_SOURCE_CELLS);
	linedisp_patch_apply(patch, scene->row, cells);
}

void linedisp_scene_apply(struct linedisp_scene *scene, const struct linedisp_draft *draft)
{
	if (draft->has_text)
		set_text(scene, draft->text, draft->len);

	if (!linedisp_patch_is_empty(&draft->patch)) {
		linedisp_scene_patch(scene, &draft->patch);
		scene->text_len = linedisp_row_spell(scene->row, scene->grid.cells, scene->text);
	}
}

/* Returns the pixels to fill in. @width times @height is the shape's size. */
u8 *linedisp_scene_new_image(struct linedisp_scene *scene, int width, int height)
{
	switch_source(scene, LINEDISP_SOURCE_IMAGE);
	linedisp_row_clear(scene->row, LINEDISP_MAX_CELLS);
	scene->image.width = width;
	scene->image.height = height;
	return scene->image.pixels;
}

/* Lets scrolling and styles catch up with @now. Until then a render shows them as they were. */
void linedisp_scene_advance(struct linedisp_scene *scene, u64 now)
{
	scene->moved_at = now;
	if (scene->scrolls)
		linedisp_flow_advance(scene, now);
}

static void light_row(struct linedisp_scene *scene, struct linedisp_shader *shader)
{
	unsigned int i;

	for (i = 0; i < scene->grid.cells; i++)
		scene->lit[i] = linedisp_light_cell(&scene->row[i], &scene->grid, i, &scene->map,
						    shader);
}

static void draw_canvas(struct linedisp_scene *scene, struct linedisp_shader *shader)
{
	struct linedisp_pen pen = linedisp_scene_pen(scene, shader);

	memset(scene->canvas.pixels, LINEDISP_OFF, scene->canvas.width * scene->canvas.height);

	switch (scene->source) {
	case LINEDISP_SOURCE_TEXT:
		linedisp_flow_draw(scene, &pen);
		break;
	case LINEDISP_SOURCE_CELLS:
		linedisp_draw_row(pen, scene->row, scene->grid.cells);
		break;
	case LINEDISP_SOURCE_IMAGE:
		linedisp_canvas_copy(&scene->canvas, &scene->image);
		break;
	}
}

/* Fills in the LEDs of @frame, and returns when they next change. */
u64 linedisp_scene_render(struct linedisp_scene *scene, u64 now, struct linedisp_frame *frame)
{
	struct linedisp_shader shader = {
		.waves = scene->waves,
		.dimmable = scene->shape->dimmable,
		.hold = LINEDISP_FOREVER,
	};
	u64 next = scene->scrolls ? linedisp_scroll_due(&scene->scroll, now) : LINEDISP_NEVER;

	/* Waves start with their first use, and keep time from one message to the next. */
	if (!scene->styled)
		scene->style_epoch = now;
	shader.ms = max(scene->moved_at, scene->style_epoch) - scene->style_epoch;

	frame->indicators = 0;
	frame->board_order = scene->mounting.board_order;
	if (scene->shape->width) {
		struct linedisp_shader unseen = shader;

		light_row(scene, &unseen);
		draw_canvas(scene, &shader);
		linedisp_mount_pixels(frame->pixels, &scene->mounting, &scene->canvas);
	} else {
		light_row(scene, &shader);
		linedisp_digits_frame(frame, scene->shape, &scene->seating, scene->lit);
	}

	scene->styled = shader.hold != LINEDISP_FOREVER;
	return scene->styled ? min(next, scene->style_epoch + shader.ms + shader.hold) : next;
}
