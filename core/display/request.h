/* SPDX-License-Identifier: GPL-2.0-only */
/* Asking a display's worker for a frame, and waiting for what became of it. */
#ifndef LINEDISP_REQUEST_H
#define LINEDISP_REQUEST_H

#include <linux/types.h>

#include "display.h"

int linedisp_workers_init(void);
void linedisp_workers_exit(void);

u64 linedisp_draw_ticket(struct linedisp_worker *worker, unsigned int asked);

/* After a change: show it in its turn; at once; wait for new contents; or for a new setting. */
void linedisp_nudge(struct linedisp *display);
void linedisp_kick(struct linedisp *display);
int linedisp_show(struct linedisp *display, long timeout);
int linedisp_show_freezably(struct linedisp *display);
int linedisp_settle(struct linedisp *display);

#endif
