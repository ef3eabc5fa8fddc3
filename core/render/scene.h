/* SPDX-License-Identifier: GPL-2.0-only */
/* What a display was told to show, and the frame that this makes at any time. */
#ifndef LINEDISP_SCENE_H
#define LINEDISP_SCENE_H

#include <linux/types.h>

#include "../frame.h"
#include "../text/layout.h"
#include "../text/lines.h"
#include "canvas.h"
#include "digits.h"
#include "pen.h"
#include "scroll.h"
#include "wave.h"

enum linedisp_source {
	LINEDISP_SOURCE_TEXT,
	LINEDISP_SOURCE_CELLS,
	LINEDISP_SOURCE_IMAGE,
};

struct linedisp_scene {
	const struct linedisp_shape *shape;

	/* Settings. Call linedisp_scene_arrange() after a change. */
	unsigned int align;
	unsigned int rotate;
	unsigned int color;
	unsigned int scroll_step_ms;
	const struct linedisp_font *font;
	u8 digit_order[LINEDISP_MAX_CELLS];
	struct linedisp_map map;
	struct linedisp_wave waves[LINEDISP_NUM_STYLES];

	/* Contents. Whatever the source, @text is what a read gives. */
	enum linedisp_source source;
	u8 text[LINEDISP_MAX_LINE];
	size_t text_len;
	struct linedisp_cell row[LINEDISP_MAX_CELLS];
	struct linedisp_canvas image;

	/* What follows from those. @shown is the part of @text that is drawn, or dashes. */
	struct linedisp_grid grid;
	struct linedisp_face face;
	enum linedisp_spacing spacing;
	unsigned int indent;
	struct linedisp_reader shown;
	bool scrolls;
	bool row_scrolls;

	/* Motion, as of the time @moved_at. */
	u64 moved_at;
	struct linedisp_scroll scroll;
	bool styled;
	u64 style_epoch;

	/* The last frame, as the reader sees it. */
	struct linedisp_lit_cell lit[LINEDISP_MAX_CELLS];
	struct linedisp_canvas canvas;
};

/* @pixels is room for two pictures of the shape's size, or NULL on a segment board. */
void linedisp_scene_init(struct linedisp_scene *scene, const struct linedisp_shape *shape,
			 u8 *pixels);
void linedisp_scene_arrange(struct linedisp_scene *scene);
int linedisp_scene_set_rotate(struct linedisp_scene *scene, unsigned int degrees);
int linedisp_scene_set_font(struct linedisp_scene *scene, const char *name);
const char *linedisp_scene_font_name(const struct linedisp_scene *scene);

void linedisp_scene_apply(struct linedisp_scene *scene, const struct linedisp_draft *draft);
void linedisp_scene_patch(struct linedisp_scene *scene, const struct linedisp_patch *patch);
u8 *linedisp_scene_new_image(struct linedisp_scene *scene, int width, int height);

void linedisp_scene_advance(struct linedisp_scene *scene, u64 now);
u64 linedisp_scene_render(struct linedisp_scene *scene, u64 now, struct linedisp_frame *frame);

#endif
