/* SPDX-License-Identifier: GPL-2.0-only */
/* Questions go to standard error, so that standard output has only the result. */
#ifndef TOOLS_LIB_ASK_H
#define TOOLS_LIB_ASK_H

#include <stdbool.h>

#include "util.h"

/* Returns a line without the spaces around it; NULL at the input's end, or when told to stop. */
__printf(1, 2) const char *ask(const char *format, ...);
/* Returns 1 for yes, 0 for no, and -1 for anything else. */
int yes_or_no(const char *answer);

#endif
