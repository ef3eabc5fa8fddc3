/* SPDX-License-Identifier: GPL-2.0-only */
/* Starting a display without a reboot, through its module's parameters. */
#ifndef TOOLS_SETUP_START_H
#define TOOLS_SETUP_START_H

#include <stdbool.h>

#include "plan_state.h"

/* Returns whether the program ran, and succeeded. It is given as words with spaces between. */
bool run_program(const char *command);
/* The modprobe command for the display; NULL if only an overlay can make it. */
const char *start_command(const struct plan *plan, int bus);
bool start_is_running(const struct plan *plan);
/* Returns NULL with a greeting on the display, or why that has to wait for a reboot. */
const char *start_display(const struct plan *plan, bool has_changed);

#endif
