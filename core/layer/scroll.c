// SPDX-License-Identifier: GPL-2.0-only
/* How far a scrolling line has got at any time, and how often it has been seen whole. */
#include <linux/math64.h>
#include <linux/minmax.h>

#include "scroll.h"
#include "wave.h"

/* A step that is later than this was not dropped: an LED trigger kept the display dark. */
#define LATEST_MS	10000U

/* From showing one end to showing the other. A last point may need a step that no cell does. */
static int travel(const struct linedisp_course *course)
{
	return max(course->length - course->width, 1);
}

static int round_length(const struct linedisp_course *course)
{
	switch (course->mode) {
	case LINEDISP_SCROLL_LOOP:
		return course->length + course->gap;
	case LINEDISP_SCROLL_ONCE:
		return travel(course) + course->width;
	default:
		return travel(course);
	}
}

/* A loop counts after its gap: the end has had time to be read, and the start is not back yet. */
static int counts_at(const struct linedisp_course *course)
{
	return course->mode == LINEDISP_SCROLL_LOOP ? travel(course) + course->gap :
						      round_length(course);
}

static void start_round(struct linedisp_scroll *scroll, enum linedisp_direction heading)
{
	scroll->heading = heading;
	scroll->gone = 0;
	scroll->resting = true;
	scroll->will_count = true;
}

static void arrive(struct linedisp_scroll *scroll, int gone)
{
	const struct linedisp_course *course = &scroll->course;

	scroll->gone = gone;
	if (scroll->will_count && gone >= counts_at(course)) {
		scroll->will_count = false;
		scroll->rounds++;
	}
	if (gone < round_length(course))
		return;

	if (course->mode == LINEDISP_SCROLL_ONCE)
		scroll->stage = LINEDISP_SCROLL_ENDED;
	else
		start_round(scroll, scroll->heading ^ (course->mode == LINEDISP_SCROLL_BOUNCE));
}

static void stop_clock(struct linedisp_scroll *scroll)
{
	scroll->owed = 0;
	linedisp_scroll_hold(scroll);
}

/* Forgets the place and the time. Follow a course before the next step. */
void linedisp_scroll_restart(struct linedisp_scroll *scroll)
{
	scroll->stage = LINEDISP_SCROLL_UNMOVED;
	stop_clock(scroll);
}

/* A rightward loop has passed the line's start, and its end is coming in again. */
static bool has_wrapped(const struct linedisp_scroll *scroll)
{
	return scroll->course.mode == LINEDISP_SCROLL_LOOP &&
	       scroll->heading == LINEDISP_RIGHTWARDS && scroll->gone > travel(&scroll->course);
}

/* The step of the line that is at the display's left edge; negative if it starts further right. */
int linedisp_scroll_edge(const struct linedisp_scroll *scroll)
{
	const struct linedisp_course *course = &scroll->course;

	if (scroll->heading == LINEDISP_LEFTWARDS)
		return scroll->gone;
	return travel(course) - scroll->gone + (has_wrapped(scroll) ? round_length(course) : 0);
}

/* Goes on from @edge, without a jump where @course has such a place. */
static void carry_on(struct linedisp_scroll *scroll, const struct linedisp_course *course, int edge)
{
	bool keeps_heading = course->mode == LINEDISP_SCROLL_BOUNCE &&
			     course->direction == scroll->course.direction;
	bool turns = !keeps_heading && course->direction != scroll->heading;
	bool wraps = has_wrapped(scroll) || (turns && course->mode == LINEDISP_SCROLL_LOOP);
	int gone;

	scroll->course = *course;
	scroll->heading ^= turns;
	gone = scroll->heading == LINEDISP_LEFTWARDS ? edge : travel(course) - edge;
	if (gone < 0)
		gone = wraps ? max(gone + course->length + course->gap, 0) : 0;
	if (turns) {
		scroll->resting = false;
		scroll->will_count = !gone;
	}

	/* What is shown only once must not leave half read. */
	if (course->mode == LINEDISP_SCROLL_ONCE && !scroll->will_count)
		linedisp_scroll_restart(scroll);
	else
		arrive(scroll, gone);
}

/* After the line, its look or a setting changed. @edge is where it has got to, as measured anew. */
void linedisp_scroll_follow(struct linedisp_scroll *scroll, const struct linedisp_course *course,
			    int edge)
{
	const struct linedisp_course *old = &scroll->course;

	scroll->retimed |= course->step_ms != old->step_ms || course->pitch != old->pitch ||
			   course->pause_ms != old->pause_ms;
	if (!course->step_ms)
		stop_clock(scroll);

	if (scroll->stage == LINEDISP_SCROLL_MOVING)
		carry_on(scroll, course, edge);
	else if (linedisp_scroll_has_ended(scroll) && course->mode != LINEDISP_SCROLL_ONCE)
		linedisp_scroll_restart(scroll);

	scroll->course = *course;
	if (scroll->stage == LINEDISP_SCROLL_UNMOVED)
		start_round(scroll, course->direction);
	else if (linedisp_scroll_has_ended(scroll))
		scroll->gone = round_length(course);
}

/* The time until the next frame is drawn makes no steps; the time so far still counts. */
void linedisp_scroll_hold(struct linedisp_scroll *scroll)
{
	scroll->timed_at = LINEDISP_NEVER;
}

/* What the next step takes from scroll->owed. */
static u64 step_cost(const struct linedisp_scroll *scroll)
{
	const struct linedisp_course *course = &scroll->course;

	return course->step_ms + (scroll->resting ? (u64)course->pause_ms * course->pitch : 0);
}

/* Takes all steps that are due, so that late frames cost no speed. Returns whether it took one. */
bool linedisp_scroll_advance(struct linedisp_scroll *scroll, u64 now)
{
	unsigned int pitch = scroll->course.pitch;
	bool moved = false;

	if (scroll->timed_at == LINEDISP_NEVER)
		return false;

	scroll->owed += (now - scroll->timed_at) * pitch;
	if (scroll->retimed || scroll->owed > step_cost(scroll) + LATEST_MS * pitch)
		scroll->owed = min(scroll->owed, step_cost(scroll));
	scroll->timed_at = now;
	scroll->retimed = false;

	while (!linedisp_scroll_has_ended(scroll) && scroll->owed >= step_cost(scroll)) {
		scroll->owed -= step_cost(scroll);
		scroll->stage = LINEDISP_SCROLL_MOVING;
		scroll->resting = false;
		arrive(scroll, scroll->gone + 1);
		moved = true;
	}
	return moved;
}

/* When the next step is due. The first call after a restart or a hold starts the clock at @now. */
u64 linedisp_scroll_due(struct linedisp_scroll *scroll, u64 now)
{
	u64 cost = step_cost(scroll);

	if (!scroll->course.step_ms || linedisp_scroll_has_ended(scroll))
		return LINEDISP_NEVER;

	if (scroll->timed_at == LINEDISP_NEVER) {
		scroll->timed_at = now;
		scroll->owed = min(scroll->owed, cost);
		scroll->retimed = false;
	}
	if (scroll->owed >= cost)
		return scroll->timed_at;
	return scroll->timed_at + div_u64(cost - scroll->owed - 1, scroll->course.pitch) + 1;
}
