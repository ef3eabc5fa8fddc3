// SPDX-License-Identifier: GPL-2.0-only
/*
 * How a scene's message takes up the display: whole, scrolling, or cut off.
 * On a pixel board the row of cells only approximates the text, for `segments`
 * and for patches.
 */
#include <linux/minmax.h>

#include "../layer/typeset.h"
#include "../text/number.h"
#include "flow.h"
#include "scene_state.h"

/* Blank cells between the end of a line and its next start, at most. */
#define GAP_CELLS	3

static const u8 dashes[] = { [0 ... LINEDISP_MAX_CELLS - 1] = '-' };

struct linedisp_pen linedisp_scene_pen(struct linedisp_scene *scene, struct linedisp_shader *shader)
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

static struct linedisp_track track_of(const struct linedisp_scene *scene,
				      const struct linedisp_pen *pen)
{
	return (struct linedisp_track){
		&scene->shown, &scene->grid, scene->shape->width ? pen : NULL
	};
}

/* Returns false if scene->shown doesn't fit. */
static bool stand(struct linedisp_scene *scene, const struct linedisp_outline *outline)
{
	struct linedisp_pen pen;
	int spare;

	scene->row_scrolls = !linedisp_layout_still(scene->row, &scene->grid, scene->shown, outline,
						    scene->align);
	if (!scene->shape->width)
		return !scene->row_scrolls;

	if (scene->row_scrolls)
		linedisp_layout_cut(scene->row, &scene->grid, scene->shown);

	pen = linedisp_scene_pen(scene, NULL);
	spare = linedisp_fit_text(&pen, &scene->shown, outline);
	scene->spacing = pen.spacing;
	scene->indent = linedisp_indent(&scene->shown, scene->align, max(spare, 0));
	return spare >= 0;
}

static void show_dashes(struct linedisp_scene *scene)
{
	struct linedisp_ink ink = scene->shown.next.ink;
	struct linedisp_outline outline;

	linedisp_reader_init(&scene->shown, (struct linedisp_text){ dashes, scene->grid.cells },
			     NULL);
	scene->shown.next.ink = ink;
	scene->shown.ink = ink;
	outline = linedisp_outline(scene->shown);
	stand(scene, &outline);
}

/*
 * Shows the start of a message that may not scroll, unless that would be another
 * number. Returns whether it has lost nothing but spaces.
 */
static bool cut_off(struct linedisp_scene *scene, const struct linedisp_outline *outline)
{
	struct linedisp_pen pen = linedisp_scene_pen(scene, NULL);
	struct linedisp_outline word;
	unsigned int cut;

	if (outline->kind != LINEDISP_WORDS)
		scene->shown = linedisp_excerpt(scene->shown, outline->start, outline->end);

	scene->indent = 0;
	cut = linedisp_layout_cut(scene->row, &scene->grid, scene->shown);
	if (scene->shape->width)
		cut = linedisp_cut_text(&pen, scene->shown);

	word = linedisp_word_across(scene->shown, cut);
	if (word.kind == LINEDISP_NUMBER && cut < word.whole_end)
		show_dashes(scene);
	else if (word.kind != LINEDISP_WORDS)
		scene->shown.end = cut; /* Part of a digit can pass for another. */
	return cut >= outline->end;
}

static struct linedisp_course course_of(const struct linedisp_scene *scene)
{
	int pitch = scene->shape->width ? linedisp_face_pitch(&scene->face) : 1;
	int width = scene->shape->width ? scene->canvas.width : scene->grid.cells;

	return (struct linedisp_course){
		.mode = scene->scroll_mode,
		.direction = scene->scroll_direction,
		.step_ms = scene->scroll_step_ms,
		.pause_ms = scene->scroll_pause_ms,
		.pitch = pitch,
		.length = scene->ruler.length,
		.width = width,
		.gap = min(width, GAP_CELLS * pitch),
	};
}

/* The steps from the display's left edge to the cell that the ruler has found. */
static int lead(const struct linedisp_scene *scene)
{
	return scene->ruler.at_step - linedisp_scroll_edge(&scene->scroll);
}

static void scroll_row(struct linedisp_scene *scene)
{
	const struct linedisp_course *course = &scene->scroll.course;
	unsigned int place = max(lead(scene), 0) / course->pitch;

	linedisp_row_clear(scene->row, scene->grid.cells);
	if (linedisp_scroll_has_ended(&scene->scroll))
		return;

	place = linedisp_layout_moving(scene->row, &scene->grid, scene->ruler.at, place);
	if (course->mode != LINEDISP_SCROLL_LOOP)
		return;

	place += (course->gap + (scene->ruler.at.more ? 0 : lead(scene))) / course->pitch;
	linedisp_layout_moving(scene->row, &scene->grid, scene->shown, place);
}

static void show_step(struct linedisp_scene *scene, const struct linedisp_track *track)
{
	linedisp_ruler_find(&scene->ruler, track, linedisp_scroll_edge(&scene->scroll));
	if (scene->row_scrolls || linedisp_scroll_has_ended(&scene->scroll))
		scroll_row(scene);
}

/* With scrolling off, words that were stopped on their way stay where they are. */
static bool stops_midway(const struct linedisp_scene *scene, const struct linedisp_outline *outline)
{
	const struct linedisp_scroll *scroll = &scene->scroll;

	if (scroll->stage != LINEDISP_SCROLL_MOVING)
		return linedisp_scroll_has_ended(scroll) &&
		       scene->scroll_mode == LINEDISP_SCROLL_ONCE;
	return outline->kind != LINEDISP_NUMBER && linedisp_scroll_edge(scroll);
}

static void scroll_from(struct linedisp_scene *scene, unsigned int index)
{
	struct linedisp_pen pen = linedisp_scene_pen(scene, NULL);
	struct linedisp_track track = track_of(scene, &pen);
	struct linedisp_course course;
	int edge = -lead(scene);

	edge += linedisp_ruler_measure(&scene->ruler, &track, index);
	course = course_of(scene);
	linedisp_scroll_follow(&scene->scroll, &course, edge);
	show_step(scene, &track);
}

/* Lays the message out anew. If it scrolls, it goes on from the glyph at @index. */
void linedisp_flow_text(struct linedisp_scene *scene, unsigned int index)
{
	struct linedisp_outline outline;
	bool whole;

	linedisp_reader_init(&scene->shown, (struct linedisp_text){ scene->text, scene->text_len },
			     &scene->grid.alphabet);
	outline = linedisp_outline(scene->shown);
	whole = stand(scene, &outline);

	scene->scrolls = !whole && (scene->scroll_step_ms || stops_midway(scene, &outline));
	if (scene->scrolls) {
		scroll_from(scene, index);
		return;
	}

	linedisp_scroll_restart(&scene->scroll);
	if (whole || cut_off(scene, &outline))
		scene->scroll.rounds = max(scene->scroll.rounds, 1U);
}

void linedisp_flow_advance(struct linedisp_scene *scene, u64 now)
{
	struct linedisp_pen pen = linedisp_scene_pen(scene, NULL);
	struct linedisp_track track = track_of(scene, &pen);

	if (linedisp_scroll_advance(&scene->scroll, now))
		show_step(scene, &track);
}

void linedisp_flow_draw(const struct linedisp_scene *scene, const struct linedisp_pen *pen)
{
	int x;

	if (!scene->scrolls) {
		linedisp_draw_text(pen, scene->shown, scene->indent);
		return;
	}

	x = linedisp_draw_text(pen, scene->ruler.at, lead(scene));
	if (scene->scroll.course.mode == LINEDISP_SCROLL_LOOP)
		linedisp_draw_text(pen, scene->shown, x + scene->scroll.course.gap);
}
