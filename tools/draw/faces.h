/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_FACES_H
#define TOOLS_FACES_H

#include <stdbool.h>

enum face_part { FACE_LEFT_DOTS, FACE_DIGIT, FACE_GAP, FACE_COLON_GAP };

/*
 * One way to draw a digit. Each row of @art holds the four parts, with '|' between them. A letter
 * stands for an LED, as face_led() tells, and a space for none.
 */
struct face {
	int segments;
	bool dots;	/* a letter is half a character high; else it is a whole one, a stroke */
	int height;
	const char *const *art;
};

/* Largest first, up to an empty entry. The last for each number of segments needs no Unicode. */
extern const struct face faces[];

/* Returns the start of @part in @row, and its width. */
const char *face_row(const struct face *face, int row, enum face_part part, int *width);
/* Returns the index in struct digit, or -1. */
int face_led(char letter);

#endif
