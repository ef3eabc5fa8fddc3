/* SPDX-License-Identifier: GPL-2.0-only */
/* What the suites share. Whatever these return lasts until the end of the test. */
#ifndef LINEDISP_KUNIT_SUPPORT_H
#define LINEDISP_KUNIT_SUPPORT_H

#include <kunit/test.h>
#include <linux/prandom.h>
#include <linux/types.h>

#include "display.h"

/* A message, and the digits that it must give. */
struct text_case {
	const char *text;
	const char *digits;
};

void *new_zeroed(struct kunit *test, size_t size);
/* For a display that is part of something from new_zeroed(). */
void free_at_end(struct kunit *test, struct display *display);
struct display *new_display(struct kunit *test, const char *board, unsigned int count);
struct rnd_state seeded(u64 seed);
unsigned int random_below(struct rnd_state *random, unsigned int limit);

/* put() is one write; show() also closes the file, and expects success. */
int put(struct display *display, const char *text);
void show(struct kunit *test, struct display *display, const char *text);

/* The frame's digits in hex, with a ':' where a colon is lit: "06 5B : 4F 66". */
const char *digits_at(struct kunit *test, struct display *display, u64 now);
/* The frame's pixels: '.' is dark, '#' red, 'g' green and 'o' orange. */
const char *picture_at(struct kunit *test, struct display *display, u64 now);
const char *message(struct kunit *test, const struct display *display);
const char *hex_bytes(struct kunit *test, const u8 *bytes, size_t len);

/* Lights every LED of @board, and counts the bits of its @size bytes that are then set. */
unsigned int bits_in_use(struct kunit *test, const struct linedisp_board *board, unsigned int size,
			 unsigned int byte_bits);

/* Writes each case in turn to @display. The table ends with an empty entry. */
void expect_cases(struct kunit *test, struct display *display, const struct text_case *cases);

#define EXPECT_DIGITS(test, display, now, expected) do {				\
	struct kunit *running = (test);						\
										\
	KUNIT_EXPECT_STREQ(running, digits_at(running, display, now), expected);	\
} while (0)

#endif
