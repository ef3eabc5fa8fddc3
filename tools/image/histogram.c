// SPDX-License-Identifier: GPL-2.0-only
/* Otsu's method: the threshold that divides colours into the two most distinct groups. */
#include <math.h>

#include "histogram.h"

#define TOP_BIN (HISTOGRAM_BINS - 1)

void group_add(struct group *group, const double *colour, double weight)
{
	group->weight += weight;
	for (int i = 0; i < CHANNELS; i++)
		group->sum[i] += weight * colour[i];
}

static struct group merged(struct group one, const struct group *other)
{
	one.weight += other->weight;
	for (int i = 0; i < CHANNELS; i++)
		one.sum[i] += other->sum[i];
	return one;
}

struct division group_compare(const struct group *below, const struct group *above)
{
	struct division division = { };
	double difference[CHANNELS];

	if (!below->weight || !above->weight)
		return division;

	for (int i = 0; i < CHANNELS; i++) {
		difference[i] = above->sum[i] / above->weight - below->sum[i] / below->weight;
		division.contrast = fmax(division.contrast, fabs(difference[i]));
		division.variance += difference[i] * difference[i];
	}
	division.variance *= below->weight * above->weight / (below->weight + above->weight);
	division.is_lighter_above = lightness(difference) >= 0;
	return division;
}

void histogram_add(struct histogram *histogram, double key, const double *colour, double weight)
{
	group_add(&histogram->bins[lround(key * TOP_BIN)], colour, weight);
}

struct division histogram_divide(const struct histogram *histogram)
{
	struct group from[HISTOGRAM_BINS + 1] = { }, below = { };
	struct division best = { };
	int last = 0;

	for (int bin = TOP_BIN; bin >= 0; bin--)
		from[bin] = merged(from[bin + 1], &histogram->bins[bin]);

	for (int bin = 0; bin <= TOP_BIN; bin++) {
		struct division each = group_compare(&below, &from[bin]);

		if (!histogram->bins[bin].weight)
			continue;
		/* In the middle of a gap, it also suits the frames that were not sampled. */
		each.threshold = (last + bin) / 2.0 / TOP_BIN;
		if (each.variance > best.variance)
			best = each;
		below = merged(below, &histogram->bins[bin]);
		last = bin;
	}
	return best;
}
