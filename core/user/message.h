/* SPDX-License-Identifier: GPL-2.0-only */
/* Text on its way into a display's layer, and out again. */
#ifndef LINEDISP_MESSAGE_H
#define LINEDISP_MESSAGE_H

#include <linux/types.h>

#include "../text/writer.h"

struct linedisp;

struct linedisp_bytes {
	const u8 *bytes;
	size_t len;
};

int linedisp_begin_write(struct linedisp *display, struct linedisp_writer *writer);
int linedisp_apply_write(struct linedisp *display, struct linedisp_writer *writer);
void linedisp_explain_refusal(struct linedisp *display, int error);

int linedisp_set_message(struct linedisp *display, struct linedisp_bytes head,
			 struct linedisp_bytes text, bool goes_on);
size_t linedisp_get_message(struct linedisp *display, char *text, size_t size);

#endif
