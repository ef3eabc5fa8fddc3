/* SPDX-License-Identifier: GPL-2.0-only */
/* The one worker of each display, which renders frames and owns the wire. */
#ifndef LINEDISP_WORKER_H
#define LINEDISP_WORKER_H

#include <linux/types.h>

#include "display.h"

void linedisp_worker_init(struct linedisp *display);
int linedisp_worker_first_frame(struct linedisp *display);
void linedisp_worker_start(struct linedisp *display);
void linedisp_worker_stop(struct linedisp *display, enum linedisp_state state);
void linedisp_worker_leave_lit(struct linedisp *display);

#endif
