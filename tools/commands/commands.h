/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_COMMANDS_H
#define TOOLS_COMMANDS_H

#include "../lib/args.h"

/* Each returns the exit status. */
int cmd_alert(struct args *args);
int cmd_bar(struct args *args);
int cmd_boards(struct args *args);
int cmd_clear(struct args *args);
int cmd_clock(struct args *args);
int cmd_doctor(struct args *args);
int cmd_font(struct args *args);
int cmd_image(struct args *args);
int cmd_learn(struct args *args);
int cmd_list(struct args *args);
int cmd_number(struct args *args);
int cmd_set(struct args *args);
int cmd_setup(struct args *args);
int cmd_show(struct args *args);
int cmd_test(struct args *args);
int cmd_write(struct args *args);

#endif
