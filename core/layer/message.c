// SPDX-License-Identifier: GPL-2.0-only
/* A layer's line of text, and how it takes up the layer: whole, cut off, or scrolling. */
#include <linux/minmax.h>
#include <linux/string.h>

#include "message.h"

/* Blank cells between the end of a line and its next start, at most. */
#define GAP_CELLS	3

static void start_over(struct linedisp_message *message)
{
	message->form = LINEDISP_WHOLE;
	message->layout.run.start = 0;
	message->scroll.rounds = 0;
	linedisp_scroll_restart(&message->scroll);
}

void linedisp_message_clear(struct linedisp_message *message)
{
	linedisp_text_clear(&message->text);
	start_over(message);
}

/* Whether @text can take the place of the scrolling line, and if so from which glyph. */
static bool carries_on(const struct linedisp_message *message, const struct linedisp_text *text,
		       unsigned int *index)
{
	const struct linedisp_scroll *scroll = &message->scroll;

	*index = message->layout.run.start;
	return message->form == LINEDISP_SCROLLING && scroll->path.step_ms &&
	       !linedisp_scroll_has_ended(scroll) &&
	       linedisp_only_numbers_differ(linedisp_text_run(&message->text),
					    linedisp_text_run(text), index,
					    scroll->direction == LINEDISP_RIGHTWARDS);
}

/* Returns 0, and then the message must be laid out; or -ENOMEM, with nothing changed. */
int linedisp_message_set(struct linedisp_message *message, const struct linedisp_text *text)
{
	unsigned int index;
	bool same_line = carries_on(message, text, &index);
	int ret;

	ret = linedisp_text_copy(&message->text, text);
	if (ret)
		return ret;

	if (same_line)
		message->layout.run.start = index;
	else
		start_over(message);
	return 0;
}

static void show_dashes(struct linedisp_message *message, const struct linedisp_face *face,
			enum linedisp_align align)
{
	const struct linedisp_run *number = &message->layout.run;
	struct linedisp_glyph dash = { '-', .ink = number->glyphs[number->start].ink };
	struct linedisp_run run = { message->dashes };
	struct linedisp_content content;

	while (run.end < face->grid.cells)
		message->dashes[run.end++] = dash;
	content = linedisp_classify(run);
	linedisp_fit(&message->layout, face, run, &content, align);
}

/*
 * Shows the start of a line that may not scroll, unless that would be another
 * number. Returns whether it has lost nothing but spaces.
 */
static bool cut_off(struct linedisp_message *message, const struct linedisp_face *face,
		    const struct linedisp_content *content, enum linedisp_align align)
{
	struct linedisp_run *run = &message->layout.run;
	struct linedisp_content word;
	unsigned int cut;

	if (content->kind != LINEDISP_WORDS) {
		run->start = content->start;
		run->end = content->end;
	}

	cut = linedisp_typeset(&message->layout, face, NULL).cut;
	word = linedisp_word_across(*run, cut);
	if (word.kind == LINEDISP_NUMBER && cut < word.whole_end)
		show_dashes(message, face, align);
	else if (word.kind != LINEDISP_WORDS)
		run->end = cut; /* Part of a digit can pass for another. */
	return cut >= content->end;
}

/* Gives each glyph its width. Returns the line's length, and in *@x where glyph @index is. */
static int measure(struct linedisp_text *text, const struct linedisp_face *face,
		   unsigned int index, int *x)
{
	struct linedisp_run run = linedisp_text_run(text);
	u8 known[LINEDISP_CHAR_UNKNOWN + 1] = {};
	struct linedisp_sized_cell sized;
	int length = 0, width;

	for (*x = 0; !linedisp_run_is_empty(&run); length += width) {
		struct linedisp_glyph *glyph = &text->glyphs[run.start];
		bool by_code = !linedisp_is_pattern(glyph) && !glyph->value &&
			       run.start + 1 < run.end &&
			       (face->font || linedisp_has_bare_cell(&run));

		/* Most widths follow from the code alone, and are only looked up once. */
		width = by_code ? known[glyph->code] : 0;
		if (width)
			run.start++;
		else
			width = linedisp_next_cell(&sized, face, &run, LINEDISP_PROPORTIONAL, 0, 0);
		if (by_code)
			known[glyph->code] = width;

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
	struct linedisp_scroll_path path = *settings;
	int x;

	path.pitch = linedisp_face_pitch(face);
	path.width = face->columns;
	path.gap = min_t(int, face->columns, GAP_CELLS * path.pitch);
	path.length = measure(&message->text, face, before->run.start, &x);
	linedisp_scroll_set_path(&message->scroll, &path, x - before->x);

	message->layout.spacing = LINEDISP_PROPORTIONAL;
	message->offset = 0;
	follow_scroll(message);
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

/* After a change of the text, the face or a setting. */
void linedisp_message_lay_out(struct linedisp_message *message, const struct linedisp_face *face,
			      enum linedisp_align align,
			      const struct linedisp_scroll_path *settings)
{
	struct linedisp_run run = linedisp_text_run(&message->text);
	struct linedisp_content content = linedisp_classify(run);
	struct linedisp_layout before = message->layout;
	struct linedisp_scroll *scroll = &message->scroll;
	bool whole;

	whole = linedisp_fit(&message->layout, face, run, &content, align);
	if (!whole && (settings->step_ms || stops_midway(scroll, settings, &content))) {
		message->form = LINEDISP_SCROLLING;
		start_scrolling(message, face, settings, &before);
		return;
	}

	message->form = whole ? LINEDISP_WHOLE : LINEDISP_CUT;
	linedisp_scroll_restart(scroll);
	if (whole || cut_off(message, face, &content, align))
		scroll->rounds = max(scroll->rounds, 1U);
}

void linedisp_message_advance(struct linedisp_message *message, u64 now)
{
	if (message->form == LINEDISP_SCROLLING && linedisp_scroll_advance(&message->scroll, now))
		follow_scroll(message);
}

/* One column of @face is @scale of the scroll's, which is 1 unless cells stand in for pixels. */
static void draw_scrolling(const struct linedisp_message *message, const struct linedisp_face *face,
			   const struct linedisp_pen *pen, int scale)
{
	const struct linedisp_scroll_path *path = &message->scroll.path;
	struct linedisp_layout layout = message->layout;
	int end = layout.x;

	if (linedisp_scroll_has_ended(&message->scroll))
		return;

	if (!linedisp_run_is_empty(&layout.run)) {
		if (face->kind == LINEDISP_DIGITS)
			layout.x = max(layout.x, 0) / scale;
		end = linedisp_typeset(&layout, face, pen).end * scale;
	}

	layout.run.start = 0;
	layout.x = (end + path->gap) / scale;
	if (path->mode == LINEDISP_SCROLL_LOOP && layout.x < face->columns)
		linedisp_typeset(&layout, face, pen);
}

void linedisp_message_draw(const struct linedisp_message *message,
			   const struct linedisp_face *face, const struct linedisp_pen *pen)
{
	if (message->form == LINEDISP_SCROLLING)
		draw_scrolling(message, face, pen, 1);
	else
		linedisp_typeset(&message->layout, face, pen);
}

/*
 * Fills the blank @row with the cells that are nearest to what a @face of pixels shows.
 * They are what `segments` reads, and what is kept around a write to single cells.
 */
void linedisp_message_to_cells(const struct linedisp_message *message,
			       const struct linedisp_face *face, enum linedisp_align align,
			       struct linedisp_cell *row)
{
	struct linedisp_run run = linedisp_text_run(&message->text);
	struct linedisp_content content = linedisp_classify(run);
	struct linedisp_pen pen = { .row = row };
	struct linedisp_layout layout;
	struct linedisp_face digits;
	bool fits;

	linedisp_digit_face(&digits, &face->grid);
	if (message->form == LINEDISP_CUT) {
		layout = (struct linedisp_layout){ message->layout.run, 0, digits.loosest };
		if (layout.run.glyphs != message->dashes)
			layout.run.end = content.kind == LINEDISP_WORDS ? run.end : content.end;
		linedisp_typeset(&layout, &digits, &pen);
		return;
	}

	fits = linedisp_fit(&layout, &digits, run, &content, align);
	if (message->form == LINEDISP_SCROLLING &&
	    (!fits || linedisp_scroll_has_ended(&message->scroll)))
		draw_scrolling(message, &digits, &pen, linedisp_face_pitch(face));
	else
		linedisp_typeset(&layout, &digits, &pen);
}
