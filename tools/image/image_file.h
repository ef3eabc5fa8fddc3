/* SPDX-License-Identifier: GPL-2.0-only */
/* An image file of any format, which can be played again and again. */
#ifndef TOOLS_IMAGE_IMAGE_FILE_H
#define TOOLS_IMAGE_IMAGE_FILE_H

#include <stdio.h>

#include "stage.h"

/* All return NULL, or what is wrong. */

/* Refuses other formats by name. What can't seek, such as a pipe, is copied to what can. */
const char *image_file_prepare(FILE **file);
/* Finds an animation that is too long without decoding it. */
const char *image_file_skim(FILE *file);
/* Plays it from its start, and closes @stage. */
const char *image_file_play(FILE *file, struct stage *stage);

#endif
