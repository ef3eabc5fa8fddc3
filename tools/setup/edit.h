/* SPDX-License-Identifier: GPL-2.0-only */
/* Putting a display's lines into config.txt. */
#ifndef TOOLS_SETUP_EDIT_H
#define TOOLS_SETUP_EDIT_H

#include "plan_state.h"

/* With \n between them, and with what must come before them. */
const char *edit_lines(const struct plan *plan, bool with_mark);
bool edit_is_needed(const struct plan *plan);
/*
 * Returns false if the file has changed since it was loaded, and ends the program on any other
 * failure. *@backup is that file's path, or NULL if there was nothing to keep.
 */
bool edit_file(const struct plan *plan, const char **backup);

#endif
