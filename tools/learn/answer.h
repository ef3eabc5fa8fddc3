/* SPDX-License-Identifier: GPL-2.0-only */
/* How the user says what is lit. */
#ifndef TOOLS_LEARN_ANSWER_H
#define TOOLS_LEARN_ANSWER_H

#include "leds.h"

/* A whole digit includes its point only if the board has one, and nothing else names it. */
enum sighting { UNSEEN, IMPLIED, SEEN };

struct answer {
	unsigned char leds[MOST_LEDS];	/* enum sighting */
};

/* How to answer, in lines. */
const char *answer_help(const struct shape *shape);
/* Returns NULL, or what is wrong with @text. */
const char *answer_parse(const struct shape *shape, const char *text, struct answer *answer);

#endif
