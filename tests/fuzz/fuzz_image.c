// SPDX-License-Identifier: GPL-2.0-only
/* The command's PBM, PGM and PPM reader. */
#include "fuzz.h"
#include "tools/formats/pnm.h"

void fuzz(struct input input)
{
	static struct pnm_image image, negative;
	const char *error = pnm_parse(input.data, input.size, false, &image);

	assert(error == pnm_parse(input.data, input.size, true, &negative));
	if (error)
		return;
	assert(image.width >= 1 && image.width <= PNM_MAX_SIDE);
	assert(image.height >= 1 && image.height <= PNM_MAX_SIDE);
	/* No pixel is made up: each takes a bit of the file at least. */
	assert((size_t)(image.width * image.height) <= 8 * input.size);
	for (int i = 0; i < image.width * image.height; i++) {
		assert(image.pixels[i] <= 3 && negative.pixels[i] <= 3);
		assert(image.pixels[i] || negative.pixels[i]);
	}
}
