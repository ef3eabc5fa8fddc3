/* SPDX-License-Identifier: GPL-2.0-only */
/* How far a scrolling line has got at any time, and how often it has been seen whole. */
#ifndef LINEDISP_SCROLL_H
#define LINEDISP_SCROLL_H

#include <linux/types.h>

enum linedisp_scroll_mode {
	LINEDISP_SCROLL_LOOP,
	LINEDISP_SCROLL_ONCE,
	LINEDISP_SCROLL_BOUNCE,
};

enum linedisp_direction {
	LINEDISP_LEFTWARDS,
	LINEDISP_RIGHTWARDS,
};

/* The way that a line takes, a column a step. Users set the first four; the rest is measured. */
struct linedisp_scroll_path {
	unsigned int mode;
	unsigned int direction;	/* where it heads first */
	unsigned int step_ms;	/* the time for each character; 0 stands still */
	unsigned int pause_ms;	/* the further time before a round's first step */
	unsigned int pitch;	/* the columns of a character */
	int length;		/* of the line */
	int width;		/* of the layer */
	int gap;		/* from the line's end to its next start, in a loop */
};

enum linedisp_stage {
	LINEDISP_SCROLL_UNMOVED,
	LINEDISP_SCROLL_MOVING,
	LINEDISP_SCROLL_ENDED,
};

/* A line on its path. Each way of a bounce is a round. */
struct linedisp_scroll {
	struct linedisp_scroll_path path;
	enum linedisp_stage stage;
	enum linedisp_direction direction;	/* of this round */
	int pos;				/* the steps since the start of such a round */
	bool at_pause;				/* the next step is this round's first */
	bool leads_in;				/* and the pause before it lasts a step or more */
	bool will_count;			/* it began at its start, and is not counted yet */
	unsigned int rounds;			/* seen whole so far; the owner resets this */

	u64 timed_at;		/* when it last moved on; LINEDISP_NEVER until it is drawn */
	u64 elapsed;		/* the time until then that has made no step, times the pitch */
	bool speed_changed;	/* or the pause has, since then */
};

void linedisp_scroll_restart(struct linedisp_scroll *scroll);
void linedisp_scroll_set_path(struct linedisp_scroll *scroll,
			      const struct linedisp_scroll_path *path, int edge);
int linedisp_scroll_edge(const struct linedisp_scroll *scroll);

void linedisp_scroll_hold(struct linedisp_scroll *scroll);
void linedisp_scroll_tick(struct linedisp_scroll *scroll, u64 now);
bool linedisp_scroll_step(struct linedisp_scroll *scroll);
bool linedisp_scroll_is_pausing(const struct linedisp_scroll *scroll);
u64 linedisp_scroll_due(struct linedisp_scroll *scroll, u64 now, bool pause_shows);

static inline bool linedisp_scroll_has_ended(const struct linedisp_scroll *scroll)
{
	return scroll->stage == LINEDISP_SCROLL_ENDED;
}

#endif
