// SPDX-License-Identifier: GPL-2.0-only
/* A picture on a terminal, for linedisp show and the demo. */
#include <string.h>
#include <sys/param.h>

#include "../lib/util.h"
#include "draw.h"
#include "faces.h"

#define MARGIN 2

/* A picture is a row of items, digits or pixel columns, which is cut into bands that fit. */
struct drawing {
	const struct terminal *terminal;
	const struct picture *picture;
	const struct face *face;	/* NULL for pixels */
	bool dots;			/* two rows of the picture to a row of characters */
	int items, rows;
};

static const struct glyph *stroke(char letter)
{
	static const struct glyph across = { "━", "─", "-" };
	static const struct glyph upright = { "┃", "│", "|" };
	static const struct glyph falling = { "╲", "╲", "\\" };
	static const struct glyph rising = { "╱", "╱", "/" };
	static const struct glyph dot = { "●", "○", "o" };

	if (strchr("adgG", letter))
		return &across;
	if (strchr("bcefil", letter))
		return &upright;
	if (strchr("hm", letter))
		return &falling;
	return strchr("jk", letter) ? &rising : &dot;
}

static bool digit_has_part(const struct digit *digit, enum face_part part)
{
	if (part == FACE_LEFT_DOTS)
		return digit->has[UPPER_LEFT_DOT] || digit->has[LOWER_LEFT_DOT];
	return part == FACE_DIGIT || digit->has[COLON] == (part == FACE_COLON_GAP);
}

static struct led digit_led(const struct digit *digit, char letter)
{
	int led = face_led(letter);

	return led < 0 ? (struct led){ } : (struct led){ digit->has[led], RED, digit->light[led] };
}

static void draw_digit_row(struct pen *pen, const struct face *face, const struct digit *digit,
			   int row)
{
	for (enum face_part part = 0; part <= FACE_COLON_GAP; part++) {
		int width;
		const char *upper = face_row(face, face->dots ? 2 * row : row, part, &width);
		const char *lower = face->dots ? face_row(face, 2 * row + 1, part, &width) : NULL;

		for (int x = 0; x < width && digit_has_part(digit, part); x++) {
			struct led led = digit_led(digit, upper[x]);

			if (lower)
				pen_dots(pen, led, digit_led(digit, lower[x]));
			else
				pen_glyph(pen, stroke(upper[x]), " ", led);
		}
	}
}

static struct led pixel_led(const struct picture *picture, int x, int y)
{
	int value;

	if (y >= picture->height)
		return (struct led){ };

	value = picture->pixels[y * picture->width + x];
	if (!picture->has_levels)
		return (struct led){ true, value & ORANGE, picture->light };
	/* Rounding up keeps the faintest pixel lit. */
	return (struct led){ true, RED,
			     howmany(picture->light * value * value, FULL_LEVEL * FULL_LEVEL) };
}

/* Without colour, the shape tells the colours or the levels apart. */
static const struct glyph *pixel_glyph(const struct drawing *drawing, int value)
{
	static const struct glyph colours[] = {
		[RED] = { "●", "○", "#" },
		[GREEN] = { "◆", "◇", "%" },
		[ORANGE] = { "■", "□", "@" },
	};
	static const struct glyph levels[] = {
		{ "◔", "◔", "-" }, { "◑", "◑", "+" },
		{ "◕", "◕", "*" }, { "●", "●", "#" },
	};

	if (drawing->terminal->palette)
		return &colours[RED];
	if (drawing->picture->has_levels)
		return &levels[value * ARRAY_SIZE(levels) / (FULL_LEVEL + 1)];
	return &colours[value & ORANGE];
}

static struct led point_led(const struct picture *picture, int x, int y)
{
	return (struct led){ y == picture->point_row && y < picture->height,
			     picture->gaps[x] == LIT_POINT ? RED : OFF, picture->light };
}

static void draw_dot(struct pen *pen, const struct glyph *glyph, struct led led)
{
	pen_glyph(pen, glyph, pen->terminal->unicode ? "·" : ".", led);
	pen_spaces(pen, 1);
}

static void draw_pixel(struct pen *pen, const struct drawing *drawing, int x, int row)
{
	const struct picture *picture = drawing->picture;
	int y = drawing->dots ? 2 * row : row;

	if (drawing->dots) {
		if (picture->gaps[x])
			pen_dots(pen, point_led(picture, x, y), point_led(picture, x, y + 1));
		pen_dots(pen, pixel_led(picture, x, y), pixel_led(picture, x, y + 1));
		return;
	}
	if (picture->gaps[x])
		draw_dot(pen, pixel_glyph(drawing, RED), point_led(picture, x, y));
	draw_dot(pen, pixel_glyph(drawing, picture->pixels[y * picture->width + x]),
		 pixel_led(picture, x, y));
}

static int item_width(const struct drawing *drawing, int item)
{
	int total = 0, width;

	if (!drawing->face)
		return (1 + !!drawing->picture->gaps[item]) * (drawing->dots ? 1 : 2);
	for (enum face_part part = 0; part <= FACE_COLON_GAP; part++) {
		face_row(drawing->face, 0, part, &width);
		if (digit_has_part(&drawing->picture->digits[item], part))
			total += width;
	}
	return total;
}

/* Returns the item after the band that starts at @first, and the band's width. */
static int band_end(const struct drawing *drawing, int first, int *width)
{
	int end = first + 1;

	*width = MARGIN + item_width(drawing, first);
	while (end < drawing->items &&
	       *width + item_width(drawing, end) <= drawing->terminal->columns)
		*width += item_width(drawing, end++);
	return end;
}

static bool fits(const struct drawing *drawing)
{
	int width;

	return band_end(drawing, 0, &width) == drawing->items &&
	       drawing->rows <= drawing->terminal->rows;
}

static void choose_face(struct drawing *drawing)
{
	drawing->items = drawing->picture->num_digits;
	for (const struct face *face = faces; face->art; face++) {
		if (face->segments != drawing->picture->segments ||
		    (face->dots && !drawing->terminal->unicode))
			continue;
		drawing->face = face;
		drawing->dots = face->dots;
		drawing->rows = face->dots ? face->height / 2 : face->height;
		if (fits(drawing))
			return;
	}
}

static void choose_pixel_size(struct drawing *drawing)
{
	drawing->items = drawing->picture->width;
	drawing->rows = drawing->picture->height;
	if (fits(drawing) || !drawing->terminal->unicode)
		return;
	drawing->dots = true;
	drawing->rows = (drawing->rows + 1) / 2;
}

static void draw_blank_row(const struct terminal *terminal, int width)
{
	struct pen pen = pen_start_row(terminal);

	pen_spaces(&pen, width);
	pen_end_row(&pen);
}

static void draw_row(const struct drawing *drawing, int first, int end, int row, int left,
		     int right)
{
	struct pen pen = pen_start_row(drawing->terminal);

	pen_spaces(&pen, MARGIN + left);
	for (int item = first; item < end; item++) {
		if (drawing->face)
			draw_digit_row(&pen, drawing->face, &drawing->picture->digits[item], row);
		else
			draw_pixel(&pen, drawing, item, row);
	}
	pen_spaces(&pen, right);
	pen_end_row(&pen);
}

int draw_picture(const struct terminal *terminal, const struct picture *picture)
{
	struct drawing drawing = { terminal, picture };
	int rows = 0, width;
	bool framed;

	if (picture->num_digits)
		choose_face(&drawing);
	else
		choose_pixel_size(&drawing);
	framed = terminal->palette && drawing.rows + 2 <= terminal->rows;

	for (int first = 0, end; first < drawing.items; first = end) {
		/* Digits end in a gap of their own; pixels need one to match the left margin. */
		int left = 0, right = drawing.face ? 0 : MARGIN - !drawing.dots;

		end = band_end(&drawing, first, &width);
		if (width + right > terminal->columns) {
			right = 0;
		} else if (terminal->centred) {
			left = (terminal->columns - width - right) / 2;
			right = terminal->columns - width - left;
		}
		width += left + right;
		if (framed || first) {
			draw_blank_row(terminal, width);
			rows++;
		}
		for (int row = 0; row < drawing.rows; row++, rows++)
			draw_row(&drawing, first, end, row, left, right);
	}
	if (framed)
		draw_blank_row(terminal, width);
	return rows + framed;
}
