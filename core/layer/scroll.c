// SPDX-License-Identifier: GPL-2.0-only
/* How far a scrolling line has got at any time, and how often it has been seen whole. */
#include <linux/math64.h>
#include <linux/minmax.h>

#include "scroll.h"
#include "wave.h"

/* A step that is later than this was not dropped: an LED trigger kept the display dark. */
#define LATEST_MS	10000U

/* From showing one end to showing the other. A last point may need a step that no cell does. */
static int overhang(const struct linedisp_scroll_path *path)
{
	return max(path->length - path->width, 1);
}

static int round_length(const struct linedisp_scroll_path *path)
{
	switch (path->mode) {
	case LINEDISP_SCROLL_LOOP:
		return path->length + path->gap;
	case LINEDISP_SCROLL_ONCE:
		return overhang(path) + path->width;
	default:
		return overhang(path);
	}
}

/* A loop counts after its gap: the end has had time to be read, and the start is not back yet. */
static int counts_at(const struct linedisp_scroll_path *path)
{
	return path->mode == LINEDISP_SCROLL_LOOP ? overhang(path) + path->gap :
						    round_length(path);
}

static void start_round(struct linedisp_scroll *scroll, enum linedisp_direction direction)
{
	scroll->direction = direction;
	scroll->pos = 0;
	scroll->at_pause = true;
	scroll->leads_in = false;
	scroll->will_count = true;
}

static void move_to(struct linedisp_scroll *scroll, int pos)
{
	const struct linedisp_scroll_path *path = &scroll->path;

	scroll->pos = pos;
	if (scroll->will_count && pos >= counts_at(path)) {
		scroll->will_count = false;
		scroll->rounds++;
	}
	if (pos < round_length(path))
		return;

	if (path->mode == LINEDISP_SCROLL_ONCE)
		scroll->stage = LINEDISP_SCROLL_ENDED;
	else
		start_round(scroll, scroll->direction ^ (path->mode == LINEDISP_SCROLL_BOUNCE));
}

static void stop_clock(struct linedisp_scroll *scroll)
{
	scroll->elapsed = 0;
	linedisp_scroll_hold(scroll);
}

/* Forgets the place and the time. Set a path before the next step. */
void linedisp_scroll_restart(struct linedisp_scroll *scroll)
{
	scroll->stage = LINEDISP_SCROLL_UNMOVED;
	stop_clock(scroll);
}

/* A rightward loop has passed the line's start, and its end is coming in again. */
static bool has_wrapped(const struct linedisp_scroll *scroll)
{
	return scroll->path.mode == LINEDISP_SCROLL_LOOP &&
	       scroll->direction == LINEDISP_RIGHTWARDS && scroll->pos > overhang(&scroll->path);
}

/* The column of the line that is at the layer's left edge; negative if it starts further right. */
int linedisp_scroll_edge(const struct linedisp_scroll *scroll)
{
	const struct linedisp_scroll_path *path = &scroll->path;

	if (scroll->direction == LINEDISP_LEFTWARDS)
		return scroll->pos;
	return overhang(path) - scroll->pos + (has_wrapped(scroll) ? round_length(path) : 0);
}

/* Goes on from @edge, without a jump where @path has such a place. */
static void carry_on(struct linedisp_scroll *scroll, const struct linedisp_scroll_path *path,
		     int edge)
{
	bool keeps_direction = path->mode == LINEDISP_SCROLL_BOUNCE &&
			       path->direction == scroll->path.direction;
	bool turns = !keeps_direction && path->direction != scroll->direction;
	bool wraps = has_wrapped(scroll) || (turns && path->mode == LINEDISP_SCROLL_LOOP);
	int pos;

	scroll->path = *path;
	scroll->direction ^= turns;
	pos = scroll->direction == LINEDISP_LEFTWARDS ? edge : overhang(path) - edge;
	if (scroll->at_pause && !turns)
		pos = 0;
	else if (pos < 0)
		pos = wraps ? max(pos + path->length + path->gap, 0) : 0;
	if (turns) {
		scroll->at_pause = false;
		scroll->will_count = !pos;
	}

	/* What is shown only once must not leave half read. */
	if (path->mode == LINEDISP_SCROLL_ONCE && !scroll->will_count)
		linedisp_scroll_restart(scroll);
	else
		move_to(scroll, pos);
}

/* After the line, its look or a setting changed. @edge is where it has got to, as measured anew. */
void linedisp_scroll_set_path(struct linedisp_scroll *scroll,
			      const struct linedisp_scroll_path *path, int edge)
{
	const struct linedisp_scroll_path *old = &scroll->path;

	scroll->speed_changed |= path->step_ms != old->step_ms || path->pitch != old->pitch ||
				 path->pause_ms != old->pause_ms;
	if (!path->step_ms)
		stop_clock(scroll);

	if (scroll->stage == LINEDISP_SCROLL_MOVING)
		carry_on(scroll, path, edge);
	else if (linedisp_scroll_has_ended(scroll) && path->mode != LINEDISP_SCROLL_ONCE)
		linedisp_scroll_restart(scroll);

	scroll->path = *path;
	if (scroll->stage == LINEDISP_SCROLL_UNMOVED)
		start_round(scroll, path->direction);
	else if (linedisp_scroll_has_ended(scroll))
		scroll->pos = round_length(path);
}

/* The time until the next frame is drawn makes no steps; the time so far still counts. */
void linedisp_scroll_hold(struct linedisp_scroll *scroll)
{
	scroll->timed_at = LINEDISP_NEVER;
}

/* What the pause before the next step takes from scroll->elapsed. */
static u64 pause_cost(const struct linedisp_scroll *scroll)
{
	const struct linedisp_scroll_path *path = &scroll->path;

	if (!scroll->at_pause)
		return 0;
	return (u64)max(path->pause_ms, scroll->leads_in ? path->step_ms : 0) * path->pitch;
}

static u64 step_cost(const struct linedisp_scroll *scroll)
{
	return pause_cost(scroll) + scroll->path.step_ms;
}

bool linedisp_scroll_is_pausing(const struct linedisp_scroll *scroll)
{
	return scroll->elapsed < pause_cost(scroll);
}

/* Counts the time up to @now. Take all steps that are then due, so late frames cost no speed. */
void linedisp_scroll_tick(struct linedisp_scroll *scroll, u64 now)
{
	unsigned int pitch = scroll->path.pitch;

	if (scroll->timed_at == LINEDISP_NEVER)
		return;

	scroll->elapsed += (now - scroll->timed_at) * pitch;
	if (scroll->speed_changed || scroll->elapsed > step_cost(scroll) + LATEST_MS * pitch)
		scroll->elapsed = min(scroll->elapsed, step_cost(scroll));
	scroll->timed_at = now;
	scroll->speed_changed = false;
}

/* Takes a step if one is due. */
bool linedisp_scroll_step(struct linedisp_scroll *scroll)
{
	u64 cost = step_cost(scroll);

	if (scroll->elapsed < cost || scroll->timed_at == LINEDISP_NEVER ||
	    linedisp_scroll_has_ended(scroll))
		return false;

	scroll->elapsed -= cost;
	scroll->stage = LINEDISP_SCROLL_MOVING;
	scroll->at_pause = false;
	move_to(scroll, scroll->pos + 1);
	return true;
}

/*
 * When the next step is due, or the end of a pause that @pause_shows. The first
 * call after a restart or a hold starts the clock at @now.
 */
u64 linedisp_scroll_due(struct linedisp_scroll *scroll, u64 now, bool pause_shows)
{
	u64 cost = step_cost(scroll);

	if (!scroll->path.step_ms || linedisp_scroll_has_ended(scroll))
		return LINEDISP_NEVER;

	if (scroll->timed_at == LINEDISP_NEVER) {
		scroll->timed_at = now;
		scroll->elapsed = min(scroll->elapsed, cost);
		scroll->speed_changed = false;
	}
	if (pause_shows && linedisp_scroll_is_pausing(scroll))
		cost = pause_cost(scroll);
	if (scroll->elapsed >= cost)
		return scroll->timed_at;
	return scroll->timed_at + div_u64(cost - scroll->elapsed - 1, scroll->path.pitch) + 1;
}
