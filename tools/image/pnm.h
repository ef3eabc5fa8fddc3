/* SPDX-License-Identifier: GPL-2.0-only */
/* The Netpbm image formats. */
#ifndef TOOLS_IMAGE_PNM_H
#define TOOLS_IMAGE_PNM_H

#include <stddef.h>

#include "stage.h"

/* Whether a file that starts so is one, or was before an editor saved it. */
bool pnm_is_likely(const void *data, size_t size);
/* PBM, PGM or PPM, plain or raw. A PBM's ink is white. Returns NULL, or what is wrong with it. */
const char *pnm_play(const void *data, size_t size, struct stage *stage);

#endif
