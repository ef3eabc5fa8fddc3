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

/**
 * struct linedisp_scroll_settings - the attributes scroll_*
 * @mode: an enum linedisp_scroll_mode: what happens at the line's end
 * @direction: an enum linedisp_direction: where it heads first
 * @step_ms: the time for each character; 0 stands still
 * @pause_ms: the further time before a round's first step
 */
struct linedisp_scroll_settings {
	unsigned int mode;
	unsigned int direction;
	unsigned int step_ms;
	unsigned int pause_ms;
};

/**
 * struct linedisp_scroll_path - the way that a line takes. A step is one column.
 * @mode: as in the settings
 * @direction: likewise
 * @step_ms: likewise
 * @pause_ms: likewise
 * @pitch: the columns of a character
 * @length: those of the line
 * @width: those of the layer
 * @gap: from the line's end to its next start, in a loop
 */
struct linedisp_scroll_path {
	enum linedisp_scroll_mode mode;
	enum linedisp_direction direction;
	unsigned int step_ms;
	unsigned int pause_ms;
	unsigned int pitch;
	int length;
	int width;
	int gap;
};

enum linedisp_stage {
	LINEDISP_SCROLL_UNMOVED,
	LINEDISP_SCROLL_MOVING,
	LINEDISP_SCROLL_ENDED,
};

/**
 * struct linedisp_scroll - a line on its path. Each way of a bounce is a round.
 * @path: that path
 * @stage: whether it has taken its first step, and its last
 * @direction: that of this round
 * @pos: the steps since the place where a round with that direction starts
 * @at_pause: the next step is this round's first
 * @will_count: this round began at its start, and has not been counted yet
 * @rounds: how often the line has been seen whole; its owner resets this
 * @timed_at: when it last moved on, or LINEDISP_NEVER until it has been drawn
 * @elapsed: the time from before that which has made no step yet, times the pitch
 * @speed_changed: the speed or the pause has changed since then
 */
struct linedisp_scroll {
	struct linedisp_scroll_path path;
	enum linedisp_stage stage;
	enum linedisp_direction direction;
	int pos;
	bool at_pause;
	bool will_count;
	unsigned int rounds;
	u64 timed_at;
	u64 elapsed;
	bool speed_changed;
};

void linedisp_scroll_restart(struct linedisp_scroll *scroll);
void linedisp_scroll_set_path(struct linedisp_scroll *scroll,
			      const struct linedisp_scroll_path *path, int edge);
int linedisp_scroll_edge(const struct linedisp_scroll *scroll);

void linedisp_scroll_hold(struct linedisp_scroll *scroll);
bool linedisp_scroll_advance(struct linedisp_scroll *scroll, u64 now);
u64 linedisp_scroll_due(struct linedisp_scroll *scroll, u64 now);

static inline bool linedisp_scroll_has_ended(const struct linedisp_scroll *scroll)
{
	return scroll->stage == LINEDISP_SCROLL_ENDED;
}

#endif
