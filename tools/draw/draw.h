/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_DRAW_H
#define TOOLS_DRAW_H

#include "pen.h"
#include "picture.h"

/*
 * Draws as large as the terminal has room for. What is too wide even at the smallest size
 * continues below. Returns the number of rows written.
 */
int draw_picture(const struct terminal *terminal, const struct picture *picture);

#endif
