/* SPDX-License-Identifier: GPL-2.0-only */
/* Measures of what a rule makes of a picture. */
#ifndef TOOLS_IMAGE_OUTCOME_H
#define TOOLS_IMAGE_OUTCOME_H

#include "rule.h"
#include "sample.h"

struct outcome {
	enum colour commonest;	/* among the opaque cells */
	double least_alike;	/* the share of a frame's opaque cells that get one colour */
	double variance;	/* of the picture's colours, between the commonest and the rest */
	bool is_frozen;		/* the frames differ, but not on the LEDs */
};

/* The edges between lit and dark LEDs, as one rule takes the place of another. */
struct edges {
	int kept, lost, gained;
	double contrast;	/* the mean across those that are gained; it is low in a gradient */
};

struct outcome outcome_of(const struct rule *rule, const struct sample *sample);
/* Returns the colour that every LED of every frame gets, or -1. */
int outcome_only_colour(const struct rule *rule, const struct sample *sample);
struct edges outcome_edges(const struct rule *before, const struct rule *after,
			   const struct sample *sample);
/* The share of the box around the lit cells that is lit. It is 0.79 for a disc. */
double outcome_fill(const struct rule *rule, const struct sample *sample);

#endif
