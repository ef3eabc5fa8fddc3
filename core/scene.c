// SPDX-License-Identifier: GPL-2.0-only
/* What a display was told to show, and the frame that this makes at any time. */
#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "scene.h"
#include "typeset.h"

#define DEFAULT_SCROLL_STEP_MS	500
#define STROKE_FONT_NAME	"seg7"

static const struct linedisp_font *const fonts[] = { &linedisp_font_5x7, &linedisp_font_6x14 };

static struct linedisp_text scene_text(const struct linedisp_scene *scene)
{
	return (struct linedisp_text){ scene->text, scene->text_len };
}

static struct linedisp_mounting scene_mounting(const struct linedisp_scene *scene)
{
	return (struct linedisp_mounting){ scene->shape, scene->rotate == 180, scene->digit_order };
}

static struct linedisp_pen scene_pen(struct linedisp_scene *scene, struct linedisp_shader *shader)
{
	return (struct linedisp_pen){
		.canvas = &scene->canvas,
		.face = &scene->face,
		.map = &scene->map,
		.shader = shader,
		.color = scene->color,
		.bicolor = scene->shape->bicolor,
		.spacing = scene->spacing,
	};
}

/* Steps a character: pixel boards scroll by the pixel. */
static unsigned int scroll_pitch(const struct linedisp_scene *scene)
{
	return scene->shape->width ? linedisp_face_pitch(&scene->face) : 1;
}

/* On a pixel board the row only approximates the text, for `segments` and for patches. */
static unsigned int lay_out_row(struct linedisp_scene *scene)
{
	if (linedisp_layout_still(scene->row, &scene->grid, scene_text(scene), scene->align))
		return 0;

	return linedisp_layout_scrolled(scene->row, &scene->grid, scene_text(scene),
					scene->scroll_step / scroll_pitch(scene));
}

static unsigned int measure_pixels(struct linedisp_scene *scene)
{
	struct linedisp_pen pen = scene_pen(scene, NULL);
	int width, room = scene->canvas.width;

	scene->spacing = linedisp_text_spacing(pen, scene_text(scene));
	pen.spacing = scene->spacing;
	width = linedisp_text_width(&pen, scene_text(scene));
	scene->indent = linedisp_indent(scene_text(scene), scene->align, max(room - width, 0));
	if (width <= room)
		return 0;
	return width + min_t(int, room, LINEDISP_SCROLL_GAP * scroll_pitch(scene));
}

static void lay_out_text(struct linedisp_scene *scene)
{
	scene->scroll_round = lay_out_row(scene);
	if (scene->shape->width)
		scene->scroll_round = measure_pixels(scene);

	if (scene->scroll_step && scene->scroll_step >= scene->scroll_round) {
		scene->scroll_step = 0;
		lay_out_row(scene);
	}
	if (!scene->scroll_round || !scene->scroll_step_ms)
		scene->scroll_since = LINEDISP_NEVER;
}

void linedisp_scene_arrange(struct linedisp_scene *scene)
{
	const struct linedisp_shape *shape = scene->shape;
	struct linedisp_mounting mounting = scene_mounting(scene);
	bool sideways = scene->rotate % 180;

	if (shape->width) {
		scene->canvas.width = sideways ? shape->height : shape->width;
		scene->canvas.height = sideways ? shape->width : shape->height;
		scene->face = linedisp_face_for(scene->font, scene->canvas.width,
						scene->canvas.height);
		scene->grid = linedisp_pixel_grid(&scene->face, scene->canvas.width);
	} else {
		scene->grid = linedisp_digits_grid(&mounting);
	}

	if (scene->source == LINEDISP_SOURCE_TEXT)
		lay_out_text(scene);
}

void linedisp_scene_init(struct linedisp_scene *scene, const struct linedisp_shape *shape,
			 u8 *pixels)
{
	unsigned int i;

	memset(scene, 0, sizeof(*scene));
	scene->shape = shape;
	scene->color = LINEDISP_RED;
	scene->scroll_step_ms = DEFAULT_SCROLL_STEP_MS;
	for (i = 0; i < LINEDISP_MAX_CELLS; i++)
		scene->digit_order[i] = i;
	linedisp_map_init(&scene->map, shape->seg14);
	linedisp_waves_init(scene->waves);

	if (pixels) {
		scene->canvas.pixels = pixels;
		scene->image.pixels = pixels + shape->width * shape->height;
	}
	linedisp_scene_arrange(scene);
}

/* A font has to fit the board's shorter side, so that no rotation cuts it off. */
static bool font_fits(const struct linedisp_font *font, const struct linedisp_shape *shape)
{
	return font->height <= min(shape->width, shape->height);
}

int linedisp_scene_set_font(struct linedisp_scene *scene, const char *name)
{
	const struct linedisp_font *font = NULL;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(fonts); i++) {
		if (sysfs_streq(name, fonts[i]->name) && font_fits(fonts[i], scene->shape))
			font = fonts[i];
	}
	if (!scene->shape->width || (!font && !sysfs_streq(name, STROKE_FONT_NAME)))
		return -EINVAL;

	scene->font = font;
	linedisp_scene_arrange(scene);
	return 0;
}

const char *linedisp_scene_font_name(const struct linedisp_scene *scene)
{
	return scene->font ? scene->font->name : STROKE_FONT_NAME;
}

int linedisp_scene_set_rotate(struct linedisp_scene *scene, unsigned int degrees)
{
	if (degrees >= 360 || degrees % (scene->shape->width ? 90 : 180))
		return -EINVAL;

	scene->rotate = degrees;
	linedisp_scene_arrange(scene);
	return 0;
}

static void switch_source(struct linedisp_scene *scene, enum linedisp_source source)
{
	scene->source = source;
	scene->text_len = 0;
	scene->scroll_round = 0;
	scene->scroll_step = 0;
	scene->scroll_since = LINEDISP_NEVER;
}

static void set_text(struct linedisp_scene *scene, const u8 *text, size_t len)
{
	if (scene->source == LINEDISP_SOURCE_TEXT && len == scene->text_len &&
	    !memcmp(text, scene->text, len))
		return;

	switch_source(scene, LINEDISP_SOURCE_TEXT);
	memcpy(scene->text, text, len);
	scene->text_len = len;
	lay_out_text(scene);
}

/* The other cells stay as they are shown now; scrolling text stops where it is. */
void linedisp_scene_patch(struct linedisp_scene *scene, const struct linedisp_patch *patch)
{
	unsigned int i;

	switch_source(scene, LINEDISP_SOURCE_CELLS);
	for (i = 0; i < scene->grid.cells; i++) {
		if (patch->whole & BIT_ULL(i))
			scene->row[i] = patch->cells[i];
		else if (patch->colons & BIT_ULL(i))
			scene->row[i].colon = patch->cells[i].colon;
	}
}

void linedisp_scene_apply(struct linedisp_scene *scene, const struct linedisp_draft *draft)
{
	if (draft->has_text)
		set_text(scene, draft->text, draft->len);

	if (draft->patch.whole || draft->patch.colons) {
		linedisp_scene_patch(scene, &draft->patch);
		scene->text_len = linedisp_row_spell(scene->row, scene->grid.cells, scene->text);
	}
}

/* Returns the pixels to fill in. @width times @height is the shape's size. */
u8 *linedisp_scene_new_image(struct linedisp_scene *scene, int width, int height)
{
	switch_source(scene, LINEDISP_SOURCE_IMAGE);
	linedisp_row_clear(scene->row);
	scene->image.width = width;
	scene->image.height = height;
	return scene->image.pixels;
}

/* Takes one step at most, so that a slow wire delays the text but skips none of it. */
static u64 scroll(struct linedisp_scene *scene, u64 now)
{
	unsigned int ms;

	if (!scene->scroll_round || !scene->scroll_step_ms)
		return LINEDISP_NEVER;

	ms = max(scene->scroll_step_ms / scroll_pitch(scene), 1U);
	if (scene->scroll_since == LINEDISP_NEVER)
		scene->scroll_since = now;

	if (now - scene->scroll_since >= ms) {
		scene->scroll_since += ms;
		if (now - scene->scroll_since >= ms)
			scene->scroll_since = now;

		scene->scroll_step = (scene->scroll_step + 1) % scene->scroll_round;
		if (scene->scroll_step % scroll_pitch(scene) == 0)
			lay_out_row(scene);
	}
	return scene->scroll_since + ms;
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
	struct linedisp_pen pen = scene_pen(scene, shader);
	int x = (int)scene->indent - (int)scene->scroll_step;

	memset(scene->canvas.pixels, LINEDISP_OFF, scene->canvas.width * scene->canvas.height);

	switch (scene->source) {
	case LINEDISP_SOURCE_TEXT:
		linedisp_draw_text(&pen, scene_text(scene), x);
		if (scene->scroll_round)
			linedisp_draw_text(&pen, scene_text(scene), x + (int)scene->scroll_round);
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
	struct linedisp_mounting mounting = scene_mounting(scene);
	struct linedisp_shader shader = {
		.waves = scene->waves,
		.dimmable = scene->shape->dimmable,
		.hold = LINEDISP_FOREVER,
	};
	u64 next = scroll(scene, now);

	/* Waves start with their first use, and keep time from one message to the next. */
	if (!scene->styled)
		scene->style_epoch = now;
	shader.ms = now - scene->style_epoch;

	frame->indicators = 0;
	if (scene->shape->width) {
		struct linedisp_shader unseen = shader;

		light_row(scene, &unseen);
		draw_canvas(scene, &shader);
		linedisp_canvas_turn(frame->pixels, &scene->canvas, scene->rotate);
	} else {
		light_row(scene, &shader);
		linedisp_digits_frame(frame, &mounting, scene->lit);
	}

	scene->styled = shader.hold != LINEDISP_FOREVER;
	return scene->styled ? min(next, now + shader.hold) : next;
}
