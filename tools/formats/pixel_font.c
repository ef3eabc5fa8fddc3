// SPDX-License-Identifier: GPL-2.0-only
/* Outline fonts that are traced from pixels. They are readable only on their own grid. */
#include <limits.h>
#include <math.h>
#include <sys/param.h>

#include "font_fit.h"
#include "pixel_font.h"

#include FT_OUTLINE_H

/* The heights that are tried, in pixels. */
#define LEAST_ROWS	3
#define MOST_ROWS	32

/* A font without letters or digits is judged by its first glyphs. */
#define FIRST_GLYPHS	100

/* How far a corner may be from the grid, in pixels, and the share that must be so near. */
#define TOLERANCE	0.12
#define ON_GRID		0.9

/* The outlines of the font's ordinary glyphs, in its own units. */
struct survey {
	struct face *face;
	bool takes_all;
	FT_Pos bottom, top;
};

static const FT_Outline *outline_of(const struct survey *survey, size_t index, FT_BBox *box)
{
	struct face *face = survey->face;
	FT_Outline *outline = &face->ft->glyph->outline;
	uint32_t number = face->numbers[index];

	if (!(survey->takes_all ? index < FIRST_GLYPHS : glyph_is_essential(number)) ||
	    FT_Load_Char(face->ft, number, FT_LOAD_NO_SCALE) || !outline->n_points ||
	    FT_Outline_Check(outline))
		return NULL;
	FT_Outline_Get_CBox(outline, box);
	return outline;
}

static bool measure(struct survey *survey)
{
	FT_BBox box;

	survey->bottom = LONG_MAX;
	survey->top = LONG_MIN;
	for (size_t i = 0; i < survey->face->count; i++) {
		if (outline_of(survey, i, &box)) {
			survey->bottom = MIN(survey->bottom, box.yMin);
			survey->top = MAX(survey->top, box.yMax);
		}
	}
	return survey->top > survey->bottom;
}

static bool is_on_grid(double distance, double pixel)
{
	return fabs(remainder(distance / pixel, 1)) < TOLERANCE;
}

/* Tracers leave points in the middle of edges, which may be in the middle of a pixel too. */
static bool is_corner(const FT_Outline *outline, int index)
{
	const FT_Vector *point = outline->points + index, *before, *after;
	int contour = 0, first = 0, last;

	while ((last = outline->contours[contour++]) < index)
		first = last + 1;
	before = index == first ? outline->points + last : point - 1;
	after = index == last ? outline->points + first : point + 1;
	return !(before->x == point->x && point->x == after->x) &&
	       !(before->y == point->y && point->y == after->y);
}

/* Returns the fewest rows that put nearly all corners on a grid, or 0. */
static int count_rows(const struct survey *survey)
{
	int hits[MOST_ROWS + 1] = { }, corners = 0;
	FT_BBox box;

	for (size_t i = 0; i < survey->face->count; i++) {
		const FT_Outline *outline = outline_of(survey, i, &box);

		for (int j = 0; outline && j < outline->n_points; j++) {
			FT_Vector point = outline->points[j];

			if (!is_corner(outline, j))
				continue;
			corners++;
			for (int rows = LEAST_ROWS; rows <= MOST_ROWS; rows++) {
				double pixel = (double)(survey->top - survey->bottom) / rows;

				hits[rows] += is_on_grid(point.x - box.xMin, pixel) &&
					      is_on_grid(point.y - survey->bottom, pixel);
			}
		}
	}
	for (int rows = LEAST_ROWS; rows <= MOST_ROWS; rows++)
		if (hits[rows] > ON_GRID * corners)
			return rows;
	return 0;
}

/* FreeType's sizes are whole pixels to the em, which a font's grid need not be. */
static void set_scale(struct face *face, double pixel, FT_Pos bottom)
{
	FT_Fixed scale = lround(65536.0 * 64 / pixel);
	FT_Size_RequestRec request = { FT_SIZE_REQUEST_TYPE_SCALES, scale, scale };

	FT_Request_Size(face->ft, &request);
	face->flags = FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP;
	face->is_snapped = true;
	face->rise = lround(-64 * remainder(bottom / pixel, 1));
}

bool pixel_font_read(struct glyph_set *set, struct face *face, int rows)
{
	struct survey survey = { face };
	int own_rows;

	if (!measure(&survey)) {
		survey.takes_all = true;
		if (!measure(&survey))
			return false;
	}
	own_rows = count_rows(&survey);
	if (!own_rows)
		return false;

	set_scale(face, (double)(survey.top - survey.bottom) / own_rows, survey.bottom);
	face_take(face, set, INT_MAX);
	font_enlarge(set, rows);
	return true;
}
