/* SPDX-License-Identifier: GPL-2.0-only */
/* From a board's name, some parameters and a config.txt to a display that fits in with the rest. */
#ifndef TOOLS_SETUP_PLAN_H
#define TOOLS_SETUP_PLAN_H

#include "plan_state.h"

/* Both end the program on bad input. The words are such as clk=5, with lists as for modprobe. */
void plan_take_parameters(struct plan *plan, char *const *words, int count);
void plan_display(struct plan *plan);

#endif
