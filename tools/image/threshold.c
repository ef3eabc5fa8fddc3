// SPDX-License-Identifier: GPL-2.0-only
/*
 * Chooses the rule that keeps most of a picture. What is bright is lit, unless that loses a shape
 * on a transparent ground, the detail within a shape, or an animation's movement.
 */
#include <math.h>
#include <string.h>

#include "histogram.h"
#include "outcome.h"
#include "threshold.h"

/* All these were tuned by eye on icon themes, emoji and icons for pixel clocks. */

/* Shares of the opaque cells. */
#define MOST		0.75
#define NEARLY_ALL	0.85
#define ALL_BUT_SPECKS	0.95

/* Shares of the box around a shape. The more it fills, the less its outline says. */
#define SOLID		0.6
#define BLOB		0.72
#define RECTANGLE	0.95

/* Lines are thin if less than this share of their ink is in cells that they mostly cover. */
#define THIN		0.7

/* Contrasts. */
#define NOISE		0.03
#define SHADES		0.1	/* of one colour */
#define BLOB_DETAIL	0.18	/* is worth a hole in a blob */
#define DETAIL		0.35	/* in any shape */

/* What a split must gain for the variance and each edge that it keeps, and each edge it loses. */
#define KEPT_VARIANCE	0.3
#define KEPT_EDGE	0.2
#define LOST_EDGE	2.5

/* Of a transparent ground. */
struct coverage {
	double least;		/* alpha */
	double threshold;	/* that keeps thin or faint lines */
};

static struct coverage measure_coverage(const struct sample *sample)
{
	struct coverage coverage = { .least = 1, .threshold = USUAL_THRESHOLD };
	struct histogram histogram = { };
	double ink = 0, solid = 0;

	for (const struct grid *grid = sample->frames; grid->cells; grid++) {
		for (int i = 0; i < grid_size(grid); i++) {
			double alpha = grid->cells[i].alpha, as_colour[CHANNELS] = { alpha };

			histogram_add(&histogram, alpha, as_colour, 1);
			ink += alpha;
			solid += alpha > USUAL_THRESHOLD ? alpha : 0;
			coverage.least = fmin(coverage.least, alpha);
		}
	}
	if (solid < THIN * ink)
		coverage.threshold = fmin(histogram_divide(&histogram).threshold, USUAL_THRESHOLD);
	return coverage;
}

static struct division divide(const struct rule *rule, const struct sample *sample,
			      const struct split *split, int channel)
{
	struct histogram histogram = { };

	for (const struct grid *grid = sample->frames; grid->cells; grid++) {
		for (int i = 0; i < grid_size(grid); i++) {
			const struct cell *cell = &grid->cells[i];

			if (split->covers[i] && rule_colour(rule, grid, i) == split->colour)
				histogram_add(&histogram, split_key(cell, channel), cell->colour,
					      cell->alpha);
		}
	}
	return histogram_divide(&histogram);
}

static struct split split_of_all(enum colour colour)
{
	struct split split = { .colour = colour };

	memset(split.covers, true, sizeof(split.covers));
	return split;
}

/* Completes @split, which says what cells it is for. It lights the lighter ones. */
static struct division find_split(const struct rule *rule, const struct sample *sample,
				  struct split *split)
{
	struct division best = { };

	/* Two colours may be equally light, so each channel is tried too. */
	for (int channel = CHANNELS; channel >= 0; channel--) {
		struct division each = divide(rule, sample, split, channel);

		if (each.variance <= best.variance * (1 + NOISE))
			continue;
		best = each;
		split->channel = channel;
		split->threshold = each.threshold;
		split->is_lit_above = each.is_lighter_above;
	}
	return best;
}

bool is_drawing_in_one_colour(const struct sample *sample)
{
	const struct rule any = { .test = LIT_IF_COVERED };
	struct split split = split_of_all(RED);

	return measure_coverage(sample).least < 1 &&
	       find_split(&any, sample, &split).contrast < SHADES;
}

bool is_dark_drawing(const struct sample *sample)
{
	struct coverage coverage = measure_coverage(sample);
	double threshold = coverage.threshold;
	const struct rule bright = { .test = LIT_IF_COVERED_BRIGHT, .threshold = threshold };
	const struct rule shape = { .test = LIT_IF_COVERED, .threshold = threshold };
	struct outcome outcome = outcome_of(&bright, sample);
	double dark = outcome_fill(&shape, sample) > BLOB ? NEARLY_ALL : MOST;

	/* A bright part that moves is what the picture is about. */
	if (sample->count > 1 && !outcome.is_frozen)
		dark = ALL_BUT_SPECKS;

	return coverage.least <= USUAL_THRESHOLD && outcome.commonest == OFF &&
	       outcome.least_alike >= dark;
}

/* A shape on a transparent ground is lit, even if it is dark or its lines are thin. */
static void keep_shape(struct rule *rule, const struct sample *sample, double threshold)
{
	rule->threshold = threshold;
	if (is_dark_drawing(sample))
		rule->test = LIT_IF_COVERED;
	else if (rule->test == LIT_IF_BRIGHT && threshold < USUAL_THRESHOLD)
		rule->test = LIT_IF_COVERED_BRIGHT;
}

/* Lights the side of @split that keeps more of the outline of @whole. */
static struct edges keep_outline(const struct rule *whole, struct rule *split,
				 const struct sample *sample)
{
	struct edges edges = outcome_edges(whole, split, sample);

	if (edges.lost <= edges.kept)
		return edges;
	split->split.is_lit_above = !split->split.is_lit_above;
	return outcome_edges(whole, split, sample);
}

static bool is_worth_a_hole(struct edges edges, double fill)
{
	if (fill > RECTANGLE)
		return edges.contrast > SHADES;
	return edges.contrast > (fill > BLOB ? BLOB_DETAIL : DETAIL) &&
	       edges.gained > KEPT_EDGE * edges.kept + LOST_EDGE * edges.lost;
}

static bool freezes(const struct rule *whole, const struct rule *split, const struct sample *sample)
{
	return !outcome_of(whole, sample).is_frozen && outcome_of(split, sample).is_frozen;
}

/* Splits the colour that nearly all opaque cells would get. */
static void keep_detail(struct rule *rule, const struct sample *sample, struct outcome outcome,
			bool has_ground)
{
	struct rule split = *rule;
	struct division division;

	split.split = split_of_all(outcome.commonest);
	division = find_split(rule, sample, &split.split);
	if (division.contrast < NOISE || division.variance < KEPT_VARIANCE * outcome.variance)
		return;
	if (has_ground &&
	    !is_worth_a_hole(keep_outline(rule, &split, sample), outcome_fill(rule, sample)))
		return;
	if (!freezes(rule, &split, sample))
		*rule = split;
}

/* A solid shape on a black ground shows the sharp detail that lies wholly within it. */
static void keep_inlay(struct rule *rule, const struct sample *sample)
{
	struct rule split = *rule;
	struct edges edges;

	if (rule->bicolour || outcome_fill(rule, sample) < SOLID)
		return;

	split.split = split_of_all(RED);
	find_split(rule, sample, &split.split);
	edges = keep_outline(rule, &split, sample);
	if (!edges.lost && edges.contrast > DETAIL && edges.gained > KEPT_EDGE * edges.kept &&
	    !freezes(rule, &split, sample))
		*rule = split;
}

static bool changes(const struct sample *sample, int index)
{
	for (const struct grid *grid = sample->frames; grid->cells; grid++)
		if (cell_contrast(&grid->cells[index], &sample->frames->cells[index]) > SHADES)
			return true;
	return false;
}

/* Splits only the cells that change, so that the rest of the picture stays. */
static void keep_movement(struct rule *rule, const struct sample *sample)
{
	struct rule whole = *rule, split;
	double most = 0;

	whole.split = (struct split){ };
	split = whole;
	for (int i = 0; i < grid_size(sample->frames); i++)
		split.split.covers[i] = changes(sample, i);

	for (split.split.colour = OFF; split.split.colour <= ORANGE; split.split.colour++) {
		double variance = find_split(&whole, sample, &split.split).variance;

		if (variance > most && !outcome_of(&split, sample).is_frozen) {
			most = variance;
			*rule = split;
		}
	}
}

void threshold_choose(struct rule *rule, const struct sample *sample, bool is_fixed)
{
	struct coverage coverage = measure_coverage(sample);
	bool has_ground = coverage.least <= USUAL_THRESHOLD;
	struct outcome outcome;

	if (is_drawing_in_one_colour(sample))
		rule->test = LIT_IF_COVERED;
	if (is_fixed || rule->dithers)
		return;

	if (has_ground)
		keep_shape(rule, sample, coverage.threshold);
	outcome = outcome_of(rule, sample);
	if (outcome.least_alike >= NEARLY_ALL)
		keep_detail(rule, sample, outcome, has_ground);
	else if (!has_ground)
		keep_inlay(rule, sample);
	if (outcome_of(rule, sample).is_frozen)
		keep_movement(rule, sample);
}
