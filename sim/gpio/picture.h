/* SPDX-License-Identifier: GPL-2.0-only */
/* The forms of the file `picture`. Light goes up to 255. */
#ifndef SIM_PICTURE_H
#define SIM_PICTURE_H

#include <linux/types.h>

struct seq_file;

/* Each pattern has a to g from bit 0, and the point. */
void picture_digits(struct seq_file *out, const u8 *patterns, unsigned int count,
		    unsigned int light);

/* A pixel is 0 for off, 1 for red, 2 for green and 3 for both. */
void picture_pixels(struct seq_file *out, const u8 *pixels, unsigned int width, unsigned int height,
		    unsigned int light, unsigned int colours);

#endif
