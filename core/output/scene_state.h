/* SPDX-License-Identifier: GPL-2.0-only */
/* What a scene keeps: a display's settings and contents, and what follows from them. */
#ifndef LINEDISP_SCENE_STATE_H
#define LINEDISP_SCENE_STATE_H

#include <linux/types.h>

#include "../frame.h"
#include "../layer/canvas.h"
#include "../layer/digits.h"
#include "../layer/pen.h"
#include "../layer/ruler.h"
#include "../layer/scroll.h"
#include "../layer/wave.h"
#include "../text/layout.h"
#include "../text/line.h"
#include "digit_map.h"
#include "mounting.h"

enum linedisp_source {
	LINEDISP_SOURCE_TEXT,
	LINEDISP_SOURCE_CELLS,
	LINEDISP_SOURCE_IMAGE,
};

struct linedisp_scene {
	const struct linedisp_shape *shape;

	/* Settings. Call linedisp_scene_arrange() after a change. */
	unsigned int align;
	struct linedisp_mounting mounting;
	unsigned int color;
	unsigned int scroll_step_ms;
	unsigned int scroll_pause_ms;
	unsigned int scroll_mode;
	unsigned int scroll_direction;
	const struct linedisp_font *font;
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
	struct linedisp_seating seating;
	struct linedisp_face face;
	enum linedisp_spacing spacing;
	unsigned int indent;
	struct linedisp_reader shown;
	bool scrolls;
	bool row_scrolls;

	/* Motion, as of the time @moved_at. */
	u64 moved_at;
	struct linedisp_scroll scroll;
	struct linedisp_ruler ruler;
	bool styled;
	u64 style_epoch;

	/* The last frame, as the reader sees it. */
	struct linedisp_lit_cell lit[LINEDISP_MAX_CELLS];
	struct linedisp_canvas canvas;
};

#endif
