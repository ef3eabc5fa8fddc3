/* SPDX-License-Identifier: GPL-2.0-only */
/* PNG files, animated or not. */
#ifndef TOOLS_IMAGE_PNG_FILE_H
#define TOOLS_IMAGE_PNG_FILE_H

#include <stdio.h>

#include "stage.h"

/* @file must be at its start, and able to seek. Returns NULL, or what is wrong with it. */
const char *png_file_play(FILE *file, struct stage *stage);

#endif
