/* SPDX-License-Identifier: GPL-2.0-only */
/* What linedisp setup asks. Where no answer comes, the program ends. */
#ifndef TOOLS_SETUP_QUESTIONS_H
#define TOOLS_SETUP_QUESTIONS_H

#include <stdbool.h>

#include "../pi/stanza.h"

const struct board *ask_for_board(void);
/* Enter is yes. */
bool ask_yes(const char *question);
/* Asks for what most such boards need, unless they are @given. @known has defaults. */
void ask_for_parameters(struct stanza *given, const struct stanza *known);

#endif
