/* SPDX-License-Identifier: GPL-2.0-only */
/* The name that a user gives a display. */
#ifndef LINEDISP_LABEL_H
#define LINEDISP_LABEL_H

struct linedisp;

int linedisp_read_label(struct linedisp *display);

#endif
