/* SPDX-License-Identifier: GPL-2.0-only */
/* Otsu's method: the threshold that divides colours into the two most distinct groups. */
#ifndef TOOLS_IMAGE_HISTOGRAM_H
#define TOOLS_IMAGE_HISTOGRAM_H

#include "grid.h"

#define HISTOGRAM_BINS 256

/* It starts out zeroed. */
struct group {
	double weight;
	double sum[CHANNELS];
};

struct histogram {
	struct group bins[HISTOGRAM_BINS];
};

struct division {
	double threshold;
	double contrast;	/* the largest difference of the groups' means in any channel */
	double variance;	/* between the groups, times their weight; 0 if there is only one */
	bool is_lighter_above;
};

void group_add(struct group *group, const double *colour, double weight);
/* Leaves the threshold at 0. */
struct division group_compare(const struct group *below, const struct group *above);

/* @key, from 0 to 1, is what the threshold will be compared with. */
void histogram_add(struct histogram *histogram, double key, const double *colour, double weight);
struct division histogram_divide(const struct histogram *histogram);

#endif
