/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands that /proc/sim_gpio/board and /proc/sim_gpio/control take. */
#ifndef SIM_CONTROL_H
#define SIM_CONTROL_H

int control_wire_board(char *text);
int control_run_command(char *text);

#endif
