/* SPDX-License-Identifier: GPL-2.0-only */
/* Joining a letter and the accent after it into the one character that a font would have. */
#ifndef LINEDISP_COMPOSE_H
#define LINEDISP_COMPOSE_H

#include <linux/types.h>

u32 linedisp_compose(u32 base, u32 next);

#endif
