/* SPDX-License-Identifier: GPL-2.0-only */
/* Terminal escape sequences. */
#ifndef LINEDISP_ESCAPE_H
#define LINEDISP_ESCAPE_H

#include <linux/types.h>

#include "glyph.h"

#define LINEDISP_ESC	0x1b

enum linedisp_escape_kind {
	LINEDISP_ESCAPE_NONE,		/* unknown, or it only changed the ink */
	LINEDISP_ESCAPE_PATTERN,
	LINEDISP_ESCAPE_COLUMN,
	LINEDISP_ESCAPE_BACK,
	LINEDISP_ESCAPE_FORWARD,
	LINEDISP_ESCAPE_HOME,
	LINEDISP_ESCAPE_SAVE,
	LINEDISP_ESCAPE_RESTORE,
	LINEDISP_ESCAPE_REGION,		/* it makes some rows a scrolling region */
	LINEDISP_ESCAPE_ALERT,		/* its value is the seconds */
	LINEDISP_ESCAPE_ERASE,		/* its value is one of the next three */
};

enum { LINEDISP_ERASE_RIGHT, LINEDISP_ERASE_LEFT, LINEDISP_ERASE_ALL };

enum linedisp_escape_state {
	LINEDISP_ESCAPE_GOES_ON,
	LINEDISP_ESCAPE_WHOLE,
	LINEDISP_ESCAPE_BROKEN,		/* the last byte can't be part of it */
};

struct linedisp_escape {
	enum linedisp_escape_kind kind;
	u16 value;			/* saturates */
};

enum linedisp_escape_state linedisp_escape_state(const u8 *text, size_t len);
struct linedisp_escape linedisp_parse_escape(const u8 *text, size_t len, struct linedisp_ink *ink);

#endif
