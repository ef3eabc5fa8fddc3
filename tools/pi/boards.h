/* SPDX-License-Identifier: GPL-2.0-only */
/* The boards, by the names that the command gives them. */
#ifndef TOOLS_PI_BOARDS_H
#define TOOLS_PI_BOARDS_H

#include "../lib/chips.h"

/* Also takes it with or without its chip's name, and in any letter case. */
const struct board *board_find(const char *name);
/* What to tell someone who has asked for a board that there isn't. */
const char *board_hint(const char *name);
/* Without @value, the default. Returns NULL if the overlay has no such board. */
const struct board *board_of(const struct overlay *overlay, const char *value);
/* With @numbered, each has its place in the table, from 1. */
void boards_print(FILE *out, bool numbered);
/* As far as we know: a board that plugs on may yet have a jumper. */
bool board_has_fixed_address(const struct board *board);
bool board_may_take(const struct board *board, long address);

#endif
