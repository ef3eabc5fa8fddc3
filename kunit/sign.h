/* SPDX-License-Identifier: GPL-2.0-only */
/* A display of four digits with a clock, whose frames are read as text. */
#ifndef LINEDISP_KUNIT_SIGN_H
#define LINEDISP_KUNIT_SIGN_H

#include "support.h"

#define LOOP	LINEDISP_SCROLL_LOOP
#define ONCE	LINEDISP_SCROLL_ONCE
#define BOUNCE	LINEDISP_SCROLL_BOUNCE
#define LEFT	LINEDISP_LEFTWARDS
#define RIGHT	LINEDISP_RIGHTWARDS

struct sign {
	struct kunit *test;
	struct display *display;
	u64 now;
};

struct sign sign_start(struct kunit *test, unsigned int mode, unsigned int direction,
		       const char *text);
void sign_set(struct sign *sign, unsigned int mode, unsigned int direction);
unsigned int sign_rounds(const struct sign *sign);

/* The frame now and the next ones: "2345:0" is four cells and the rounds; '_' is a blank. */
const char *film(struct sign *sign, unsigned int frames);
void expect_film(struct sign *sign, const char *frames);

#endif
