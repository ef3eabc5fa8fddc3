/* SPDX-License-Identifier: GPL-2.0-only */
/* What reading, writing and polling a device node do. */
#ifndef LINEDISP_FILE_H
#define LINEDISP_FILE_H

#include <linux/fs.h>

extern const struct file_operations linedisp_fops;

#endif
