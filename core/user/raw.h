/* SPDX-License-Identifier: GPL-2.0-only */
/* Lighting bits of RAM whatever the board, at linedisp/linedispN/ram in debugfs. */
#ifndef LINEDISP_RAW_H
#define LINEDISP_RAW_H

struct dentry;
struct linedisp;

void linedisp_raw_add(struct linedisp *display, struct dentry *directory);

#endif
