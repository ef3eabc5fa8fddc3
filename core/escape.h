/* SPDX-License-Identifier: GPL-2.0-only */
/* Terminal escape sequences. */
#ifndef LINEDISP_ESCAPE_H
#define LINEDISP_ESCAPE_H

#include <linux/types.h>

#include "cell.h"

#define LINEDISP_ESC	0x1b

enum linedisp_escape_kind {
	LINEDISP_ESCAPE_NONE,		/* unknown, or it only changed the ink */
	LINEDISP_ESCAPE_PATTERN,
	LINEDISP_ESCAPE_COLUMN,
};

struct linedisp_escape {
	enum linedisp_escape_kind kind;
	u16 value;			/* saturates */
	size_t len;
};

struct linedisp_escape linedisp_parse_escape(const u8 *text, size_t len, struct linedisp_ink *ink);

#endif
