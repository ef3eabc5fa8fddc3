// SPDX-License-Identifier: GPL-2.0-only
/* Where a scrolling line has got to. A step reads only what leaves the display. */
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "../text/layout.h"
#include "scroll.h"
#include "typeset.h"

/* Blank cells between the end of a line and its next start, at most. */
#define GAP_CELLS	3U

/* A step that is later than this was not dropped: the display was dark. */
#define PAUSE_MS	10000U

/* In steps. */
unsigned int linedisp_track_gap(const struct linedisp_track *track)
{
	const struct linedisp_pen *pen = track->pen;

	if (!pen)
		return min(track->grid->cells, GAP_CELLS);
	return min_t(int, pen->canvas->width, GAP_CELLS * linedisp_face_pitch(pen->face));
}

/* Reads a cell, and returns how many steps it takes to go by. */
static unsigned int pass_cell(const struct linedisp_track *track, struct linedisp_reader *reader)
{
	if (track->pen)
		return linedisp_pass_drawn_cell(track->pen, reader);

	linedisp_read_moving_cell(reader, track->grid);
	return 1;
}

static void step(struct linedisp_scroll *scroll, const struct linedisp_track *track,
		 unsigned int steps)
{
	scroll->offset += steps;
	for (;;) {
		struct linedisp_reader next = scroll->at.more ? scroll->at : *track->start;
		unsigned int width = scroll->at.more ? pass_cell(track, &next) :
						       linedisp_track_gap(track);

		if (scroll->offset < width)
			return;
		scroll->offset -= width;
		scroll->at = next;
	}
}

/* Forgets the place and the time. Seek before the next step. */
void linedisp_scroll_restart(struct linedisp_scroll *scroll)
{
	scroll->at = (struct linedisp_reader){};
	scroll->offset = 0;
	scroll->timed_at = LINEDISP_NEVER;
}

/* Goes on from the cell that holds the glyph at @index, after the line or its look changed. */
void linedisp_scroll_seek(struct linedisp_scroll *scroll, const struct linedisp_track *track,
			  unsigned int index)
{
	struct linedisp_reader next = *track->start;

	do {
		scroll->at = next;
		if (next.more)
			pass_cell(track, &next);
	} while (scroll->at.more && next.index <= index);

	step(scroll, track, 0);
}

void linedisp_scroll_set_speed(struct linedisp_scroll *scroll, unsigned int step_ms,
			       unsigned int pitch)
{
	scroll->retimed |= step_ms != scroll->step_ms || pitch != scroll->pitch;
	scroll->step_ms = step_ms;
	scroll->pitch = pitch;
	if (!step_ms)
		scroll->timed_at = LINEDISP_NEVER;
}

/* Takes all steps that are due, so that late frames cost no speed. Returns whether it took one. */
bool linedisp_scroll_advance(struct linedisp_scroll *scroll, const struct linedisp_track *track,
			     u64 now)
{
	unsigned int steps;
	u32 rest;

	if (scroll->timed_at == LINEDISP_NEVER)
		return false;

	scroll->owed += (now - scroll->timed_at) * scroll->pitch;
	if (scroll->retimed || scroll->owed > (u64)scroll->step_ms + PAUSE_MS * scroll->pitch)
		scroll->owed = min_t(u64, scroll->owed, scroll->step_ms);

	steps = div_u64_rem(scroll->owed, scroll->step_ms, &rest);
	scroll->owed = rest;
	scroll->timed_at = now;
	scroll->retimed = false;
	if (steps)
		step(scroll, track, steps);
	return steps;
}

/* When the next step is due. The first call after a restart starts the clock at @now. */
u64 linedisp_scroll_due(struct linedisp_scroll *scroll, u64 now)
{
	if (!scroll->step_ms)
		return LINEDISP_NEVER;

	if (scroll->timed_at == LINEDISP_NEVER) {
		scroll->timed_at = now;
		scroll->owed = 0;
		scroll->retimed = false;
	}
	if (scroll->owed >= scroll->step_ms)
		return scroll->timed_at;
	return scroll->timed_at + (u32)(scroll->step_ms - scroll->owed - 1) / scroll->pitch + 1;
}
