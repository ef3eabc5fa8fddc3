/* SPDX-License-Identifier: GPL-2.0-only */
/* The first settings, from the device tree or from module parameters. */
#ifndef LINEDISP_PROPERTIES_H
#define LINEDISP_PROPERTIES_H

struct linedisp;

int linedisp_read_properties(struct linedisp *display);

#endif
