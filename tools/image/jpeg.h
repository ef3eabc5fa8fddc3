/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_IMAGE_JPEG_H
#define TOOLS_IMAGE_JPEG_H

#include <stdio.h>

#include "stage.h"

/* Returns NULL, or what is wrong with it. */
const char *jpeg_play(FILE *file, struct stage *stage);

#endif
