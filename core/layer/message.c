// SPDX-License-Identifier: GPL-2.0-only
/* A layer's line of text, and how it takes up the layer: whole, cut off, or scrolling. */
#include <linux/minmax.h>
#include <linux/string.h>

#include "message.h"

/* Blank cells between the end of a line and its next start, at most. */
#define GAP_CELLS	3

/* How many letters measure() remembers. */
#define KNOWN_WIDTHS	128

void linedisp_message_start_over(struct linedisp_message *message)
{
	if (message->form != LINEDISP_SCROLLING ||
	    message->scroll.stage != LINEDISP_SCROLL_UNMOVED) {
		message->unmoved_since = LINEDISP_NEVER;
		message->stuck = false;
	}

	message->form = LINEDISP_WHOLE;
	message->layout.run.start = 0;
	message->runs_again = false;
	message->scroll.rounds = 0;
	linedisp_scroll_restart(&message->scroll);
}

/* Draws @layout if there is a @pen. If there is a @cut, notes there what it does to numbers. */
static struct linedisp_extent set_part(const struct linedisp_message *message,
				       const struct linedisp_layout *layout,
				       const struct linedisp_face *face,
				       const struct linedisp_pen *pen, enum linedisp_cut *cut)
{
	struct linedisp_extent extent = linedisp_typeset(layout, face, pen);

	if (cut && !*cut && extent.start < extent.cut)
		*cut = linedisp_find_cut(linedisp_text_run(&message->text), extent.start,
					 extent.cut);
	return extent;
}

/* Likewise. One column of @face is @scale of the scroll's: 1, unless cells stand in for pixels. */
static void set_scrolling(const struct linedisp_message *message, const struct linedisp_face *face,
			  int scale, const struct linedisp_pen *pen, enum linedisp_cut *cut)
{
	const struct linedisp_scroll_path *path = &message->scroll.path;
	struct linedisp_layout layout = message->layout;
	int end = layout.x;

	if (linedisp_scroll_has_ended(&message->scroll))
		return;

	layout.stands = !path->step_ms || (message->scroll.at_pause && path->pause_ms);
	if (!linedisp_run_is_empty(&layout.run)) {
		if (face->kind == LINEDISP_DIGITS)
			layout.x = max(layout.x, 0) / scale;
		end = set_part(message, &layout, face, pen, cut).end * scale;
	}

	layout.run.start = 0;
	layout.x = (end + path->gap) / scale;
	if (path->mode == LINEDISP_SCROLL_LOOP && layout.x < face->columns)
		set_part(message, &layout, face, pen, cut);
}

static enum linedisp_cut find_cut(struct linedisp_message *message,
				  const struct linedisp_face *face)
{
	enum linedisp_cut cut = LINEDISP_CUTS_NOTHING;

	set_scrolling(message, face, 1, NULL, &cut);
	message->cuts_number = cut;
	return cut;
}

/* At the start of a round: if that cuts a number, a step of dashes comes first. */
void linedisp_message_lead_in(struct linedisp_message *message, const struct linedisp_face *face)
{
	if (message->form == LINEDISP_SCROLLING)
		message->scroll.leads_in = find_cut(message, face);
}

/* Shows the start of a line that may not scroll. Returns whether it has lost nothing but spaces. */
static bool cut_off(struct linedisp_message *message, const struct linedisp_face *face,
		    const struct linedisp_content *content)
{
	struct linedisp_layout *layout = &message->layout;
	enum linedisp_cut cut = LINEDISP_CUTS_NOTHING;
	unsigned int end;

	if (content->kind != LINEDISP_WORDS) {
		layout->run.start = content->start;
		layout->run.end = content->end;
	}

	layout->stands = true;
	end = set_part(message, layout, face, NULL, &cut).cut;
	message->cuts_number = cut;
	return end >= content->end;
}

/* Gives each glyph its width. Returns the line's length, and in *@x where glyph @index is. */
static int measure(struct linedisp_text *text, const struct linedisp_face *face,
		   unsigned int index, int *x)
{
	struct linedisp_run run = linedisp_text_run(text);
	struct linedisp_sized_cell sized;
	u32 known[KNOWN_WIDTHS] = {};
	int length = 0, width;

	for (*x = 0; !linedisp_run_is_empty(&run); length += width) {
		struct linedisp_glyph *glyph = &text->glyphs[run.start];
		u32 letter = 0;

		if (!linedisp_is_pattern(glyph) && run.start + 1 < run.end &&
		    (face->kind == LINEDISP_BITMAPS || linedisp_has_bare_cell(&run)))
			letter = glyph->value ? glyph->value : glyph->code;

		/* Most widths follow from the letter alone. An entry holds both. */
		if (letter && known[letter % KNOWN_WIDTHS] >> 8 == letter) {
			width = (u8)known[letter % KNOWN_WIDTHS];
			run.start++;
		} else {
			width = linedisp_next_cell(&sized, face, &run, LINEDISP_PROPORTIONAL, 0, 0);
			if (letter)
				known[letter % KNOWN_WIDTHS] = letter << 8 | width;
		}

		glyph->width = width;
		while (++glyph < &text->glyphs[run.start])
			glyph->width = 0;
		if (run.start <= index)
			*x = length + width;
	}
	return length;
}

/* Moves the layout's start to the cell that the scroll has at the left edge. */
static void follow_scroll(struct linedisp_message *message)
{
	int edge = linedisp_scroll_edge(&message->scroll), offset = message->offset;
	struct linedisp_run *run = &message->layout.run;

	while (run->start && offset > edge)
		offset -= run->glyphs[--run->start].width;
	while (run->start < run->end &&
	       (!run->glyphs[run->start].width || offset + run->glyphs[run->start].width <= edge))
		offset += run->glyphs[run->start++].width;

	message->offset = offset;
	message->layout.x = offset - edge;
}

/* The glyph at the left edge of @before stays where it is, as far as the settings allow. */
static void start_scrolling(struct linedisp_message *message, const struct linedisp_face *face,
			    const struct linedisp_scroll_path *settings,
			    const struct linedisp_layout *before)
{
	struct linedisp_scroll *scroll = &message->scroll;
	struct linedisp_scroll_path path = *settings;
	int x;

	path.pitch = linedisp_face_pitch(face);
	path.width = face->columns;
	path.gap = min_t(int, face->columns, GAP_CELLS * path.pitch);
	path.length = measure(&message->text, face, before->run.start, &x);
	linedisp_scroll_set_path(scroll, &path, x - before->x);

	message->layout.spacing = LINEDISP_PROPORTIONAL;
	message->offset = 0;
	follow_scroll(message);

	if (scroll->stage == LINEDISP_SCROLL_UNMOVED) {
		enum linedisp_cut cut = find_cut(message, face);

		scroll->leads_in = cut == LINEDISP_CUTS_LONE_NUMBER || (cut && message->stuck);
	} else if (scroll->at_pause || !path.step_ms) {
		find_cut(message, face);
	}
}

/* With scrolling off, words that were stopped on their way stay where they are. */
static bool stops_midway(const struct linedisp_scroll *scroll,
			 const struct linedisp_scroll_path *settings,
			 const struct linedisp_content *content)
{
	if (scroll->stage != LINEDISP_SCROLL_MOVING)
		return linedisp_scroll_has_ended(scroll) && settings->mode == LINEDISP_SCROLL_ONCE;
	return content->kind != LINEDISP_NUMBER && linedisp_scroll_edge(scroll);
}

static void lay_out(struct linedisp_message *message, const struct linedisp_format *format)
{
	struct linedisp_run run = linedisp_text_run(&message->text);
	struct linedisp_content content = linedisp_classify(run);
	struct linedisp_layout before = message->layout;
	struct linedisp_scroll *scroll = &message->scroll;
	bool whole;

	message->cuts_number = false;
	whole = linedisp_fit(&message->layout, format->face, run, &content, format->align);
	if (!whole && (format->scroll->step_ms || stops_midway(scroll, format->scroll, &content))) {
		message->form = LINEDISP_SCROLLING;
		start_scrolling(message, format->face, format->scroll, &before);
		return;
	}

	message->form = whole ? LINEDISP_WHOLE : LINEDISP_CUT;
	message->runs_again = false;
	linedisp_scroll_restart(scroll);
	if (whole || cut_off(message, format->face, &content))
		scroll->rounds = max(scroll->rounds, 1U);
}

/* The round that has just ended doesn't count if it missed a change. */
static void run_again_if_due(struct linedisp_message *message, const struct linedisp_format *format)
{
	if (message->runs_again && linedisp_scroll_has_ended(&message->scroll)) {
		linedisp_message_start_over(message);
		lay_out(message, format);
	}
}

void linedisp_message_lay_out(struct linedisp_message *message,
			      const struct linedisp_format *format)
{
	lay_out(message, format);
	run_again_if_due(message, format);
}

/* Takes a step if one is due. */
bool linedisp_message_step(struct linedisp_message *message, const struct linedisp_format *format)
{
	if (message->form != LINEDISP_SCROLLING || !linedisp_scroll_step(&message->scroll))
		return false;

	follow_scroll(message);
	message->cuts_number = false;
	if (message->scroll.at_pause && format->scroll->pause_ms)
		find_cut(message, format->face);
	run_again_if_due(message, format);
	return true;
}

/* When it next changes, now that it has been drawn. */
u64 linedisp_message_due(struct linedisp_message *message, u64 now)
{
	if (message->form != LINEDISP_SCROLLING)
		return LINEDISP_NEVER;

	if (message->scroll.stage == LINEDISP_SCROLL_UNMOVED) {
		message->unmoved_since = min(message->unmoved_since, now);
		message->stuck = now - message->unmoved_since >= message->scroll.path.step_ms;
	}
	return linedisp_scroll_due(&message->scroll, now, message->cuts_number);
}

bool linedisp_message_shows_dashes(const struct linedisp_message *message)
{
	return message->cuts_number &&
	       (message->form == LINEDISP_CUT || !message->scroll.path.step_ms ||
		linedisp_scroll_is_pausing(&message->scroll));
}

/* In the style and colour of the first glyph that they stand for. */
static void draw_dashes(const struct linedisp_message *message, const struct linedisp_face *face,
			enum linedisp_align align, const struct linedisp_pen *pen)
{
	unsigned int first = min(message->layout.run.start, message->text.count - 1);

	linedisp_draw_dashes(pen, face, message->text.glyphs[first].ink, align);
}

void linedisp_message_draw(const struct linedisp_message *message,
			   const struct linedisp_format *format, const struct linedisp_pen *pen)
{
	if (linedisp_message_shows_dashes(message))
		draw_dashes(message, format->face, format->align, pen);
	else if (message->form == LINEDISP_SCROLLING)
		set_scrolling(message, format->face, 1, pen, NULL);
	else
		linedisp_typeset(&message->layout, format->face, pen);
}

/* For a face of pixels. @digits has as many cells. */
static void set_as_cells(const struct linedisp_message *message,
			 const struct linedisp_format *format, const struct linedisp_face *digits,
			 const struct linedisp_pen *pen, enum linedisp_cut *cut)
{
	struct linedisp_run run = linedisp_text_run(&message->text);
	struct linedisp_content content = linedisp_classify(run);
	struct linedisp_layout layout = { message->layout.run, 0, digits->loosest };
	bool fits;

	fits = message->form != LINEDISP_CUT &&
	       linedisp_fit(&layout, digits, run, &content, format->align);
	if (message->form == LINEDISP_SCROLLING &&
	    (!fits || linedisp_scroll_has_ended(&message->scroll)))
		set_scrolling(message, digits, linedisp_face_pitch(format->face), pen, cut);
	else
		set_part(message, &layout, digits, pen, cut);
}

/*
 * Fills the blank @row with the cells that it shows, or on pixels with those nearest to that.
 * They are what `segments` reads, and what is kept around a write to single cells, which @stops it.
 */
void linedisp_message_to_cells(const struct linedisp_message *message,
			       const struct linedisp_format *format, bool stops,
			       struct linedisp_cell *row)
{
	enum linedisp_cut cut = LINEDISP_CUTS_NOTHING;
	struct linedisp_pen pen = { .row = row };
	struct linedisp_face digits;

	linedisp_digit_face(&digits, &format->face->grid);
	if (format->face->kind != LINEDISP_DIGITS)
		set_as_cells(message, format, &digits, &pen, stops ? &cut : NULL);
	else if (message->form == LINEDISP_SCROLLING)
		set_scrolling(message, &digits, 1, &pen, stops ? &cut : NULL);
	else
		linedisp_typeset(&message->layout, &digits, &pen);

	if (cut || linedisp_message_shows_dashes(message))
		draw_dashes(message, &digits, format->align, &pen);
}
