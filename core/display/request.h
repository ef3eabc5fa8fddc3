/* SPDX-License-Identifier: GPL-2.0-only */
/* Asking a display's worker for a frame, and waiting for what became of it. */
#ifndef LINEDISP_REQUEST_H
#define LINEDISP_REQUEST_H

#include <linux/types.h>

#include "display.h"

int linedisp_workers_init(void);
void linedisp_workers_exit(void);

u64 linedisp_request(struct linedisp_worker *worker, unsigned int flags);

/* After a change, these two don't wait. LED triggers, which fire at any rate, use the first. */
void linedisp_queue_throttled(struct linedisp *display);
void linedisp_queue_frame(struct linedisp *display);

/* These wait, killably. */
int linedisp_show(struct linedisp *display, long timeout);
int linedisp_show_freezably(struct linedisp *display);
int linedisp_show_setting(struct linedisp *display);

#endif
