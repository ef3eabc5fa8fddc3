/* SPDX-License-Identifier: GPL-2.0-only */
/* Changing the wires, and telling the board. All with the wires' lock held. */
#ifndef SIM_DRIVE_H
#define SIM_DRIVE_H

#include <linux/types.h>

struct board;

void wires_drive(unsigned int line, bool level, u64 now);
void wires_float(unsigned int line);
void wires_show_level(unsigned int line, bool level, u64 now);
void wires_catch_up(u64 now);
bool wires_command_board(const char *name, const int *argument);
void wires_cycle_power(void);
struct board *wires_replace_board(struct board *board);

#endif
