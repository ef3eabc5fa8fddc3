/* SPDX-License-Identifier: GPL-2.0-only */
/* The device nodes: /dev/linedispN for each display, and /dev/linedisp for the first. */
#ifndef LINEDISP_NODES_H
#define LINEDISP_NODES_H

#include <linux/fs.h>

struct linedisp;

int linedisp_nodes_init(const struct file_operations *fops);
void linedisp_nodes_exit(void);

int linedisp_nodes_add(struct linedisp *display);
void linedisp_nodes_remove(struct linedisp *display);
struct linedisp *linedisp_nodes_get(const struct inode *inode);

#endif
