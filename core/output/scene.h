/* SPDX-License-Identifier: GPL-2.0-only */
/* What a display was told to show, and the frame that this makes at any time. */
#ifndef LINEDISP_SCENE_H
#define LINEDISP_SCENE_H

#include <linux/types.h>

#include "../text/writer.h"
#include "scene_state.h"

/* @pixels is room for two pictures of the shape's size, or NULL on a segment board. */
void linedisp_scene_init(struct linedisp_scene *scene, const struct linedisp_shape *shape,
			 u8 *pixels);
void linedisp_scene_arrange(struct linedisp_scene *scene);
int linedisp_scene_set_rotate(struct linedisp_scene *scene, unsigned int degrees);
unsigned int linedisp_scene_tallest_font(const struct linedisp_scene *scene);
int linedisp_scene_set_font(struct linedisp_scene *scene, const struct linedisp_font *font);
const char *linedisp_scene_font_name(const struct linedisp_scene *scene);

void linedisp_scene_apply(struct linedisp_scene *scene, const struct linedisp_draft *draft);
void linedisp_scene_patch(struct linedisp_scene *scene, const struct linedisp_patch *patch);
u8 *linedisp_scene_new_image(struct linedisp_scene *scene, int width, int height);

void linedisp_scene_advance(struct linedisp_scene *scene, u64 now);
u64 linedisp_scene_render(struct linedisp_scene *scene, u64 now, struct linedisp_frame *frame);

#endif
