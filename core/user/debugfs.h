/* SPDX-License-Identifier: GPL-2.0-only */
/* Counters in debugfs, at linedisp/linedispN/stats. */
#ifndef LINEDISP_DEBUGFS_H
#define LINEDISP_DEBUGFS_H

struct linedisp;

void linedisp_debugfs_init(void);
void linedisp_debugfs_exit(void);
int linedisp_debugfs_add(struct linedisp *display);

#endif
