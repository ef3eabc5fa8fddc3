// SPDX-License-Identifier: GPL-2.0-only
/*
 * How a new line takes over from the one that a layer shows. One that differs only in
 * its numbers keeps the scroll's place, once none of those numbers is passing. A line
 * that comes in several writes is compared, each time, with what it first replaced.
 */
#include <linux/minmax.h>
#include <linux/string.h>

#include "handover.h"
#include "wave.h"

/* A text that is out of use keeps this much room, so that a stream of lines never allocates. */
#define SPARE_ROOM	256

static void drop(struct linedisp_text *text)
{
	if (text->room > SPARE_ROOM)
		linedisp_text_free(text);
	linedisp_text_clear(text);
}

static bool is_moving(const struct linedisp_message *message)
{
	return message->form == LINEDISP_SCROLLING && message->scroll.path.step_ms &&
	       !linedisp_scroll_has_ended(&message->scroll);
}

/* Whether an outdated glyph is in the columns from @left up to @right. */
static bool shows_outdated(const struct linedisp_message *message, int left, int right)
{
	const struct linedisp_scroll_path *path = &message->scroll.path;
	struct linedisp_run run = message->layout.run;
	int x = message->layout.x;

	while (x < right) {
		if (linedisp_run_is_empty(&run)) {
			if (path->mode != LINEDISP_SCROLL_LOOP)
				break;
			run.start = 0;
			x += path->gap;
			continue;
		}
		x += run.glyphs[run.start].width;
		if (run.glyphs[run.start++].outdated && x > left)
			return true;
	}
	return false;
}

static bool fits(const struct linedisp_text *text, const struct linedisp_format *format)
{
	struct linedisp_run run = linedisp_text_run(text);
	struct linedisp_content content = linedisp_classify(run);
	struct linedisp_layout layout;

	return linedisp_fit(&layout, format->face, run, &content, format->align);
}

static bool must_wait(const struct linedisp_text *text, const struct linedisp_message *message,
		      const struct linedisp_format *format)
{
	const struct linedisp_scroll *scroll = &message->scroll;

	if (scroll->stage == LINEDISP_SCROLL_UNMOVED && scroll->timed_at == LINEDISP_NEVER)
		return false; /* Nobody has seen it yet. */
	return !linedisp_message_shows_dashes(message) &&
	       shows_outdated(message, 0, scroll->path.width) && !fits(text, format);
}

/* Whether @text can take the place of the scrolling one, and if so with what @change. */
static bool carries_on(const struct linedisp_text *text, struct linedisp_message *message,
		       struct linedisp_change *change)
{
	change->index = message->layout.run.start;
	return is_moving(message) &&
	       linedisp_only_numbers_differ(&message->text, linedisp_text_run(text), change);
}

static bool has_passed(const struct linedisp_message *message, const struct linedisp_change *change)
{
	if (!change->end || message->scroll.stage != LINEDISP_SCROLL_MOVING)
		return false;
	if (message->scroll.direction == LINEDISP_LEFTWARDS)
		return change->start < message->layout.run.start;
	return change->end > message->layout.run.start + 1;
}

/* Makes @text the message's, and leaves the old one in its place unless that is covered. */
static void take(struct linedisp_handover *handover, struct linedisp_message *message,
		 struct linedisp_text *text, const struct linedisp_change *change)
{
	if (handover->unfinished && is_moving(message)) {
		struct linedisp_text spare = handover->covered.text;

		handover->covered = *message;
		message->text = spare;
	}
	swap(message->text, *text);

	if (!change) {
		linedisp_message_start_over(message);
		return;
	}
	message->runs_again |= message->scroll.path.mode == LINEDISP_SCROLL_ONCE &&
			       has_passed(message, change);
	message->layout.run.start = change->index;
}

static void take_late(struct linedisp_handover *handover, struct linedisp_message *message)
{
	struct linedisp_text *text = &handover->waiting;
	struct linedisp_change change;

	take(handover, message, text, carries_on(text, message, &change) ? &change : NULL);
	drop(text);
}

/* Forgets every line but the one that is shown. */
void linedisp_handover_cancel(struct linedisp_handover *handover)
{
	drop(&handover->waiting);
	drop(&handover->covered.text);
	handover->unfinished = NULL;
}

void linedisp_handover_free(struct linedisp_handover *handover)
{
	linedisp_text_free(&handover->waiting);
	linedisp_text_free(&handover->covered.text);
}

/* Before the layer changes its look: the newest line becomes the message, yet to be laid out. */
void linedisp_handover_finish(struct linedisp_handover *handover, struct linedisp_message *message)
{
	if (handover->waiting.count)
		take_late(handover, message);
	drop(&handover->covered.text);
}

/* Takes back the part of a line that is shown, so that its next draft finds what the first did. */
static void uncover(struct linedisp_handover *handover, struct linedisp_message *message)
{
	if (handover->covered.text.count) {
		swap(*message, handover->covered);
	} else if (!handover->waiting.count) {
		linedisp_message_start_over(message);
		linedisp_text_clear(&message->text);
	}
}

static bool has_same_bytes(const struct linedisp_text *a, const struct linedisp_text *b)
{
	return a->len == b->len && !memcmp(a->bytes, b->bytes, a->len);
}

/* Takes @draft's text with its memory, and may leave other memory there. */
void linedisp_handover_offer(struct linedisp_handover *handover, struct linedisp_message *message,
			     const struct linedisp_format *format, struct linedisp_draft *draft)
{
	struct linedisp_change change;
	bool carried;

	if (draft->amends && handover->unfinished == draft)
		uncover(handover, message);
	linedisp_handover_cancel(handover);
	if (draft->unfinished)
		handover->unfinished = draft;

	/* The same again changes nothing, unless it has run off. */
	if (has_same_bytes(&message->text, &draft->text) && message->text.len &&
	    !linedisp_scroll_has_ended(&message->scroll) &&
	    !(draft->unfinished && is_moving(message)))
		return;

	carried = carries_on(&draft->text, message, &change);
	if (carried && change.end && must_wait(&draft->text, message, format)) {
		swap(handover->waiting, draft->text);
		return;
	}

	take(handover, message, &draft->text, carried ? &change : NULL);
	linedisp_message_lay_out(message, format);
}

/* After a step. The column that has just come in has not been seen yet, and so may change. */
static void take_if_passed(struct linedisp_handover *handover, struct linedisp_message *message,
			   const struct linedisp_format *format)
{
	const struct linedisp_scroll *scroll = &message->scroll;
	int left = scroll->direction == LINEDISP_RIGHTWARDS;
	bool passing = scroll->stage == LINEDISP_SCROLL_MOVING &&
		       shows_outdated(message, left, left + scroll->path.width - 1);

	/* A number that never leaves, as in a bounce, changes where a round starts. */
	if (passing && !scroll->at_pause)
		return;

	take_late(handover, message);
	linedisp_message_lay_out(message, format);
	if (passing)
		linedisp_message_lead_in(message, format->face);
}

void linedisp_handover_advance(struct linedisp_handover *handover, struct linedisp_message *message,
			       const struct linedisp_format *format, u64 now)
{
	struct linedisp_message *covered = &handover->covered;

	if (message->form == LINEDISP_SCROLLING) {
		linedisp_scroll_tick(&message->scroll, now);
		while (linedisp_message_step(message, format)) {
			if (handover->waiting.count)
				take_if_passed(handover, message, format);
		}
	}

	if (covered->text.count) {
		linedisp_scroll_tick(&covered->scroll, now);
		while (linedisp_message_step(covered, format))
			;
		linedisp_message_due(covered, now);
	}
}
