/* SPDX-License-Identifier: GPL-2.0-only */
/* How a scene's message takes up the display: whole, scrolling, or cut off. */
#ifndef LINEDISP_FLOW_H
#define LINEDISP_FLOW_H

#include <linux/types.h>

#include "../layer/pen.h"

struct linedisp_scene;

struct linedisp_pen linedisp_scene_pen(struct linedisp_scene *scene,
				       struct linedisp_shader *shader);
void linedisp_flow_text(struct linedisp_scene *scene, unsigned int index);
void linedisp_flow_advance(struct linedisp_scene *scene, u64 now);
void linedisp_flow_draw(const struct linedisp_scene *scene, const struct linedisp_pen *pen);

#endif
