/* SPDX-License-Identifier: GPL-2.0-only */
/* GIF images. */
#ifndef TOOLS_IMAGE_GIF_H
#define TOOLS_IMAGE_GIF_H

#include <stdio.h>

#include "stage.h"

/* Returns NULL, or what is wrong with it. */
const char *gif_play(FILE *file, struct stage *stage);

#endif
