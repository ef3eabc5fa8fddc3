/* SPDX-License-Identifier: GPL-2.0-only */
/* Joining a letter and the accent after it into the one character that a font would have. */
#ifndef LINEDISP_COMPOSE_H
#define LINEDISP_COMPOSE_H

#include <linux/types.h>

/* In UTF-8, no accent starts with a lower byte. */
#define LINEDISP_LEAST_ACCENT_BYTE	0xcc

u32 linedisp_compose(u32 base, u32 next);

#endif
