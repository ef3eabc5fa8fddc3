/* SPDX-License-Identifier: GPL-2.0-only */
/* Giving one of our displays its parameters, with each mistake noted and corrected. */
#ifndef TOOLS_PI_PROOFREAD_H
#define TOOLS_PI_PROOFREAD_H

#include "stanza.h"

/* Whether a comma after this parameter may be meant as a part of its value. */
bool takes_commas(const struct overlay *overlay, const char *name);
/* @value is NULL for a name that stands alone. */
void proofread_setting(struct stanza *stanza, const char *name, const char *value,
		       const struct config_line *line);
/* Checks that the parameters suit the board and each other. */
void proofread_display(struct stanza *stanza);

#endif
