// SPDX-License-Identifier: GPL-2.0-only
/* Where a line's glyphs go in a layer, on digits and on pixels alike. */
#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "layout.h"

/* Only the LEDs of digits make a mark depend on where it falls. */
static bool goes_by_place(const struct linedisp_face *face, enum linedisp_spacing spacing)
{
	return face->kind == LINEDISP_DIGITS && spacing != LINEDISP_PROPORTIONAL;
}

static void draw_cell(const struct linedisp_pen *pen, const struct linedisp_face *face,
		      const struct linedisp_sized_cell *sized, int x)
{
	if (face->kind != LINEDISP_DIGITS) {
		linedisp_paint_cell(pen, face, sized, x);
		return;
	}

	/* A colon that travels as a point lights the board's colon as it passes one. */
	pen->row[x] = sized->cell;
	if (sized->cell.point.code == ':' && !sized->cell.colon.code &&
	    face->grid.colons & BIT_ULL(x))
		swap(pen->row[x].point, pen->row[x].colon);
}

/*
 * Goes through @layout up to the layer's right edge, and draws it if there is a @pen.
 * A leading colon that falls on one of the board's follows a blank cell.
 */
struct linedisp_extent linedisp_typeset(const struct linedisp_layout *layout,
					const struct linedisp_face *face,
					const struct linedisp_pen *pen)
{
	struct linedisp_run run = layout->run;
	unsigned int colons = 0, start = run.start, cut = run.start;
	struct linedisp_sized_cell sized;
	int x = layout->x, first, width;

	if (linedisp_first_code(&run) == ':' && goes_by_place(face, layout->spacing) &&
	    face->grid.colons & BIT_ULL(x)) {
		sized.cell = (struct linedisp_cell){ .colon = linedisp_take_mark(&run) };
		if (pen)
			pen->row[x] = sized.cell;
		cut = run.start;
		colons++;
		x++;
	}

	for (first = x; !linedisp_run_is_empty(&run) && x < face->columns; x += width) {
		/* On digits, most cells need none of the rest. */
		if (face->kind == LINEDISP_DIGITS && linedisp_has_bare_cell(&run)) {
			if (pen)
				pen->row[x] = (struct linedisp_cell){ run.glyphs[run.start] };
			cut = ++run.start;
			width = 1;
			continue;
		}

		width = linedisp_next_cell(&sized, face, &run, layout->spacing, x, first);
		if (x < 0)
			start = run.start;
		if (x + sized.glyph_width <= face->columns)
			cut = run.start;
		if (pen && !(layout->stands && (x < 0 || cut != run.start) &&
			     isdigit(sized.cell.glyph.code)))
			draw_cell(pen, face, &sized, x);
		colons += !!sized.cell.colon.code;
	}
	return (struct linedisp_extent){
		x, start, cut, colons, linedisp_run_is_empty(&run) && x <= face->columns
	};
}

static enum linedisp_align resolve_align(const struct linedisp_run *run,
					 const struct linedisp_face *face,
					 enum linedisp_align align)
{
	u8 first = linedisp_first_code(run);

	if (align != LINEDISP_ALIGN_AUTO)
		return align;
	if (face->kind != LINEDISP_DIGITS && first && run->glyphs[run->start].ink.centered)
		return LINEDISP_ALIGN_CENTER;
	if (isdigit(first) || linedisp_is_sign(first) || linedisp_is_mark(first))
		return LINEDISP_ALIGN_RIGHT;
	return LINEDISP_ALIGN_LEFT;
}

/* How many of the @spare columns go to the left of the text. */
static int indent(enum linedisp_align resolved, int spare)
{
	switch (resolved) {
	case LINEDISP_ALIGN_RIGHT:
		return spare;
	case LINEDISP_ALIGN_CENTER:
		return spare / 2;
	default:
		return 0;
	}
}

/*
 * Tries each start until one doesn't fit, since no later one does then. The best lights the
 * most colons, if @align is left to us, and is then the nearest to where it should be.
 * Returns those colons, or -1 if none fits.
 */
static int choose_start(struct linedisp_layout *layout, const struct linedisp_face *face,
			enum linedisp_align align)
{
	enum linedisp_align resolved = resolve_align(&layout->run, face, align);
	struct linedisp_layout trial = *layout;
	int best_colons = -1, best_distance = 0;

	for (trial.x = 0; trial.x < face->columns; trial.x++) {
		struct linedisp_extent extent = linedisp_typeset(&trial, face, NULL);
		int colons = align == LINEDISP_ALIGN_AUTO ? extent.colons : 0;
		int spare = face->columns - (extent.end - trial.x);
		int distance = abs(trial.x - indent(resolved, spare));

		if (!extent.fits)
			break;
		if (resolved == LINEDISP_ALIGN_RIGHT)
			distance = face->columns - trial.x;
		if (colons > best_colons || (colons == best_colons && distance < best_distance)) {
			*layout = trial;
			best_colons = colons;
			best_distance = distance;
		}
		if (!distance && align != LINEDISP_ALIGN_AUTO)
			break;
	}
	return best_colons;
}

/* The columns that @layout leaves free from the left edge on; negative if it doesn't fit. */
static int spare_columns(const struct linedisp_layout *layout, const struct linedisp_face *face,
			 bool has_marks)
{
	struct linedisp_extent extent;

	/* Digits and bars have no gaps: each glyph is one column. */
	if (!face->gap && !has_marks)
		return face->columns - (int)(layout->run.end - layout->run.start);

	extent = linedisp_typeset(layout, face, NULL);
	return extent.fits ? face->columns - extent.end : -1;
}

/* Like choose_start(), where the start makes no difference to what fits. */
static int align_start(struct linedisp_layout *layout, const struct linedisp_face *face,
		       bool has_marks, enum linedisp_align align)
{
	int spare = spare_columns(layout, face, has_marks);

	if (spare < 0)
		return -1;

	layout->x = indent(resolve_align(&layout->run, face, align), spare);
	return 0;
}

/*
 * Gives @layout's run a place and the loosest spacing in which it fits. Returns how many
 * of the board's colons it was placed to light, or -1 if it doesn't fit.
 */
static int place(struct linedisp_layout *layout, const struct linedisp_face *face,
		 bool has_marks, enum linedisp_align align)
{
	layout->x = 0;
	for (layout->spacing = face->loosest; layout->spacing <= face->tightest;
	     layout->spacing++) {
		int colons = has_marks && goes_by_place(face, layout->spacing) ?
			     choose_start(layout, face, align) :
			     align_start(layout, face, has_marks, align);

		if (colons >= 0)
			return colons;
	}
	return -1;
}

/* @run without @count of the spaces around @content, from the right first. */
static struct linedisp_run drop_spaces(struct linedisp_run run,
				       const struct linedisp_content *content, unsigned int count)
{
	unsigned int right = min(count, run.end - content->end);

	return (struct linedisp_run){ run.glyphs, run.start + count - right, run.end - right };
}

/*
 * Lays out all of @run, which holds @content. A number or a value gives up as few of its
 * spaces as let it fit, and let its colons be colons. If nothing does, returns false,
 * and @layout is @run from the left edge on.
 */
bool linedisp_fit(struct linedisp_layout *layout, const struct linedisp_face *face,
		  struct linedisp_run run, const struct linedisp_content *content,
		  enum linedisp_align align)
{
	unsigned int least = 0, most = 0;
	int colons = 0;

	layout->stands = false;
	if (content->kind != LINEDISP_WORDS)
		most = run.end - run.start - (content->end - content->start);
	if (most && content->colons) {
		layout->run = drop_spaces(run, content, most);
		colons = max(place(layout, face, content->marks, align), 0);
	}

	/* What fits also fits with a space less, so a binary search finds the fewest. */
	while (least < most) {
		unsigned int middle = (least + most) / 2;

		/* With no colons to light, the leftmost start tells whether it fits. */
		layout->run = drop_spaces(run, content, middle);
		if (place(layout, face, content->marks,
			  colons ? align : LINEDISP_ALIGN_LEFT) >= colons)
			most = middle;
		else
			least = middle + 1;
	}

	layout->run = drop_spaces(run, content, least);
	if (place(layout, face, content->marks, align) >= colons)
		return true;

	*layout = (struct linedisp_layout){ run, 0, face->loosest };
	return false;
}

/* Whether a layer full of digits has room for @mark after the one at @place. */
bool linedisp_mark_fits(const struct linedisp_face *face, unsigned int place, char mark)
{
	struct linedisp_glyph glyphs[LINEDISP_MAX_CELLS + 1];
	struct linedisp_layout layout = { { glyphs, 0, face->grid.cells + 1 }, 0, face->tightest };
	unsigned int i;

	if (face->kind == LINEDISP_DIGITS)
		return (mark == '.' ? face->grid.points : face->grid.colons) & BIT_ULL(place);

	for (i = 0; i < layout.run.end; i++)
		glyphs[i] = (struct linedisp_glyph){ i == place + 1 ? mark : '8' };
	return linedisp_typeset(&layout, face, NULL).fits;
}

/* Draws a whole row of cells if there is a @pen. Its extent's @cut is the place of a cell. */
static struct linedisp_extent set_row(const struct linedisp_pen *pen,
				      const struct linedisp_face *face,
				      const struct linedisp_cell *row,
				      enum linedisp_spacing spacing)
{
	struct linedisp_extent extent = {};
	struct linedisp_sized_cell sized = {};
	unsigned int i;
	int x = 0;

	for (i = 0; i < face->grid.cells; i++) {
		x += sized.advance;
		sized.cell = row[i];
		linedisp_size_cell(&sized, face, spacing);
		if (pen)
			linedisp_paint_cell(pen, face, &sized, x);
		extent.cut += x + sized.glyph_width <= face->columns;
	}
	extent.fits = x + sized.width <= face->columns;
	return extent;
}

/*
 * A row never scrolls, so its marks get columns of their own only while those can be spared.
 * Of its @written cells, wide letters or a smaller layer may push some out. If that cuts a
 * number, it draws nothing and returns false.
 */
bool linedisp_draw_row(const struct linedisp_pen *pen, const struct linedisp_face *face,
		       const struct linedisp_cell *row, unsigned int written)
{
	enum linedisp_spacing spacing = LINEDISP_FIXED;
	struct linedisp_extent extent = set_row(NULL, face, row, spacing);

	if (!extent.fits) {
		spacing = LINEDISP_TIGHT;
		extent = set_row(NULL, face, row, spacing);
	}
	if (extent.cut < written && isdigit(row[extent.cut].glyph.code) &&
	    (extent.cut < face->grid.cells || isdigit(row[extent.cut - 1].glyph.code)))
		return false;

	set_row(pen, face, row, spacing);
	return true;
}

/* In every cell, in place of a number that would be cut. */
void linedisp_draw_dashes(const struct linedisp_pen *pen, const struct linedisp_face *face,
			  struct linedisp_ink ink, enum linedisp_align align)
{
	struct linedisp_glyph dashes[LINEDISP_MAX_CELLS];
	struct linedisp_run run = { dashes };
	struct linedisp_content content;
	struct linedisp_layout layout;

	while (run.end < face->grid.cells)
		dashes[run.end++] = (struct linedisp_glyph){ '-', .ink = ink };
	content = linedisp_classify(run);
	linedisp_fit(&layout, face, run, &content, align);
	linedisp_typeset(&layout, face, pen);
}
