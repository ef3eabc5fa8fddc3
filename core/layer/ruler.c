// SPDX-License-Identifier: GPL-2.0-only
/* Finding the cell at any step of a scrolling line, at a cost that its length doesn't change. */
#include "../text/layout.h"
#include "ruler.h"
#include "typeset.h"

/* Reads a cell, and returns how many steps it takes to go by. */
static int pass_cell(const struct linedisp_track *track, struct linedisp_reader *reader)
{
	if (track->pen)
		return linedisp_pass_drawn_cell(track->pen, reader);

	linedisp_read_moving_cell(reader, track->grid);
	return 1;
}

/* Returns the step of the cell that holds the glyph at @index; the length if there is none. */
int linedisp_ruler_measure(struct linedisp_ruler *ruler, const struct linedisp_track *track,
			   unsigned int index)
{
	struct linedisp_reader reader = *track->start;
	int step = 0, found = 0;

	ruler->count = 0;
	do {
		size_t read = track->start->rest.len - reader.rest.len;

		if (read >= ruler->count * LINEDISP_BYTES_PER_TICK)
			ruler->ticks[ruler->count++] =
				(struct linedisp_tick){ linedisp_bookmark(&reader), step };
		step += pass_cell(track, &reader);
		if (reader.index <= index)
			found = step;
	} while (reader.more);

	ruler->length = step;
	ruler->at = *track->start;
	ruler->at_step = 0;
	return found;
}

/* The last tick up to @step, or else the first. */
static const struct linedisp_tick *tick_before(const struct linedisp_ruler *ruler, int step)
{
	unsigned int low = 0, high = ruler->count;

	while (high - low > 1) {
		unsigned int middle = (low + high) / 2;

		if (ruler->ticks[middle].step <= step)
			low = middle;
		else
			high = middle;
	}
	return &ruler->ticks[low];
}

/* Moves ruler->at to the cell that @step is in. Before the line that is its first. */
void linedisp_ruler_find(struct linedisp_ruler *ruler, const struct linedisp_track *track,
			 int step)
{
	const struct linedisp_tick *tick = tick_before(ruler, step);

	if (step < ruler->at_step || tick->step > ruler->at_step) {
		ruler->at = linedisp_reader_at(track->start, &tick->cell);
		ruler->at_step = tick->step;
	}

	while (ruler->at.more) {
		struct linedisp_reader next = ruler->at;
		int next_step = ruler->at_step + pass_cell(track, &next);

		if (step < next_step)
			return;
		ruler->at = next;
		ruler->at_step = next_step;
	}
}
