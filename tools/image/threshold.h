/* SPDX-License-Identifier: GPL-2.0-only */
/* Chooses the rule that keeps most of a picture. */
#ifndef TOOLS_IMAGE_THRESHOLD_H
#define TOOLS_IMAGE_THRESHOLD_H

#include "rule.h"
#include "sample.h"

/* Both are of pictures on a transparent ground. */
bool is_drawing_in_one_colour(const struct sample *sample);
bool is_dark_drawing(const struct sample *sample);

/* Completes @rule, which starts as LIT_IF_BRIGHT. A fixed or dithered threshold stays. */
void threshold_choose(struct rule *rule, const struct sample *sample, bool is_fixed);

#endif
