/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_PNM_H
#define TOOLS_PNM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PNM_MAX_SIDE 256

struct pnm_image {
	int width, height;
	/* Row by row, as the pixels attribute has them: 0 off, 1 red, 2 green, 3 orange. */
	uint8_t pixels[PNM_MAX_SIDE * PNM_MAX_SIDE];
};

/*
 * Reads a PBM, PGM or PPM image, plain or raw. A PBM's ink is lit, and otherwise what is bright;
 * @invert takes the negative. Returns NULL, or what is wrong with the image.
 */
const char *pnm_parse(const void *data, size_t size, bool invert, struct pnm_image *image);

#endif
