/* SPDX-License-Identifier: GPL-2.0-only */
/* One PNG picture. */
#ifndef TOOLS_IMAGE_PNG_FRAME_H
#define TOOLS_IMAGE_PNG_FRAME_H

#include <stdio.h>

#include "stage.h"

/*
 * Draws it in the stage's frame: over what is there if @blend, and else in its place. A stage that
 * isn't open yet gets its size. Returns NULL, or what is wrong with it.
 */
const char *png_frame_draw(FILE *file, struct stage *stage, bool blend);

#endif
