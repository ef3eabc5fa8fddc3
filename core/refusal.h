/* SPDX-License-Identifier: GPL-2.0-only */
/* How a pure check says what is wrong, for its caller to log. */
#ifndef LINEDISP_REFUSAL_H
#define LINEDISP_REFUSAL_H

#include <linux/errno.h>
#include <linux/kernel.h>

struct linedisp_refusal {
	char text[192];
};

/* Notes the cause and the cure, and gives -EINVAL. */
#define linedisp_refuse(refusal, ...) \
	({ snprintf((refusal)->text, sizeof(struct linedisp_refusal), __VA_ARGS__); -EINVAL; })

#endif
