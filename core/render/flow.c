// SPDX-License-Identifier: GPL-2.0-only
/*
 * How a scene's message takes up the display: whole, scrolling, or cut off.
 * On a pixel board the row of cells only approximates the text, for `segments`
 * and for patches.
 */
#include <linux/minmax.h>

#include "../text/number.h"
#include "flow.h"
#include "scene_state.h"
#include "typeset.h"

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

	linedisp_reader_init(&scene->shown, (struct linedisp_text){ dashes, scene->grid.cells });
	scene->shown.next.ink = ink;
	scene->shown.ink = ink;
	outline = linedisp_outline(scene->shown);
	stand(scene, &outline);
}

/* Shows the start of a message that may not scroll, unless that would be another number. */
static void cut_off(struct linedisp_scene *scene, const struct linedisp_outline *outline)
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
}

static void scroll_row(struct linedisp_scene *scene, const struct linedisp_track *track)
{
	const struct linedisp_scroll *scroll = &scene->scroll;
	unsigned int place, gap = linedisp_track_gap(track);

	if (!scene->row_scrolls)
		return;

	linedisp_row_clear(scene->row, scene->grid.cells);
	place = linedisp_layout_moving(scene->row, &scene->grid, scroll->at, 0);
	place += (gap - (scroll->at.more ? 0 : scroll->offset)) / scroll->pitch;
	linedisp_layout_moving(scene->row, &scene->grid, scene->shown, place);
}

/* Lays the message out anew. If it scrolls, it goes on from the glyph at @index. */
void linedisp_flow_text(struct linedisp_scene *scene, unsigned int index)
{
	struct linedisp_scroll *scroll = &scene->scroll;
	struct linedisp_outline outline;
	struct linedisp_track track;
	struct linedisp_pen pen;

	linedisp_reader_init(&scene->shown, (struct linedisp_text){ scene->text, scene->text_len });
	outline = linedisp_outline(scene->shown);
	scene->scrolls = !stand(scene, &outline);

	/* Words that were stopped on their way stay where they are. */
	if (scene->scrolls && !scene->scroll_step_ms &&
	    (outline.kind == LINEDISP_NUMBER || (!index && !scroll->offset))) {
		scene->scrolls = false;
		cut_off(scene, &outline);
	}
	if (!scene->scrolls) {
		linedisp_scroll_restart(scroll);
		return;
	}

	pen = linedisp_scene_pen(scene, NULL);
	track = track_of(scene, &pen);
	linedisp_scroll_set_speed(scroll, scene->scroll_step_ms,
				  track.pen ? linedisp_face_pitch(&scene->face) : 1);
	linedisp_scroll_seek(scroll, &track, index);
	scroll_row(scene, &track);
}

void linedisp_flow_advance(struct linedisp_scene *scene, u64 now)
{
	struct linedisp_pen pen = linedisp_scene_pen(scene, NULL);
	struct linedisp_track track = track_of(scene, &pen);

	if (linedisp_scroll_advance(&scene->scroll, &track, now))
		scroll_row(scene, &track);
}

void linedisp_flow_draw(const struct linedisp_scene *scene, const struct linedisp_pen *pen)
{
	struct linedisp_track track = track_of(scene, pen);
	int x = scene->indent;

	if (scene->scrolls)
		x = linedisp_draw_text(pen, scene->scroll.at, -(int)scene->scroll.offset) +
		    (int)linedisp_track_gap(&track);
	linedisp_draw_text(pen, scene->shown, x);
}
