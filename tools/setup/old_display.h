/* SPDX-License-Identifier: GPL-2.0-only */
/* Telling a change to a display from a further one. */
#ifndef TOOLS_SETUP_OLD_DISPLAY_H
#define TOOLS_SETUP_OLD_DISPLAY_H

#include "plan_state.h"

/* The display in the file that the user means to change, or NULL. It may ask. */
const struct stanza *find_old_display(const struct plan *plan);

#endif
