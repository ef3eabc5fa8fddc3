/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_IMAGE_BMP_H
#define TOOLS_IMAGE_BMP_H

#include <stdio.h>

#include "stage.h"

/* Returns NULL, or what is wrong with it. */
const char *bmp_play(FILE *file, struct stage *stage);

#endif
