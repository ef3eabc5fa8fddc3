/* SPDX-License-Identifier: GPL-2.0-only */
/* Writes to the attribute `message`, which sysfs may have cut in the middle of a line. */
#ifndef LINEDISP_REMAINDER_H
#define LINEDISP_REMAINDER_H

#include <linux/types.h>

struct linedisp;
struct linedisp_remainder;

ssize_t linedisp_store_message(struct linedisp *display, const u8 *bytes, size_t len);
void linedisp_free_remainder(struct linedisp_remainder *remainder);

#endif
