/* SPDX-License-Identifier: GPL-2.0-only */
/* Busy waits of a few microseconds or less. */
#ifndef LINEDISP_DELAY_H
#define LINEDISP_DELAY_H

void linedisp_delay_init(void);
void linedisp_delay_ns(unsigned int ns);

#endif
