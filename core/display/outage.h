/* SPDX-License-Identifier: GPL-2.0-only */
/* Times in which the hardware can't be reached: when to try again, and what to log. */
#ifndef LINEDISP_OUTAGE_H
#define LINEDISP_OUTAGE_H

#include <linux/types.h>

struct linedisp;
struct linedisp_outage;

void linedisp_outage_init(struct linedisp_outage *outage);
void linedisp_note_outcome(struct linedisp *display, int error, u64 now);
u64 linedisp_log_stable(struct linedisp *display, u64 now);
bool linedisp_is_unreachable(struct linedisp *display);

#endif
