// SPDX-License-Identifier: GPL-2.0-only
/* Measures of what a rule makes of a picture. */
#include <math.h>
#include <sys/param.h>

#include "histogram.h"
#include "outcome.h"

#define COLOURS	(ORANGE + 1)

/* A cell's weight. The soft edge of a shape is no part of what is drawn on it. */
static double opacity(const struct cell *cell)
{
	return pow(cell->alpha, 8);
}

static bool is_frozen(const struct rule *rule, const struct sample *sample)
{
	for (const struct grid *grid = sample->frames; grid->cells; grid++)
		for (int i = 0; i < grid_size(grid); i++)
			if (rule_colour(rule, grid, i) != rule_colour(rule, sample->frames, i))
				return false;
	return sample->count > 1;
}

struct outcome outcome_of(const struct rule *rule, const struct sample *sample)
{
	struct outcome outcome = { .least_alike = 1, .is_frozen = is_frozen(rule, sample) };
	struct group groups[2] = { };
	double totals[COLOURS] = { };

	for (const struct grid *grid = sample->frames; grid->cells; grid++) {
		double weights[COLOURS] = { }, all = 0, most = 0;

		for (int i = 0; i < grid_size(grid); i++)
			weights[rule_colour(rule, grid, i)] += opacity(&grid->cells[i]);
		for (enum colour colour = OFF; colour < COLOURS; colour++) {
			all += weights[colour];
			most = fmax(most, weights[colour]);
			totals[colour] += weights[colour];
			if (totals[colour] > totals[outcome.commonest])
				outcome.commonest = colour;
		}
		if (all)
			outcome.least_alike = fmin(outcome.least_alike, most / all);
	}

	for (const struct grid *grid = sample->frames; grid->cells; grid++)
		for (int i = 0; i < grid_size(grid); i++)
			group_add(&groups[rule_colour(rule, grid, i) == outcome.commonest],
				  grid->cells[i].colour, opacity(&grid->cells[i]));
	outcome.variance = group_compare(&groups[0], &groups[1]).variance;
	return outcome;
}

int outcome_only_colour(const struct rule *rule, const struct sample *sample)
{
	uint8_t leds[PICTURE_MAX_PIXELS];
	int colour = -1;

	for (const struct grid *grid = sample->frames; grid->cells; grid++) {
		rule_apply(rule, grid, leds);
		for (int i = 0; i < grid_size(grid); i++) {
			if (colour >= 0 && leds[i] != colour)
				return -1;
			colour = leds[i];
		}
	}
	return colour;
}

/* Returns -1 for a place outside the grid. */
static int index_of(const struct grid *grid, int x, int y)
{
	return x >= 0 && y >= 0 && x < grid->width && y < grid->height ? y * grid->width + x : -1;
}

static bool is_edge(const struct rule *rule, const struct grid *grid, int one, int other)
{
	return (one >= 0 && rule_colour(rule, grid, one) != OFF) !=
	       (other >= 0 && rule_colour(rule, grid, other) != OFF);
}

static void count_edge(struct edges *edges, const struct rule *before, const struct rule *after,
		       const struct grid *grid, int one, int other)
{
	bool was = is_edge(before, grid, one, other), is = is_edge(after, grid, one, other);

	edges->kept += was && is;
	edges->lost += was && !is;
	if (!was && is && one >= 0 && other >= 0) {
		edges->gained++;
		edges->contrast += cell_contrast(&grid->cells[one], &grid->cells[other]);
	}
}

struct edges outcome_edges(const struct rule *before, const struct rule *after,
			   const struct sample *sample)
{
	struct edges edges = { };

	for (const struct grid *grid = sample->frames; grid->cells; grid++) {
		for (int y = 0; y <= grid->height; y++) {
			for (int x = 0; x <= grid->width; x++) {
				int here = index_of(grid, x, y), left = index_of(grid, x - 1, y);
				int above = index_of(grid, x, y - 1);

				count_edge(&edges, before, after, grid, here, left);
				count_edge(&edges, before, after, grid, here, above);
			}
		}
	}
	edges.contrast /= MAX(edges.gained, 1);
	return edges;
}

double outcome_fill(const struct rule *rule, const struct sample *sample)
{
	int left = sample->frames->width, top = sample->frames->height, right = 0, bottom = 0;
	int lit = 0;

	for (const struct grid *grid = sample->frames; grid->cells; grid++) {
		for (int i = 0; i < grid_size(grid); i++) {
			if (rule_colour(rule, grid, i) == OFF)
				continue;
			lit++;
			left = MIN(left, i % grid->width);
			right = MAX(right, i % grid->width + 1);
			top = MIN(top, i / grid->width);
			bottom = MAX(bottom, i / grid->width + 1);
		}
	}
	return (double)lit / sample->count / (right - left) / (bottom - top);
}
